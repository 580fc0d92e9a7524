package org.lariat.linalg.internal;

import io.vavr.control.Either;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.linalg.Matrix;

/** Builds matrices from a caller's arrays, refusing ragged, repeated or non-finite entries. */
public final class Matrices {
  private Matrices() {}

  /** See {@link Matrix#ofRows}. */
  public static Either<Failure, Matrix> ofRows(double[][] rows) {
    return ragged(rows, "row")
        .map(Matrices::invalid)
        .orElseGet(
            () -> {
              double[][] columns = new double[rows.length == 0 ? 0 : rows[0].length][rows.length];
              for (int block = 0; block < rows.length; block += 64) {
                for (int j = 0; j < columns.length; j++) {
                  for (int i = block; i < Math.min(block + 64, rows.length); i++) {
                    columns[j][i] = rows[i][j];
                  }
                }
              }
              return finite(rows.length, columns);
            });
  }

  /** See {@link Matrix#ofColumns}. */
  public static Either<Failure, Matrix> ofColumns(double[][] columns) {
    return ragged(columns, "column")
        .map(Matrices::invalid)
        .orElseGet(() -> finite(columns.length == 0 ? 0 : columns[0].length, columns.clone()));
  }

  /** See {@link Matrix#ofSparseColumns}. */
  public static Either<Failure, Matrix> ofSparseColumns(
      int rows, int[] starts, int[] indices, double[] values) {
    // Transposing twice sorts each column.
    return fault(rows, starts, indices, values, "column", "row")
        .map(Matrices::invalid)
        .orElseGet(
            () ->
                Either.right(
                    new SparseMatrix(rows, starts, indices, values).transpose().transpose()));
  }

  /** See {@link Matrix#ofSparseRows}. */
  public static Either<Failure, Matrix> ofSparseRows(
      int columns, int[] starts, int[] indices, double[] values) {
    return fault(columns, starts, indices, values, "row", "column")
        .map(Matrices::invalid)
        .orElseGet(
            () -> Either.right(new SparseMatrix(columns, starts, indices, values).transpose()));
  }

  private static Optional<String> ragged(double[][] lines, String line) {
    return IntStream.range(0, lines.length)
        .filter(k -> lines[k].length != lines[0].length)
        .mapToObj(
            k ->
                line
                    + " "
                    + k
                    + " has "
                    + lines[k].length
                    + " entries, but "
                    + line
                    + " 0 has "
                    + lines[0].length)
        .findFirst();
  }

  private static Either<Failure, Matrix> finite(int rows, double[][] columns) {
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < rows; i++) {
        if (!Double.isFinite(columns[j][i])) {
          return invalid("row " + i + ", column " + j + " is " + columns[j][i]);
        }
      }
    }
    return Either.right(new DenseMatrix(rows, columns));
  }

  private static Optional<String> fault(
      int size, int[] starts, int[] indices, double[] values, String major, String minor) {
    if (size < 0
        || starts.length == 0
        || starts[0] != 0
        || starts[starts.length - 1] != indices.length
        || indices.length != values.length) {
      return Optional.of(
          "the starts must run from 0 to the number of indices, with one value for each index");
    }
    int[] lastSeenIn = new int[size];
    for (int line = 0; line + 1 < starts.length; line++) {
      if (starts[line] > starts[line + 1] || starts[line + 1] > indices.length) {
        return Optional.of("the starts do not rise at " + major + " " + line);
      }
      for (int k = starts[line]; k < starts[line + 1]; k++) {
        int index = indices[k];
        boolean inside = index >= 0 && index < size;
        if (!inside || lastSeenIn[index] == line + 1 || !Double.isFinite(values[k])) {
          String cause =
              !inside
                  ? "outside the matrix"
                  : Double.isFinite(values[k]) ? "given twice" : Double.toString(values[k]);
          return Optional.of(major + " " + line + ", " + minor + " " + index + " is " + cause);
        }
        lastSeenIn[index] = line + 1;
      }
    }
    return Optional.empty();
  }

  private static Either<Failure, Matrix> invalid(String cause) {
    return Either.left(Failure.invalid("matrix: " + cause));
  }
}
