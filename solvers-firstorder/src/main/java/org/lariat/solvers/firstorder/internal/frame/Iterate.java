package org.lariat.solvers.firstorder.internal.frame;

import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.toolkit.Vectors;

/** A point beside its image under A, so that combining points costs no product with A. */
record Iterate(double[] point, double[] image) {
  static Iterate zero(LinearOperator operator) {
    return new Iterate(new double[operator.columns()], new double[operator.rows()]);
  }

  void set(Iterate other) {
    Vectors.copy(other.point, point);
    Vectors.copy(other.image, image);
  }

  /** Becomes from + share·(to − from), a form that keeps an entry exactly where the two agree. */
  void interpolate(Iterate from, Iterate to, double share) {
    if (share == 1) {
      set(to);
    } else {
      interpolate(from.point, to.point, share, point);
      interpolate(from.image, to.image, share, image);
    }
  }

  private static void interpolate(double[] from, double[] to, double share, double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = from[i] + share * (to[i] - from[i]);
    }
  }
}
