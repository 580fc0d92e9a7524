package org.lariat.problems.internal.function;

import java.util.Arrays;
import org.lariat.linalg.toolkit.Vectors;

/** The vectors (v, t), with t last, for which ‖v‖₂ ≤ t. */
public final class SecondOrderCone extends Cone {
  @Override
  void split(double[] x, double[] into) {
    int last = x.length - 1;
    double norm = Math.sqrt(Vectors.dot(x, x, 0, last));
    if (norm <= x[last]) {
      Vectors.copy(x, into);
    } else if (norm <= -x[last]) {
      Arrays.fill(into, 0);
    } else {
      double height = (norm + x[last]) / 2;
      Vectors.scale(height / norm, x, into);
      into[last] = height;
    }
  }
}
