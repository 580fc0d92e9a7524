package org.lariat.linalg.internal;

import org.jspecify.annotations.Nullable;
import org.lariat.linalg.toolkit.Vectors;

/** How a view presents stored columns: column j is D(xⱼ − centres[j])·factors[j]. */
public final class ColumnTransform {
  final double[] centres;
  final double[] factors;
  final double @Nullable [] rowFactors;
  final double @Nullable [] squaredNorms;

  /**
   * What a matrix has already taken off each column's entries, in the view's units, if anything.
   */
  final double @Nullable [] removed;

  /**
   * Takes over the arrays. If they are one longer than the matrix is wide, the last column is a
   * stored column of zeros, so a centre of −1 makes it the intercept's.
   *
   * @param rowFactors the diagonal of D, or null for the identity
   * @param squaredNorms those of the view's columns, if they are already known
   */
  public ColumnTransform(
      double[] centres,
      double[] factors,
      double @Nullable [] rowFactors,
      double @Nullable [] squaredNorms) {
    this(centres, factors, rowFactors, squaredNorms, null);
  }

  ColumnTransform(
      double[] centres,
      double[] factors,
      double @Nullable [] rowFactors,
      double @Nullable [] squaredNorms,
      double @Nullable [] removed) {
    this.removed = removed;
    this.centres = centres;
    this.factors = factors;
    this.rowFactors = rowFactors;
    this.squaredNorms = squaredNorms;
  }

  static ColumnTransform identity(int columns) {
    return new ColumnTransform(new double[columns], Vectors.filled(columns, 1), null, null);
  }

  /** The diagonal of D, written out even if it is the identity. */
  double[] rowFactors(int rows) {
    return rowFactors == null ? Vectors.filled(rows, 1) : rowFactors;
  }

  /** The diagonal of D², as a new array. */
  double[] rowWeights(int rows) {
    double[] weights = Vectors.filled(rows, 1);
    if (rowFactors != null) {
      Vectors.multiply(rowFactors, rowFactors, weights);
    }
    return weights;
  }

  ColumnTransform select(int[] columns) {
    return new ColumnTransform(
        Vectors.gather(centres, columns),
        Vectors.gather(factors, columns),
        rowFactors,
        squaredNorms == null ? null : Vectors.gather(squaredNorms, columns),
        removed == null ? null : Vectors.gather(removed, columns));
  }

  ColumnTransform scaleRows(double[] more) {
    double[] product = more.clone();
    if (rowFactors != null) {
      Vectors.multiply(more, rowFactors, product);
    }
    return new ColumnTransform(centres, factors, product, null, removed);
  }
}
