package org.lariat.problems.internal.function;

import org.lariat.linalg.toolkit.Vectors;

/** √Σxᵢ². */
public final class L2Norm extends Norm {
  @Override
  public double value(double[] x) {
    return Vectors.norm(x);
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    double norm = value(x);
    Vectors.scale(norm <= step ? 0 : 1 - step / norm, x, into);
  }

  @Override
  void project(double[] x, double radius, double[] into) {
    Vectors.copy(x, into);
    confine(into, radius);
  }

  @Override
  Norm dual() {
    return new L2Norm();
  }
}
