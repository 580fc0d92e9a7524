package org.lariat.problems.internal.conic;

import java.util.Arrays;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.function.Atom;
import org.lariat.problems.internal.operator.Terms;

/**
 * A multiplier beside the dual's constraint −Aᵀv ∈ dom φ*.
 *
 * @param v the multiplier
 * @param u the point of that domain nearest to −Aᵀv
 * @param miss −Aᵀv − u
 * @param sizes the size of each column's own terms
 */
record DualPoint(double[] v, double[] u, double[] miss, double[] sizes) {
  static DualPoint of(Stacked system, double[] v) {
    Atom domain = system.objective.dualDomain();
    double[] pullback = system.pullback(v);
    double[] u = Stacked.prox(domain, pullback, 1);
    double[] sizes = Terms.ofColumns(system.operator, v);
    Arrays.setAll(sizes, j -> Math.max(sizes[j], Math.abs(u[j])));
    domain.pool(sizes);
    return new DualPoint(v, u, Stacked.difference(pullback, u), sizes);
  }

  /** A multiplier whose u is −Aᵀv itself. */
  static DualPoint exact(double[] v, double[] u) {
    return new DualPoint(v, u, new double[u.length], new double[u.length]);
  }

  /** The largest miss, each as a share of its own column's size. */
  double infeasibility() {
    double worst = 0;
    for (int j = 0; j < miss.length; j++) {
      worst = Math.max(worst, Terms.share(miss[j], sizes[j]));
    }
    return worst;
  }

  /** Multiplies the point in place. */
  void scale(double factor) {
    for (double[] part : new double[][] {v, u, miss, sizes}) {
      Vectors.scale(factor, part, part);
    }
  }
}
