package org.lariat.linalg.toolkit;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The largest eigenvalue of a positive semidefinite map, approached from below. */
public final class PowerMethod {
  private PowerMethod() {}

  /**
   * Iterates from a fixed random vector.
   *
   * @param multiply applies the map in place
   * @param precision the relative change at which to stop
   * @param stop ends the iteration early, with the estimate so far
   */
  public static double largestEigenvalue(
      int dimension,
      Consumer<double[]> multiply,
      double precision,
      int mostSteps,
      BooleanSupplier stop) {
    double[] direction = new SplittableRandom(1).doubles(dimension, -1, 1).toArray();
    normalise(direction);
    double estimate = 0;
    for (int step = 0; step < mostSteps; step++) {
      multiply.accept(direction);
      double previous = estimate;
      estimate = normalise(direction);
      if (estimate - previous <= precision * estimate || stop.getAsBoolean()) {
        break;
      }
    }
    return estimate;
  }

  /** Returns the length, found in two stages so that no square overflows. */
  private static double normalise(double[] v) {
    double largest = Vectors.maxAbs(v);
    if (!(largest > 0)) {
      return 0;
    }
    Vectors.scale(1 / largest, v, v);
    double length = Vectors.norm(v);
    Vectors.scale(1 / length, v, v);
    return largest * length;
  }
}
