package org.lariat.linalg.internal;

import java.util.BitSet;
import java.util.Optional;
import java.util.SortedMap;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.Matrix;

/**
 * Features that a {@link Preparation} made, with what it takes to make them again from other
 * training rows. It goes wherever its matrix goes, so no copy of a data set loses it.
 *
 * @param values the features, as learnt from all of the file's rows
 * @param gaps the rising rows that have no value, for each column that lacks one anywhere in the
 *     file
 * @param step what made the values
 */
public record PreparedMatrix(Storage values, SortedMap<Integer, int[]> gaps, Preparation step)
    implements Matrix {
  /** A matrix as a prepared one, unless none of its values depends on other rows. */
  public static Optional<PreparedMatrix> behind(Matrix matrix) {
    return matrix instanceof PreparedMatrix prepared ? Optional.of(prepared) : Optional.empty();
  }

  /** All rows, prepared from some of them alone. */
  public Storage learntFrom(BitSet training) {
    return step.untaught().learn(this, training).apply(this);
  }

  @Override
  public int rows() {
    return values.rows();
  }

  @Override
  public int columns() {
    return values.columns();
  }

  @Override
  public double get(int row, int column) {
    return values.get(row, column);
  }

  @Override
  public Columns operator() {
    return values.operator();
  }
}
