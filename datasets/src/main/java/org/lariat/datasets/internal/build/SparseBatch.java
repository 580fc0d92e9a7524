package org.lariat.datasets.internal.build;

import java.util.Arrays;
import org.lariat.datasets.internal.column.Block;
import org.lariat.linalg.internal.SparseMatrix;
import org.lariat.linalg.internal.Storage;

/** Sparse rows gathered until they make a batch. */
final class SparseBatch {
  static final int MOST_ROWS = 1 << 15;

  private final int features;
  private final int[] starts = new int[MOST_ROWS + 1];
  private int[] indices = new int[1024];
  private double[] values = new double[1024];
  private int entries;
  private int rows;

  SparseBatch(int features) {
    this.features = features;
  }

  void put(int feature, double value) {
    if (entries == indices.length) {
      indices = Arrays.copyOf(indices, 2 * entries);
      values = Arrays.copyOf(values, 2 * entries);
    }
    indices[entries] = feature;
    values[entries++] = value;
  }

  /** Ends a row, and tells whether the batch is full. */
  boolean endRow() {
    starts[++rows] = entries;
    return rows == MOST_ROWS || entries >= Block.BATCH_CELLS;
  }

  int rows() {
    return rows;
  }

  /** Returns the rows so far, and starts again. */
  Storage take() {
    Storage matrix =
        new SparseMatrix(features, Arrays.copyOf(starts, rows + 1), indices, values).transpose();
    rows = 0;
    entries = 0;
    return matrix;
  }
}
