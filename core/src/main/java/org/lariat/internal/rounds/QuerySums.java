package org.lariat.internal.rounds;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The answer to a {@link Query}, summed over rows with their weights as given. Below, uᵢ is a row's
 * weight times its loss's derivative.
 */
final class QuerySums implements Serializable {
  private static final long serialVersionUID = 1;

  /** Σ uᵢ·aᵢⱼ for every column, if the gradient was asked for. */
  final double[] products;

  /** Σ uᵢ. */
  double total;

  double loss;

  /** See {@link SummedObjective#lowerBound}. */
  double slack;

  /** The deviance of the held-out fold. */
  double heldOut;

  /** The working set's sums, with each row's weight multiplied by its loss's second derivative. */
  @Nullable GramSums gram;

  QuerySums(Query query, Scaling scaling) {
    products = new double[query.workingSet() == null ? scaling.factors.length : 0];
  }

  void add(QuerySums more) {
    Vectors.axpy(1, more.products, products);
    total += more.total;
    loss += more.loss;
    slack += more.slack;
    heldOut += more.heldOut;
    if (more.gram != null) {
      add(more.gram);
    }
  }

  void add(GramSums more) {
    gram = gram == null ? more : gram.add(more);
  }
}
