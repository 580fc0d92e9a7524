package org.lariat.linalg.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Workers;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Sparse columns D(xⱼ − centre)·factor. The centring is a rank-one correction, so no zero is ever
 * filled in, and a selection shares the entries of its source.
 */
final class SparseDesign extends Design {
  private final SparseMatrix matrix;

  /** Which of the matrix's columns each of the view's is. */
  private final int[] stored;

  private final double[] ones;
  private final SparseGram gram;

  /** Shared by this view's selections, each of which usually extends the one before. */
  private final SparseGram selectionsGram;

  private double totalWeight = Double.NaN;
  private @Nullable SparseMatrix byRow;

  /** A view of all the columns. */
  SparseDesign(SparseMatrix matrix, ColumnTransform transform, Workers workers) {
    this(
        matrix,
        Vectors.range(matrix.columns()),
        Vectors.filled(matrix.rows, 1),
        new SparseGram(matrix),
        transform,
        workers);
  }

  private SparseDesign(
      SparseMatrix matrix,
      int[] stored,
      double[] ones,
      SparseGram gram,
      ColumnTransform transform,
      Workers workers) {
    super(matrix.rows, transform, workers);
    this.matrix = matrix;
    this.stored = stored;
    this.ones = ones;
    this.gram = gram;
    selectionsGram = new SparseGram(matrix);
  }

  @Override
  public void dots(int[] columns, int count, double[] v, double[] into) {
    double[] scaled = scaledByRows(v);
    double total = Vectors.dot(ones, scaled);
    for (int k = 0; k < count; k++) {
      int j = columns[k];
      into[k] =
          (matrix.dot(stored[j], scaled) - transform.centres[j] * total) * transform.factors[j];
    }
  }

  @Override
  void sum(int[] columns, double[] values, int count, double[] into) {
    double shift = 0;
    for (int k = 0; k < count; k++) {
      shift += values[k] * transform.factors[columns[k]] * transform.centres[columns[k]];
    }
    Arrays.fill(into, 0, rows, -shift);
    for (int k = 0; k < count; k++) {
      matrix.axpy(stored[columns[k]], values[k] * transform.factors[columns[k]], into);
    }
    if (transform.rowFactors != null) {
      Vectors.multiply(transform.rowFactors, into, into);
    }
  }

  @Override
  public double reach(int column) {
    double sum = 0;
    for (int k = matrix.starts[stored[column]]; k < matrix.starts[stored[column] + 1]; k++) {
      sum += Math.abs(matrix.values[k]);
    }
    double centring = Math.abs(transform.centres[column]) * rows;
    return (centring > sum ? centring : sum) * Math.abs(transform.factors[column]);
  }

  @Override
  public double sizeOf(double[] v) {
    double[] scaled = scaledByRows(v);
    return Vectors.maxAbs(scaled) + Math.abs(Vectors.dot(ones, scaled)) / rows;
  }

  @Override
  double computeSquaredNorm(int column) {
    double[] rowFactors = transform.rowFactors == null ? ones : transform.rowFactors;
    if (Double.isNaN(totalWeight)) {
      totalWeight = Vectors.dot(rowFactors, rowFactors);
    }
    double factor = transform.factors[column];
    double centre = transform.centres[column] * factor;
    double sum = 0;
    double covered = 0;
    for (int k = matrix.starts[stored[column]]; k < matrix.starts[stored[column] + 1]; k++) {
      double rowFactor = rowFactors[matrix.indices[k]];
      double entry = rowFactor * matrix.values[k] * factor - centre * rowFactor;
      sum += entry * entry;
      covered += rowFactor * rowFactor;
    }
    return sum + centre * centre * Math.max(0, totalWeight - covered);
  }

  @Override
  public int entries(int column) {
    return matrix.starts[stored[column] + 1] - matrix.starts[stored[column]];
  }

  @Override
  public void row(int row, double[] into) {
    if (byRow == null) {
      byRow = compact(null).transpose();
    }
    Vectors.scale(-1, transform.centres, into);
    byRow.axpy(row, 1, into);
    double rowFactor = transform.rowFactors == null ? 1 : transform.rowFactors[row];
    for (int j = 0; j < columns(); j++) {
      into[j] *= rowFactor * transform.factors[j];
    }
  }

  @Override
  Design subset(int[] columns) {
    int[] chosen = Vectors.gather(stored, columns);
    return new SparseDesign(
        matrix, chosen, ones, selectionsGram, transform.select(columns), workers);
  }

  @Override
  Design in(ColumnTransform other) {
    return new SparseDesign(matrix, stored, ones, gram, other, workers);
  }

  @Override
  public double cancelled(int column) {
    return Math.abs(transform.centres[column] * transform.factors[column]);
  }

  @Override
  void addStored(int column, double factor, ExactSums sums) {
    for (int k = matrix.starts[stored[column]]; k < matrix.starts[stored[column] + 1]; k++) {
      sums.add(matrix.indices[k], factor, matrix.values[k]);
    }
  }

  @Override
  public void gram(int first, double[][] into) {
    gram.write(stored, transform, first, into);
  }

  @Override
  public Accumulator accumulator() {
    return new SparseAccumulator(compact(transform.rowFactors), transform);
  }

  /** The view's stored columns side by side: a copy, unless the matrix is just that already. */
  private SparseMatrix compact(double @Nullable [] rowFactors) {
    boolean whole =
        stored.length == matrix.columns() && Arrays.equals(stored, Vectors.range(stored.length));
    return whole && rowFactors == null ? matrix : matrix.select(stored, rowFactors);
  }
}
