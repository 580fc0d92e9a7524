package org.lariat.linalg.internal;

import java.util.BitSet;
import java.util.Optional;
import java.util.TreeMap;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.Matrix;

/**
 * Features that a {@link Preparation} made, with what it takes to make them again from other
 * training rows. It goes wherever its matrix goes, so no copy of a data set loses it.
 *
 * @param values the features, as learnt from all of the file's rows
 * @param source the rows before the step
 * @param step what made the values
 */
public record PreparedMatrix(Storage values, CodedRows source, Preparation step) implements Matrix {
  /** What a step that has been taught makes of some rows: a plain matrix, if it leaves them be. */
  public static Matrix of(CodedRows source, Preparation step) {
    CodedRows prepared = step.apply(source);
    // Not the records' equals, whose first call takes longer than reading a small file.
    return prepared.values().equals(source.values()) && prepared.gaps().equals(source.gaps())
        ? source.values()
        : new PreparedMatrix(prepared.values(), source.shared(), step);
  }

  /** The rows from which any matrix was prepared. */
  public static CodedRows sourceOf(Matrix matrix) {
    return behind(matrix)
        .map(PreparedMatrix::source)
        .orElseGet(() -> new CodedRows(Storage.of(matrix), new TreeMap<>(), false));
  }

  /** A matrix as a prepared one, unless none of its values depends on other rows. */
  public static Optional<PreparedMatrix> behind(Matrix matrix) {
    return matrix instanceof PreparedMatrix prepared ? Optional.of(prepared) : Optional.empty();
  }

  /** All rows, prepared from some of them alone. */
  public Storage learntFrom(BitSet training) {
    return step.untaught().learn(source, training).apply(source).values();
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
