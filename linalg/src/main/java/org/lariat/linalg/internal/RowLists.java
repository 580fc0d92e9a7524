package org.lariat.linalg.internal;

import java.util.Arrays;

/**
 * Some columns of a sparse matrix, listed by row. Columns join at the end for the price of their
 * own entries, so a growing working set is never transposed twice.
 */
final class RowLists {
  private static final int[] NO_POSITIONS = {};
  private static final double[] NO_VALUES = {};

  /** For each row, the rising positions of the columns that have an entry there. */
  final int[][] positions;

  final double[][] values;
  private final int[] lengths;
  private final SparseMatrix matrix;
  private int[] listed = NO_POSITIONS;

  RowLists(SparseMatrix matrix) {
    this.matrix = matrix;
    positions = new int[matrix.rows][];
    values = new double[matrix.rows][];
    lengths = new int[matrix.rows];
    Arrays.fill(positions, NO_POSITIONS);
    Arrays.fill(values, NO_VALUES);
  }

  /**
   * Makes these the first columns listed; others may follow them.
   *
   * @return how many of them, from the first on, were already in place
   */
  int cover(int[] columns) {
    int kept = Arrays.mismatch(listed, columns);
    if (kept < 0 || kept == columns.length) {
      return columns.length;
    }
    for (int i = 0; kept < listed.length && i < lengths.length; i++) {
      lengths[i] = countBelow(i, kept);
    }
    if (listed.length == 0) {
      reserve(columns);
    }
    for (int position = kept; position < columns.length; position++) {
      append(columns[position], position);
    }
    listed = columns;
    return kept;
  }

  /** How many of a row's entries belong to positions below a limit. */
  int countBelow(int row, int limit) {
    int count = lengths[row];
    while (limit < listed.length && count > 0 && positions[row][count - 1] >= limit) {
      count--;
    }
    return count;
  }

  /** Gives each row just the room it needs, since the first columns are often all there will be. */
  private void reserve(int[] columns) {
    for (int j : columns) {
      for (int k = matrix.starts[j]; k < matrix.starts[j + 1]; k++) {
        lengths[matrix.indices[k]]++;
      }
    }
    for (int i = 0; i < lengths.length; i++) {
      if (lengths[i] > 0) {
        resize(i, lengths[i]);
        lengths[i] = 0;
      }
    }
  }

  private void append(int column, int position) {
    for (int k = matrix.starts[column]; k < matrix.starts[column + 1]; k++) {
      int row = matrix.indices[k];
      int length = lengths[row]++;
      if (length == positions[row].length) {
        resize(row, length + length / 2 + 4);
      }
      positions[row][length] = position;
      values[row][length] = matrix.values[k];
    }
  }

  private void resize(int row, int capacity) {
    positions[row] = Arrays.copyOf(positions[row], capacity);
    values[row] = Arrays.copyOf(values[row], capacity);
  }
}
