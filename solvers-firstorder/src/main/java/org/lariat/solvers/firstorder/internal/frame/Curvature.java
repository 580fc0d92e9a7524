package org.lariat.solvers.firstorder.internal.frame;

import java.util.function.Consumer;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.toolkit.PowerMethod;
import org.lariat.linalg.toolkit.Vectors;

/** Estimates of curvature, from which first steps take their units. */
public final class Curvature {
  private static final int POWER_STEPS = 1000;
  private static final int SECANT_STEPS = 60;
  private static final double LEAP = 1e4;

  private Curvature() {}

  /** ‖A‖² by the power method, which stops at a relative change of {@code precision}. */
  public static double squaredNorm(LinearOperator operator, double precision) {
    return largestEigenvalue(operator, Vectors.filled(operator.rows(), 1), precision);
  }

  /** The largest eigenvalue of AᵀDA, for a non-negative diagonal D, approached from below. */
  public static double largestEigenvalue(
      LinearOperator operator, double[] diagonal, double precision) {
    double[] image = new double[operator.rows()];
    Consumer<double[]> multiply =
        direction -> {
          operator.apply(direction, image);
          Vectors.multiply(image, diagonal, image);
          operator.adjoint(image, direction);
        };
    return PowerMethod.largestEigenvalue(
        operator.columns(), multiply, precision, POWER_STEPS, () -> false);
  }

  /**
   * An L within a factor of two of the mean curvature of f∘A along the step −g/L from x, or 1 if
   * there is no curvature to find.
   */
  public static double alongGradient(Oracles oracles, double[] x) {
    double[] image = new double[oracles.rows()];
    double[] slope = new double[image.length];
    double[] direction = new double[x.length];
    oracles.apply(x, image);
    oracles.gradient(image, slope);
    oracles.adjoint(slope, direction);
    double length = Vectors.norm(direction);
    if (!(length > 0 && Double.isFinite(length))) {
      return 1;
    }
    double[] heading = new double[image.length];
    Vectors.scale(1 / length, direction, direction);
    oracles.apply(direction, heading);
    double[] probe = new double[image.length];
    double[] change = new double[image.length];
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double guess = 1;
    for (int k = 0; k < SECANT_STEPS; k++) {
      Vectors.combine(1, image, -length / guess, heading, probe);
      boolean inside = Double.isFinite(oracles.gradient(probe, change));
      Vectors.axpy(-1, slope, change);
      double secant =
          inside ? -Vectors.dot(change, heading) * guess / length : Double.POSITIVE_INFINITY;
      if (secant >= guess / 2 && secant <= 2 * guess) {
        return secant;
      }
      if (secant < guess) {
        high = guess;
      } else {
        low = guess;
      }
      if (high <= 2 * low) {
        return high;
      }
      guess =
          low > 0 && Double.isFinite(high)
              ? Math.sqrt(low) * Math.sqrt(high)
              : Vectors.clip(secant, guess / LEAP, guess * LEAP);
    }
    return 1;
  }
}
