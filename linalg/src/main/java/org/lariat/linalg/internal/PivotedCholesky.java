package org.lariat.linalg.internal;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import java.util.Arrays;
import org.lariat.linalg.toolkit.Vectors;

/**
 * L with LLᵀ = C for a correlation matrix of any rank. Taking the largest pivot first leaves the
 * dependent columns for last, where they are dropped before their rounding can be magnified.
 */
final class PivotedCholesky {
  private final double[][] rows;
  private final int[] order;
  private final double remainder;
  private int rank;

  /**
   * Factors a lower triangle.
   *
   * @param noise a squared pivot no larger than this is rounding
   */
  PivotedCholesky(double[][] lower, double noise) {
    int size = lower.length;
    rows = new double[size][size];
    double[] left = new double[size];
    Arrays.setAll(left, j -> lower[j][j]);
    order = Vectors.range(size);
    for (; rank < size; rank++) {
      int best = rank;
      for (int k = rank + 1; k < size; k++) {
        best = left[order[k]] > left[order[best]] ? k : best;
      }
      int pivot = order[best];
      if (!(left[pivot] > noise)) {
        break;
      }
      order[best] = order[rank];
      order[rank] = pivot;
      double root = Math.sqrt(left[pivot]);
      rows[pivot][rank] = root;
      left[pivot] = 0;
      for (int k = rank + 1; k < size; k++) {
        int j = order[k];
        double entry = lower[Math.max(j, pivot)][Math.min(j, pivot)];
        rows[j][rank] = (entry - KERNELS.dot(rows[j], rows[pivot], 0, rank)) / root;
        left[j] -= rows[j][rank] * rows[j][rank];
      }
    }
    remainder = Vectors.maxAbs(left);
  }

  int rank() {
    return rank;
  }

  /** The row that got the k-th pivot. */
  int pivot(int k) {
    return order[k];
  }

  /** The rows that got no pivot. */
  int[] dropped() {
    return Arrays.copyOfRange(order, rank, order.length);
  }

  /** A row of L, which is zero from {@link #rank} on. */
  double[] row(int index) {
    return rows[index];
  }

  /** The largest diagonal entry of C − LLᵀ. */
  double remainder() {
    return remainder;
  }
}
