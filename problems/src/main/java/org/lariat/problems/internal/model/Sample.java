package org.lariat.problems.internal.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.internal.Moments;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.internal.Storage;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.family.Response;

/**
 * The rows that a model is fitted to, already checked. A fold is the same rows with other weights.
 *
 * @param features X
 * @param response y
 * @param weights w
 * @param offset o, if there is one
 * @param sums those of [X, y − o] under these weights, if they are at hand
 */
public record Sample(
    Storage features,
    Response response,
    RowWeights weights,
    double @Nullable [] offset,
    @Nullable GramSums sums) {
  /** Rows that have not been summed. */
  public Sample(
      Storage features, Response response, RowWeights weights, double @Nullable [] offset) {
    this(features, response, weights, offset, null);
  }

  /**
   * The same rows with their sums, unless a column is too odd for its moments to come from them.
   */
  public Sample withSums(@Nullable GramSums known) {
    return known != null && known.margins().moments(features.columns() + 1, true).isPresent()
        ? new Sample(features, response, weights, offset, known)
        : this;
  }

  /** The features' moments, without reading them if there are sums. */
  Moments moments(boolean centre, Workers workers) {
    return Optional.ofNullable(sums)
        .flatMap(known -> known.margins().moments(features.columns(), centre))
        .orElseGet(() -> features.moments(weights, centre, workers));
  }

  /** The response less its offset. It is not a copy if there is none. */
  public double[] netResponse() {
    if (offset == null) {
      return response.numbers();
    }
    double[] net = response.numbers().clone();
    Vectors.axpy(-1, offset, net);
    return net;
  }

  /** The same rows with other weights. */
  public Sample withWeights(RowWeights other) {
    return new Sample(features, response, other, offset);
  }

  /**
   * The {@linkplain Family#wildDistance distance} past which a family takes a response for wild.
   */
  public double wildDistance(Family family) {
    if (Double.isInfinite(family.wildDistance(0))) {
      return Double.POSITIVE_INFINITY;
    }
    double[] net = netResponse();
    double median = BoundLoss.quantile(weights.shares(), i -> net[i], 2);
    return family.wildDistance(
        BoundLoss.quantile(weights.shares(), i -> Math.abs(net[i] - median), 4));
  }
}
