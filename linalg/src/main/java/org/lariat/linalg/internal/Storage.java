package org.lariat.linalg.internal;

import java.io.Serializable;
import java.util.Map;
import org.lariat.api.SparseVector;
import org.lariat.api.Workers;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.Matrix;

/** A stored matrix, of which any number of centred and scaled views share one copy. */
public sealed interface Storage extends Matrix, Serializable permits DenseMatrix, SparseMatrix {
  /** Receives a column's entries. */
  @FunctionalInterface
  interface EntryVisitor {
    /** Takes one. */
    void visit(int row, double value);
  }

  /** The storage behind a matrix. */
  static Storage of(Matrix matrix) {
    if (matrix instanceof PreparedMatrix prepared) {
      return prepared.values();
    }
    if (matrix instanceof Storage storage) {
      return storage;
    }
    throw new IllegalArgumentException("a Matrix must come from one of its factory methods");
  }

  /** How many numbers are stored. */
  long entries();

  /**
   * Each column's mean and spread.
   *
   * @param centre if false, means are 0 and spreads are root mean squares
   */
  Moments moments(RowWeights weights, boolean centre, Workers workers);

  /** The view whose column j is (xⱼ − centre)·factor, as the transform gives them. */
  Design view(ColumnTransform transform, Workers workers);

  /** Some of the columns, in this order. It shares what it can. */
  Storage select(int[] columns);

  /** Adds factor·xⱼ, at the given rising rows only, to {@code into[0..rows.length)}. */
  void addRows(int column, double factor, int[] rows, double[] into);

  /** Visits a column's stored entries in order of row. The others are 0. */
  void forEachStored(int column, EntryVisitor visitor);

  /**
   * This matrix with some cells of column j set to {@code standIns[j]}. It shares what it can.
   *
   * @param cells the rising rows, by column
   */
  Storage filled(Map<Integer, int[]> cells, double[] standIns);

  /**
   * As {@link #filled}, but in place, while the matrix is being built. Each cell must be stored.
   */
  void fill(Map<Integer, int[]> cells, double[] standIns);

  /**
   * Xβ, by the same operations for every row, so that equal rows get equal results. The kernels do
   * not promise that: they fuse a multiplication and an addition, except in a column's last rows.
   */
  double[] times(SparseVector slopes);

  @Override
  default Columns operator() {
    return view(ColumnTransform.identity(columns()), Workers.sequential());
  }
}
