package org.lariat.problems.internal.model;

/**
 * Says when to take a new snapshot. The cost of a query grows as the snapshots age. Sweeping once
 * it passes the average cost since the last sweep, that sweep included, keeps the long-run average
 * least.
 */
final class SweepSchedule {
  private long costSinceSweep;
  private int queriesSinceSweep;

  /** Counts a query that would cost this much without a sweep, and returns whether to sweep. */
  boolean isDue(long cost, long sweepCost) {
    queriesSinceSweep++;
    boolean due = 2 * cost > sweepCost || cost * queriesSinceSweep > sweepCost + costSinceSweep;
    costSinceSweep = due ? 0 : costSinceSweep + cost;
    queriesSinceSweep = due ? 1 : queriesSinceSweep;
    return due;
  }
}
