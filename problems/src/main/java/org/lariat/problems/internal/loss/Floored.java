package org.lariat.problems.internal.loss;

import org.lariat.api.oracle.RowLoss;

/** A loss whose least value can be so far from 0 that it takes the digits of a gap. */
public interface Floored extends RowLoss {
  /** This loss less its least value, computed without the cancellation, and more slowly. */
  RowLoss aboveFloor();
}
