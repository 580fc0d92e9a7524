package org.lariat.linalg.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Workers;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.toolkit.PreciseColumns;
import org.lariat.linalg.toolkit.Vectors;

/** A view of stored columns, with the sweeps that a certificate needs beyond {@link Columns}. */
public abstract sealed class Design implements PreciseColumns permits DenseDesign, SparseDesign {
  /** Below this many entries, handing a task to another thread costs more than it saves. */
  static final int ENTRIES_PER_TASK = 1 << 16;

  final int rows;
  final ColumnTransform transform;
  final Workers workers;
  private LastProduct lastProduct = new LastProduct();
  private double @Nullable [] squaredNorms;
  private double @Nullable [] scaled;
  private int @Nullable [] everyColumn;
  private int @Nullable [] nonZeroColumns;
  private double @Nullable [] nonZeroValues;

  Design(int rows, ColumnTransform transform, Workers workers) {
    this.rows = rows;
    this.transform = transform;
    this.workers = workers;
    this.squaredNorms = transform.squaredNorms;
  }

  /** Writes {@code into[k]} = aⱼ·v for j = {@code columns[k]} and k below {@code count}. */
  public abstract void dots(int[] columns, int count, double[] v, double[] into);

  /** Writes Σₖ {@code values[k]}·aⱼ for j = {@code columns[k]} and k below {@code count}. */
  public final void combine(int[] columns, double[] values, int count, double[] into) {
    lastProduct.combine(this, columns, values, count, into);
  }

  /** That combination, from the columns themselves. */
  abstract void sum(int[] columns, double[] values, int count, double[] into);

  /**
   * A number c with |aⱼ·v| ≤ c·{@link #sizeOf}(v) for every v, found without a new pass over dense
   * data. Sparse columns use ‖·‖₁ against ‖·‖∞, which is the tighter pair for short columns.
   */
  public abstract double reach(int column);

  /** The norm of v that goes with {@link #reach}. */
  public abstract double sizeOf(double[] v);

  /** The size of the centre that sweeps over a column take off afterwards, at a loss of digits. */
  public abstract double cancelled(int column);

  abstract double computeSquaredNorm(int column);

  /** Adds factor times a column's stored entries. */
  abstract void addStored(int column, double factor, ExactSums sums);

  /** The same stored columns under another transform. */
  abstract Design in(ColumnTransform other);

  @Override
  public final Design scaleRows(double[] factors) {
    return in(transform.scaleRows(factors));
  }

  /** The length of each column as it was given, before any centring. */
  final double[] uncentredNorms() {
    double[] centres = new double[columns()];
    for (int j = 0; transform.removed != null && j < centres.length; j++) {
      centres[j] = transform.removed[j] == 0 ? 0 : -transform.removed[j] / transform.factors[j];
    }
    Design given = in(new ColumnTransform(centres, transform.factors, transform.rowFactors, null));
    double[] norms = new double[centres.length];
    Arrays.setAll(norms, j -> Math.sqrt(given.squaredNorm(j)));
    return norms;
  }

  /** The product of v with the constant that centring takes off the columns; 0 if it takes none. */
  public final double dotWithCentring(double[] v) {
    boolean centred = Vectors.maxAbs(transform.centres) > 0 || transform.removed != null;
    return centred ? Vectors.dot(transform.rowFactors(rows), v) : 0;
  }

  @Override
  public final Step solveNormalEquations(
      double[] slope, double[] curvature, double[] linear, double[] ridge) {
    double[] gradient = new double[columns()];
    adjoint(slope, gradient);
    Vectors.axpy(1, linear, gradient);
    Basis.Direction step =
        Basis.of(this, Basis.withFloor(curvature, slope), ridge).solve(gradient, slope, linear);
    return new Step(step.coefficients(), step.image());
  }

  @Override
  public final void applyExactly(double[] x, double[] into) {
    ExactSums shift = new ExactSums();
    for (int j = 0; j < columns(); j++) {
      shift.add(0, -x[j] * transform.factors[j], transform.centres[j]);
    }
    ExactSums sums = new ExactSums(rows, shift);
    for (int j = 0; j < columns(); j++) {
      if (x[j] != 0) {
        addStored(j, x[j] * transform.factors[j], sums);
      }
    }
    sums.round(into);
    if (transform.rowFactors != null) {
      Vectors.multiply(into, transform.rowFactors, into);
    }
  }

  @Override
  public final Design select(int[] columns) {
    Design selection = subset(columns);
    selection.lastProduct = lastProduct.select(columns);
    return selection;
  }

  /** A new view of some of the columns. */
  abstract Design subset(int[] columns);

  @Override
  public final int rows() {
    return rows;
  }

  @Override
  public final int columns() {
    return transform.factors.length;
  }

  @Override
  public final double squaredNorm(int column) {
    if (squaredNorms == null) {
      squaredNorms = Vectors.filled(columns(), -1);
    }
    if (squaredNorms[column] < 0) {
      squaredNorms[column] = transform.factors[column] == 0 ? 0 : computeSquaredNorm(column);
    }
    return squaredNorms[column];
  }

  @Override
  public final void apply(double[] x, double[] into) {
    if (nonZeroColumns == null || nonZeroValues == null) {
      nonZeroColumns = new int[columns()];
      nonZeroValues = new double[columns()];
    }
    int count = 0;
    for (int j = 0; j < nonZeroColumns.length; j++) {
      if (x[j] != 0) {
        nonZeroColumns[count] = j;
        nonZeroValues[count++] = x[j];
      }
    }
    combine(nonZeroColumns, nonZeroValues, count, into);
  }

  @Override
  public final void adjoint(double[] y, double[] into) {
    if (everyColumn == null) {
      everyColumn = Vectors.range(columns());
    }
    dots(everyColumn, everyColumn.length, y, into);
  }

  /** Dv, in scratch space, or v itself if D is the identity. */
  final double[] scaledByRows(double[] v) {
    if (transform.rowFactors == null) {
      return v;
    }
    if (scaled == null) {
      scaled = new double[rows];
    }
    Vectors.multiply(v, transform.rowFactors, scaled);
    return scaled;
  }
}
