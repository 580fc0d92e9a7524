package org.lariat.linalg.internal;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import org.lariat.api.Workers;
import org.lariat.linalg.internal.kernel.Kernels;
import org.lariat.linalg.internal.kernel.Quad;

/**
 * The last few rows of the Gram matrix of dense columns, as when they have just joined a working
 * set. The other columns are read once and in place: copying them would cost more than the
 * products.
 */
final class GramRows {
  /** With more rows than this, {@link BlockedGram} repays its copying. */
  static final int MOST = 20;

  /** Four columns of this length stay in the first-level cache while the new ones pass by. */
  private static final int DEPTH = 512;

  private static final int GROUP = Kernels.CROSS_VECTORS;
  private static final int PRODUCTS_PER_TASK = 1 << 18;

  /** Kept for each thread: a path asks for a few more rows at every λ. */
  private static final ThreadLocal<double[]> BUFFER =
      ThreadLocal.withInitial(() -> new double[(MOST + GROUP) * DEPTH]);

  private final double[][] data;
  private final ColumnTransform transform;
  private final double[] weights;
  private final int first;

  /**
   * A band of the new columns. Slots past the last keep stale numbers, whose products go unread.
   */
  private final double[] packed = BUFFER.get();

  /** The weights are the squared row factors: the new columns carry those of both sides. */
  GramRows(double[][] data, ColumnTransform transform, double[] weights, int first) {
    this.weights = weights;
    this.data = data;
    this.transform = transform;
    this.first = first;
  }

  /**
   * Adds a range of rows' share of aⱼ·aₖ to {@code into[j][k]}, for the new columns j and k ≤ j.
   */
  void add(int top, int bottom, double[][] into, Workers workers) {
    for (int start = top; start < bottom; start += DEPTH) {
      int from = start;
      int to = Math.min(bottom, start + DEPTH);
      for (int j = first; j < data.length; j++) {
        KERNELS.pack(
            data[j],
            transform.centres[j],
            transform.factors[j],
            weights,
            from,
            to,
            packed,
            (j - first) * (to - from));
      }
      int width =
          4 * Kernels.pieces(PRODUCTS_PER_TASK / 4, (to - from) * (data.length - first + 8));
      workers.forEach(
          Kernels.pieces(data.length, width),
          task ->
              addColumns(task * width, Math.min(data.length, (task + 1) * width), from, to, into));
    }
  }

  private void addColumns(int column, int end, int from, int to, double[][] into) {
    Quad quad = new Quad();
    double[] products = new double[4 * GROUP];
    for (int k = column; k < end; k += 4) {
      for (int q = 0; q < 4; q++) {
        quad.columns[q] = data[Math.min(k + q, end - 1)];
        quad.centres[q] = transform.centres[Math.min(k + q, end - 1)];
      }
      for (int j = first + Math.max(0, k - first) / GROUP * GROUP; j < data.length; j += GROUP) {
        KERNELS.cross(quad, from, to, packed, (j - first) * (to - from), products);
        addProducts(products, j, k, into);
      }
    }
  }

  private void addProducts(double[] products, int row, int column, double[][] into) {
    for (int j = row; j < Math.min(row + GROUP, data.length); j++) {
      double[] target = into[j];
      for (int k = column; k <= Math.min(j, column + 3); k++) {
        target[k] += products[4 * (j - row) + k - column] * transform.factors[k];
      }
    }
  }
}
