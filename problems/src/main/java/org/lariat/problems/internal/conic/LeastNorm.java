package org.lariat.problems.internal.conic;

import java.util.Optional;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.toolkit.Vectors;

/** The shortest solution of Bx = r, by conjugate gradients on the normal equations. */
final class LeastNorm {
  private static final int MOST_STEPS = 10_000;

  /** A residual whose pull on x is this share of its first is as short as it can get. */
  private static final double EXHAUSTED = 1e-10;

  private LeastNorm() {}

  /** An x that leaves a residual within the precision, or nothing if none was found. */
  static Optional<double[]> solve(LinearOperator b, double[] r, double precision) {
    double[] x = new double[b.columns()];
    double[] residual = r.clone();
    double[] pull = new double[x.length];
    double[] direction = new double[x.length];
    double[] image = new double[r.length];
    long steps = Math.min(MOST_STEPS, 50 + 8L * Math.min(x.length, r.length));
    double previous = Double.POSITIVE_INFINITY;
    double firstRatio = 0;
    for (int k = 0; k < steps && !Thread.currentThread().isInterrupted(); k++) {
      if (Vectors.maxAbs(residual) <= precision) {
        return Optional.of(x);
      }
      b.adjoint(residual, pull);
      double squared = Vectors.dot(pull, pull);
      double ratio = Math.sqrt(squared) / Vectors.norm(residual);
      firstRatio = k == 0 ? ratio : firstRatio;
      if (!(ratio > EXHAUSTED * firstRatio)) {
        break;
      }
      Vectors.combine(1, pull, squared / previous, direction, direction);
      b.apply(direction, image);
      double step = squared / Vectors.dot(image, image);
      Vectors.axpy(step, direction, x);
      Vectors.axpy(-step, image, residual);
      previous = squared;
    }
    return Optional.empty();
  }
}
