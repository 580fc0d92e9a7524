package org.lariat.problems.internal.function;

import org.lariat.linalg.toolkit.Vectors;

/** max|xᵢ|. */
public final class MaxNorm extends Norm {
  @Override
  public double value(double[] x) {
    return Vectors.maxAbs(x);
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    project(x, L1Norm.threshold(x, step, into), into);
  }

  @Override
  void project(double[] x, double radius, double[] into) {
    for (int i = 0; i < x.length; i++) {
      into[i] = Vectors.clip(x[i], -radius, radius);
    }
  }

  @Override
  Norm dual() {
    return new L1Norm();
  }
}
