package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import org.lariat.api.Workers;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.toolkit.Vectors;

/**
 * K = Σ cⱼaⱼaⱼᵀ over some columns: a matrix of n × n, however many they are. It depends on neither
 * λ nor the loss's curvature, so along a path only the columns that come and go cost anything.
 */
final class RowKernel {
  /** The columns added in one pass over K. They stay in a near cache meanwhile. */
  private static final int BATCH = 32;

  /** Rows are padded to a multiple of this, so that they are whole vectors. */
  private static final int PADDING = 8;

  private static final int ROWS_PER_TASK = 128;

  private final Columns all;
  private final Workers workers;
  private final double[][] rows;
  private final double[][] batch;
  private final double[] product;

  /** K = 0. */
  RowKernel(Columns all, Workers workers) {
    this.all = all;
    this.workers = workers;
    int width = padded(all.rows());
    rows = new double[all.rows()][width];
    batch = new double[BATCH][width];
    product = new double[width];
  }

  private static int padded(int length) {
    return (length + PADDING - 1) / PADDING * PADDING;
  }

  /** n. */
  int size() {
    return rows.length;
  }

  /** A row of K, which must not be changed. */
  double[] row(int i) {
    return rows[i];
  }

  /** Writes Kv. */
  void times(double[] v, double[] into) {
    Arrays.fill(product, 0);
    Vectors.addCombination(rows, v, rows.length, product, product.length);
    System.arraycopy(product, 0, into, 0, rows.length);
  }

  /** Adds weights[k]·aⱼaⱼᵀ for each j = columns[k]. */
  void add(int[] columns, double[] weights) {
    int count = columns.length;
    // For many columns it is cheaper to compute one triangle and to mirror it.
    boolean triangle = count >= BATCH;
    for (int first = 0; first < count; first += BATCH) {
      int end = Math.min(count, first + BATCH);
      read(Arrays.copyOfRange(columns, first, end));
      double[] own = Arrays.copyOfRange(weights, first, end);
      workers.forEach(
          (rows.length + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
          task -> addBatch(own, task * ROWS_PER_TASK, triangle));
    }
    for (int i = 0; triangle && i < rows.length; i++) {
      for (int k = 0; k < i; k++) {
        rows[k][i] = rows[i][k];
      }
    }
  }

  private void read(int[] columns) {
    Columns.Accumulator column = all.select(columns).accumulator();
    double[] zero = new double[rows.length];
    for (int k = 0; k < columns.length; k++) {
      column.set(zero);
      column.add(k, 1);
      column.get(batch[k]);
    }
  }

  private void addBatch(double[] weights, int top, boolean triangle) {
    double[] factors = new double[weights.length];
    for (int i = top; i < Math.min(rows.length, top + ROWS_PER_TASK); i++) {
      for (int k = 0; k < factors.length; k++) {
        factors[k] = weights[k] * batch[k][i];
      }
      Vectors.addCombination(
          batch, factors, factors.length, rows[i], triangle ? padded(i + 1) : product.length);
    }
  }
}
