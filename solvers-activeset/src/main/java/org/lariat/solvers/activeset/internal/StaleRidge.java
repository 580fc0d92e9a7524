package org.lariat.solvers.activeset.internal;

/**
 * Says when a Cholesky factor may keep the larger ridge terms of an earlier λ. Its steps then fall
 * a little short, and a few more solves, of quadratic cost, replace a factorisation of cubic cost.
 * It is kept until those solves would have paid for a new one.
 */
final class StaleRidge {
  /** A ridge term may be this many times too large, which leaves a third of the error at most. */
  private static final double LARGEST_RATIO = 1.5;

  /** A factorisation costs as much as one solve for every so many variables. */
  private static final int VARIABLES_PER_SOLVE = 24;

  /** The further solves that the first λ on an old factor is expected to take. */
  private static final int FIRST_SOLVES = 5;

  /** The share of the allowed gap that the residuals may take. */
  private static final double SHARE = 1e-3;

  private final double allowedGap;
  private int solves;

  StaleRidge(double allowedGap) {
    this.allowedGap = allowedGap;
  }

  /** Whether a factor of this size should keep an old ridge term in the place of the true one. */
  boolean keeps(double old, double ridge, int size) {
    return old > ridge
        && old <= LARGEST_RATIO * ridge
        && (solves + FIRST_SOLVES) * VARIABLES_PER_SOLVE <= size;
  }

  /** Counts a solve that a true factor would have spared. */
  void charge() {
    solves++;
  }

  /** Says that the factor is true. */
  void clear() {
    solves = 0;
  }

  /** The residual r that each of so many variables may keep. It adds r²/2·ridge to the gap. */
  double slack(double ridge, int size) {
    return Math.sqrt(2 * ridge) * Math.sqrt(SHARE * allowedGap / size);
  }
}
