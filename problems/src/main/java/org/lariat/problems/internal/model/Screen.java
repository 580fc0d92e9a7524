package org.lariat.problems.internal.model;

import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.Sketch;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Finds the entries of Aᵀu that a certificate and a solver need, while its {@link Sieve} reads few
 * columns. It is safe: no entry that reaches the threshold is ever missed.
 */
final class Screen {
  /** The range of the share of the threshold from which a solver may want a column soon. */
  private static final double FARTHEST = 0.8;

  private static final double NEAREST = 0.95;

  private final Design design;
  private final PenaltyShape shape;
  private final Sieve sieve;
  private double lastThreshold;
  private double nearness = FARTHEST;

  /** A screen that uses the sketch, if there is one. */
  Screen(Design design, PenaltyShape shape, @Nullable Sketch sketch) {
    this.design = design;
    this.shape = shape;
    sieve =
        sketch == null ? new ColumnSieve(design, shape) : new SketchSieve(design, shape, sketch);
  }

  /**
   * The entries of Aᵀu on the support of x and wherever |aⱼ·u| ≥ threshold·weight(j), and others.
   */
  SparseVector correlations(double[] u, double threshold, SparseVector x) {
    if (threshold < lastThreshold) {
      // The strong rule: if the next step is like this one, a column gains two steps at most.
      double step = threshold / lastThreshold;
      nearness = Vectors.clip(step * step, FARTHEST, NEAREST);
    }
    lastThreshold = threshold;
    long supportCost = 0;
    for (int k = 0; k < x.count(); k++) {
      supportCost += sieve.cost(x.index(k));
    }
    double near = nearness * threshold;
    return withSupport(keepNear(sieve.read(u, threshold, near, supportCost), near), u, x);
  }

  private Sieve.Reading keepNear(Sieve.Reading reading, double near) {
    int[] columns = reading.columns();
    double[] products = reading.products();
    int kept = 0;
    for (int k = 0; k < reading.count(); k++) {
      int j = columns[k];
      if (!(Math.abs(products[k]) < near * shape.weights[j]) || shape.groupOf(j) != null) {
        columns[kept] = j;
        products[kept++] = products[k];
      }
    }
    return new Sieve.Reading(columns, products, kept);
  }

  /** Merges in the support's entries that the sieve passed over, if there are any. */
  private SparseVector withSupport(Sieve.Reading reading, double[] u, SparseVector x) {
    int[] chosen = reading.columns();
    double[] products = reading.products();
    int count = reading.count();
    int[] missing = new int[x.count()];
    int absent = 0;
    for (int k = 0, at = 0; k < x.count(); k++) {
      while (at < count && chosen[at] < x.index(k)) {
        at++;
      }
      if (at == count || chosen[at] != x.index(k)) {
        missing[absent++] = x.index(k);
      }
    }
    if (absent == 0) {
      return SparseVector.of(design.columns(), chosen, products, count);
    }
    double[] more = new double[absent];
    design.dots(missing, absent, u, more);
    int[] indices = new int[count + absent];
    double[] values = new double[indices.length];
    for (int k = 0, a = 0, b = 0; k < indices.length; k++) {
      boolean first = b == absent || (a < count && chosen[a] < missing[b]);
      indices[k] = first ? chosen[a] : missing[b];
      values[k] = first ? products[a++] : more[b++];
    }
    return SparseVector.of(design.columns(), indices, values, indices.length);
  }
}
