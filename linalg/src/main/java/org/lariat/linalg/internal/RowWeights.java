package org.lariat.linalg.internal;

import java.util.Arrays;

/** Row weights scaled to sum to 1. */
public final class RowWeights {
  private final double[] shares;
  private final boolean uniform;
  private final int positive;

  private RowWeights(double[] shares, boolean uniform) {
    this.shares = shares;
    this.uniform = uniform;
    positive = uniform ? shares.length : (int) Arrays.stream(shares).filter(w -> w > 0).count();
  }

  /** Equal weights. */
  public static RowWeights uniform(int rows) {
    double[] shares = new double[rows];
    Arrays.fill(shares, 1.0 / rows);
    return new RowWeights(shares, true);
  }

  /** Weights in proportion to these finite, non-negative numbers, not all zero. */
  public static RowWeights of(double[] weights) {
    double largest = Arrays.stream(weights).max().orElseThrow();
    if (Arrays.stream(weights).allMatch(weight -> weight == largest)) {
      return uniform(weights.length);
    }
    double total = Arrays.stream(weights).map(weight -> weight / largest).sum();
    return new RowWeights(
        Arrays.stream(weights).map(weight -> weight / largest / total).toArray(), false);
  }

  /** The weights themselves, not a copy. */
  public double[] shares() {
    return shares;
  }

  /** Whether all are equal. */
  public boolean isUniform() {
    return uniform;
  }

  /** The number of rows that count. */
  public int positive() {
    return positive;
  }
}
