package org.lariat.problems.internal.model;

import org.jspecify.annotations.Nullable;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.internal.Storage;
import org.lariat.problems.internal.family.Response;

/**
 * The rows that a model is fitted to, already checked. A fold is the same rows with other weights.
 *
 * @param features X
 * @param response y
 * @param weights w
 * @param offset o, if there is one
 */
public record Sample(
    Storage features, Response response, RowWeights weights, double @Nullable [] offset) {
  /** The same rows with other weights. */
  public Sample withWeights(RowWeights other) {
    return new Sample(features, response, other, offset);
  }
}
