package org.lariat.problems.internal.function;

import org.lariat.linalg.toolkit.Vectors;

/** Σ|xᵢ|. */
public final class L1Norm extends Norm {
  /** The θ ≥ 0 at which soft-thresholding brings x into the ℓ₁ ball of a radius. */
  static double threshold(double[] x, double radius, double[] scratch) {
    for (int i = 0; i < x.length; i++) {
      scratch[i] = Math.abs(x[i]);
    }
    return Math.max(0, Simplex.threshold(scratch, radius));
  }

  @Override
  public double value(double[] x) {
    double sum = 0;
    for (double entry : x) {
      sum += Math.abs(entry);
    }
    return sum;
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    for (int i = 0; i < x.length; i++) {
      into[i] = Vectors.softThreshold(x[i], step);
    }
  }

  @Override
  void project(double[] x, double radius, double[] into) {
    prox(x, threshold(x, radius, into), into);
    confine(into, radius);
  }

  @Override
  Norm dual() {
    return new MaxNorm();
  }
}
