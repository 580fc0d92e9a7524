package org.lariat.linalg.internal;

import java.util.Arrays;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Holds v as stored − shift·d and tracks d·v, for columns (xⱼ − centre·d)·factor, so that no
 * operation touches a column's zeros.
 */
final class SparseAccumulator implements Columns.Accumulator {
  private final SparseMatrix matrix;
  private final double[] centres;
  private final double[] factors;
  private final double[] direction;
  private final double directionSquares;
  private final double[] overlaps;
  private final double[] stored;
  private double shift;
  private double along;

  /** For a matrix whose rows have already been multiplied by the transform's row factors d. */
  SparseAccumulator(SparseMatrix matrix, ColumnTransform transform) {
    this.matrix = matrix;
    centres = transform.centres;
    factors = transform.factors;
    direction = transform.rowFactors(matrix.rows);
    directionSquares = Vectors.dot(direction, direction);
    overlaps = new double[factors.length];
    Arrays.setAll(overlaps, j -> matrix.dot(j, direction));
    stored = new double[matrix.rows];
  }

  @Override
  public void set(double[] vector) {
    System.arraycopy(vector, 0, stored, 0, stored.length);
    shift = 0;
    along = Vectors.dot(direction, stored);
  }

  @Override
  public double dot(int column) {
    return (matrix.dot(column, stored) - shift * overlaps[column] - centres[column] * along)
        * factors[column];
  }

  @Override
  public void add(int column, double factor) {
    double scaled = factor * factors[column];
    matrix.axpy(column, scaled, stored);
    shift += scaled * centres[column];
    along += scaled * (overlaps[column] - centres[column] * directionSquares);
  }

  @Override
  public void get(double[] into) {
    Vectors.combine(1, stored, -shift, direction, into);
  }
}
