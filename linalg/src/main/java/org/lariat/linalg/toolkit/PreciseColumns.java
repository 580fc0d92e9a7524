package org.lariat.linalg.toolkit;

import org.lariat.api.oracle.Columns;

/**
 * Columns with slow, accurate operations, for when a Gram matrix has lost too many digits. The
 * columns of Lariat's own linear models have them. Not for implementing.
 */
public interface PreciseColumns extends Columns {
  /**
   * A change in the coefficients.
   *
   * @param coefficients δ
   * @param image Aδ, more exactly than δ as rounded would give it
   */
  record Step(double[] coefficients, double[] image) {}

  @Override
  PreciseColumns select(int[] columns);

  /** Like {@link #apply}, but right to the last digit however the terms cancel. */
  void applyExactly(double[] x, double[] into);

  /**
   * Solves (Aᵀ·diag(curvature)·A + diag(ridge))·δ = Aᵀ·slope + linear as accurately as QR would.
   * Dependent columns do no harm, and a row with a slope but no curvature is given a trace of it.
   */
  Step solveNormalEquations(double[] slope, double[] curvature, double[] linear, double[] ridge);
}
