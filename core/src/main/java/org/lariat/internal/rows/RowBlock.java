package org.lariat.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.lariat.linalg.internal.DenseMatrix;
import org.lariat.linalg.internal.SparseMatrix;
import org.lariat.linalg.internal.Storage;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Some rows of one fold as the matrix [X y], in primitive arrays, dense or sparse as suits them.
 */
public final class RowBlock implements Serializable {
  private static final long serialVersionUID = 1;

  /** With more than one entry in this many, the dense kernels are the faster. */
  private static final int SPARSITY = 4;

  /** Rows are transposed this many at a time, which fills two cache lines of each column. */
  private static final int TILE = 16;

  private final int fold;
  private final double[] response;
  private final double[] weights;
  private final Storage matrix;

  RowBlock(int fold, int features, List<Observation> rows) {
    this.fold = fold;
    response = rows.stream().mapToDouble(Observation::response).toArray();
    weights = rows.stream().mapToDouble(Observation::weight).toArray();
    long entries = rows.stream().mapToLong(row -> row.values().length).sum();
    matrix =
        SPARSITY * entries >= (long) features * rows.size()
            ? dense(features, rows)
            : sparse(features, rows);
  }

  /** The number that its fold goes by. */
  public int fold() {
    return fold;
  }

  /** The features, with the response as one more column. */
  public Storage matrix() {
    return matrix;
  }

  /** The response, not a copy. */
  public double[] response() {
    return response;
  }

  /** The weights, not a copy. */
  public double[] weights() {
    return weights;
  }

  private Storage dense(int features, List<Observation> rows) {
    double[][] columns = new double[features + 1][];
    Arrays.setAll(columns, j -> j < features ? new double[rows.size()] : response);
    double[][] tile = new double[TILE][];
    for (int first = 0; first < rows.size(); first += TILE) {
      int count = Math.min(TILE, rows.size() - first);
      for (int i = 0; i < count; i++) {
        tile[i] = spread(rows.get(first + i), features);
      }
      transpose(tile, count, columns, first);
    }
    return new DenseMatrix(rows.size(), columns);
  }

  private static void transpose(double[][] tile, int count, double[][] columns, int first) {
    for (int j = 0; j < columns.length - 1; j++) {
      double[] column = columns[j];
      for (int i = 0; i < count; i++) {
        column[first + i] = tile[i][j];
      }
    }
  }

  private static double[] spread(Observation row, int features) {
    int[] columns = row.columns();
    if (columns == null) {
      return row.values();
    }
    double[] values = new double[features];
    for (int k = 0; k < columns.length; k++) {
      values[columns[k]] = row.values()[k];
    }
    return values;
  }

  private Storage sparse(int features, List<Observation> rows) {
    int[] every = Vectors.range(features);
    int[] starts = new int[features + 2];
    for (Observation row : rows) {
      for (int j : Objects.requireNonNullElse(row.columns(), every)) {
        starts[j + 1]++;
      }
    }
    starts[features + 1] = rows.size();
    for (int j = 0; j <= features; j++) {
      starts[j + 1] += starts[j];
    }
    int[] next = starts.clone();
    int[] indices = new int[starts[features + 1]];
    double[] values = new double[indices.length];
    for (int i = 0; i < rows.size(); i++) {
      Observation row = rows.get(i);
      int[] columns = Objects.requireNonNullElse(row.columns(), every);
      for (int k = 0; k <= columns.length; k++) {
        int at = next[k < columns.length ? columns[k] : features]++;
        indices[at] = i;
        values[at] = k < columns.length ? row.values()[k] : row.response();
      }
    }
    return new SparseMatrix(rows.size(), starts, indices, values);
  }
}
