package org.lariat.problems.internal.model;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lariat.api.oracle.Proximable;
import org.lariat.problems.internal.family.Family;

/**
 * Everything in the objective but the data and λ, already checked. Arrays have one entry a feature.
 *
 * @param family the loss, its options and all that goes with them
 * @param alpha the ℓ₁ share of the penalty
 * @param intercept whether there is one
 * @param standardize whether each coefficient is penalised in units of its column's deviation
 * @param factors penalty factors from 0 to infinity, or null for all ones
 * @param box bounds in the data's units, or null for none
 * @param groups disjoint sets of features
 * @param penalty makes a plugin's penalty, which replaces the elastic net; null for none
 */
public record ModelSpec(
    Family family,
    double alpha,
    boolean intercept,
    boolean standardize,
    double @Nullable [] factors,
    @Nullable Box box,
    List<int[]> groups,
    @Nullable Supplier<Proximable> penalty) {
  /**
   * Bounds on each variable.
   *
   * @param lower each at most 0
   * @param upper each at least 0
   */
  public record Box(double[] lower, double[] upper) {}
}
