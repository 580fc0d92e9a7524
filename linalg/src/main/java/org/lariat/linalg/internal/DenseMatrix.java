package org.lariat.linalg.internal;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import java.util.Arrays;
import java.util.Map;
import org.lariat.api.SparseVector;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.kernel.Kernels;
import org.lariat.linalg.toolkit.Vectors;

/** A dense matrix, one array for each column. */
public final class DenseMatrix implements Storage {
  private static final long serialVersionUID = 1;

  private final int rows;
  private final double[][] columns;

  /** Takes over the arrays unchecked: each has {@code rows} finite entries. */
  public DenseMatrix(int rows, double[][] columns) {
    this.rows = rows;
    this.columns = columns;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns.length;
  }

  @Override
  public double get(int row, int column) {
    return columns[column][row];
  }

  double[] column(int column) {
    return columns[column];
  }

  @Override
  public long entries() {
    return (long) rows * columns.length;
  }

  @Override
  public Moments moments(RowWeights weights, boolean centre, Workers workers) {
    Moments moments = new Moments(columns.length);
    double[] shares = weights.shares();
    int width = Math.max(1, Design.ENTRIES_PER_TASK / Math.max(1, rows));
    workers.forEach(
        Kernels.pieces(columns.length, width),
        task -> {
          for (int j = task * width; j < Math.min(columns.length, (task + 1) * width); j++) {
            double[] column = columns[j];
            double mean = centre ? Vectors.dot(column, shares) : 0;
            if (!moments.trySet(j, mean, KERNELS.weightedSquares(column, mean, shares))) {
              moments.setCarefully(j, column, shares, centre);
            }
          }
        });
    return moments;
  }

  @Override
  public Design view(ColumnTransform transform, Workers workers) {
    double[][] shown = Arrays.copyOf(columns, transform.factors.length);
    if (shown.length > columns.length) {
      shown[columns.length] = new double[rows];
    }
    return new DenseDesign(rows, shown, transform, workers);
  }

  @Override
  public Storage select(int[] chosen) {
    return new DenseMatrix(
        rows, Arrays.stream(chosen).mapToObj(j -> columns[j]).toArray(double[][]::new));
  }

  @Override
  public void forEachStored(int column, EntryVisitor visitor) {
    for (int i = 0; i < rows; i++) {
      visitor.visit(i, columns[column][i]);
    }
  }

  @Override
  public Storage filled(Map<Integer, int[]> cells, double[] standIns) {
    DenseMatrix copy = new DenseMatrix(rows, columns.clone());
    cells.keySet().forEach(column -> copy.columns[column] = columns[column].clone());
    copy.fill(cells, standIns);
    return copy;
  }

  @Override
  public void fill(Map<Integer, int[]> cells, double[] standIns) {
    cells.forEach(
        (column, chosen) ->
            Arrays.stream(chosen).forEach(row -> columns[column][row] = standIns[column]));
  }

  @Override
  public double[] times(SparseVector slopes) {
    double[] product = new double[rows];
    for (int k = 0; k < slopes.count(); k++) {
      Vectors.combine(1, product, slopes.value(k), columns[slopes.index(k)], product);
    }
    return product;
  }

  @Override
  public void addRows(int column, double factor, int[] chosen, double[] into) {
    double[] values = columns[column];
    for (int k = 0; k < chosen.length; k++) {
      into[k] += factor * values[chosen[k]];
    }
  }
}
