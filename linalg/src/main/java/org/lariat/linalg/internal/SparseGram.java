package org.lariat.linalg.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Gram matrices of a sparse matrix's columns, where only the pairs of entries that share a row cost
 * anything. It remembers the last columns, so the rows for a few more cost only their own pairs.
 */
final class SparseGram {
  private final SparseMatrix matrix;
  private @Nullable RowLists lists;

  /** The last row factors, and the weights w that are their squares. */
  private double @Nullable [] rowFactors;

  private double[] weights = new double[0];
  private double totalWeight;

  /** Σᵢ wᵢ·xᵢⱼ for the last columns. */
  private double[] totals = new double[0];

  SparseGram(SparseMatrix matrix) {
    this.matrix = matrix;
  }

  /**
   * Writes rows {@code first} on of the lower triangle, for some columns as a transform shows them.
   */
  synchronized void write(int[] columns, ColumnTransform transform, int first, double[][] into) {
    if (lists == null) {
      lists = new RowLists(matrix);
    }
    int known = Math.min(lists.cover(columns), totals.length);
    if (weights.length != matrix.rows || !Arrays.equals(transform.rowFactors, rowFactors)) {
      reweight(transform);
      known = 0;
    }
    totals = Arrays.copyOf(totals, columns.length);
    for (int j = known; j < columns.length; j++) {
      totals[j] = matrix.dot(columns[j], weights);
    }
    for (int j = first; j < columns.length; j++) {
      Arrays.fill(into[j], 0, j + 1, 0);
    }
    if (first == 0) {
      addByRow(lists, columns.length, into);
    } else {
      for (int j = first; j < columns.length; j++) {
        addByColumn(lists, columns[j], j, into[j]);
      }
    }
    centreAndScale(transform, first, into);
  }

  private void reweight(ColumnTransform transform) {
    rowFactors = transform.rowFactors;
    double[] factors = transform.rowFactors(matrix.rows);
    weights = transform.rowWeights(matrix.rows);
    totalWeight = Vectors.dot(factors, factors);
  }

  /** One row of the triangle, visiting only the data rows where its column has an entry. */
  private void addByColumn(RowLists rows, int column, int position, double[] into) {
    for (int k = matrix.starts[column]; k < matrix.starts[column + 1]; k++) {
      int i = matrix.indices[k];
      addScaled(
          rows.positions[i],
          rows.values[i],
          rows.countBelow(i, position + 1),
          weights[i] * matrix.values[k],
          into);
    }
  }

  /** The whole triangle, reading the lists in order. */
  private void addByRow(RowLists rows, int columns, double[][] into) {
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        addPairs(rows.positions[i], rows.values[i], rows.countBelow(i, columns), weights[i], into);
      }
    }
  }

  private static void addScaled(
      int[] positions, double[] values, int count, double factor, double[] into) {
    for (int b = 0; b < count; b++) {
      into[positions[b]] += factor * values[b];
    }
  }

  /** Goes back from a row's last entry, two at a time, so that both share each load. */
  private static void addPairs(
      int[] positions, double[] values, int count, double weight, double[][] into) {
    int a = count - 1;
    for (; a > 0; a -= 2) {
      double[] upper = into[positions[a - 1]];
      double[] lower = into[positions[a]];
      double upperValue = weight * values[a - 1];
      double lowerValue = weight * values[a];
      for (int b = 0; b < a; b++) {
        int k = positions[b];
        double value = values[b];
        upper[k] += upperValue * value;
        lower[k] += lowerValue * value;
      }
      lower[positions[a]] += lowerValue * values[a];
    }
    if (a == 0) {
      into[positions[0]][positions[0]] += weight * values[0] * values[0];
    }
  }

  private void centreAndScale(ColumnTransform transform, int first, double[][] into) {
    double[] centres = transform.centres;
    double[] factors = transform.factors;
    double[] sums = totals;
    for (int j = first; j < sums.length; j++) {
      double[] row = into[j];
      double centre = centres[j];
      double factor = factors[j];
      double own = sums[j] - centre * totalWeight;
      for (int k = 0; k <= j; k++) {
        row[k] = (row[k] - centre * sums[k] - centres[k] * own) * factor * factors[k];
      }
    }
  }
}
