package org.lariat.problems.internal.named;

import io.vavr.control.Either;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.problem.Problem;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.Functions;
import org.lariat.problems.Operators;
import org.lariat.problems.Problems;
import org.lariat.problems.internal.part.Entry;
import org.lariat.problems.internal.part.Inspection;
import org.lariat.problems.internal.part.Part;
import org.lariat.problems.internal.part.SharedSettings;

/** Minimise the nuclear norm of a matrix that is within ε of some known entries. */
public final class MatrixCompletion extends Entry implements ProblemFactory {
  /** A solve holds about this many dense copies of the matrix. */
  private static final int COPIES = 40;

  private static final Setting<Integer> ROWS =
      Setting.integer("rows", "the matrix's rows; by default the largest row given", 1);
  private static final Setting<Integer> COLUMNS =
      Setting.integer("columns", "the matrix's columns; by default the largest column given", 1);
  private static final Setting<Double> EPSILON =
      SharedSettings.nonNegative("epsilon", "the bound on the ℓ₂ error at the known entries")
          .withDefault(0.0);

  public MatrixCompletion() {
    super(
        "matrix-completion",
        "the matrix of least nuclear norm with given entries",
        ROWS,
        COLUMNS,
        EPSILON);
  }

  @Override
  public List<String> matrices() {
    return List.of();
  }

  @Override
  public List<String> vectors() {
    return List.of("row", "column", "value");
  }

  @Override
  public Either<Failure, Problem> create(Inputs inputs, Settings settings) {
    double[] row = inputs.vector("row");
    double[] column = inputs.vector("column");
    double[] value = inputs.vector("value");
    int rows = settings.find(ROWS).orElse((int) Vectors.maxAbs(row));
    int columns = settings.find(COLUMNS).orElse((int) Vectors.maxAbs(column));
    long room =
        Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / Double.BYTES / COPIES);
    if ((long) rows * columns > room) {
      return Either.left(
          Failure.unsupported(
              "a dense " + rows + " x " + columns + " matrix is too large for this heap"));
    }
    Vectors.scale(-1, value, value);
    return new Inspection()
        .check("value", () -> Part.unless(value.length > 0, "it is empty"))
        .check("row", () -> positions(row, value.length, rows))
        .check("column", () -> positions(column, value.length, columns))
        .then(
            () ->
                IntStream.range(0, value.length)
                    .map(k -> ((int) row[k] - 1) * columns + (int) column[k] - 1)
                    .toArray())
        .flatMap(
            known ->
                Problems.conic(
                    Functions.nuclear(rows),
                    Problems.block(
                        Operators.subsample(rows * columns, known),
                        value,
                        Functions.ball(Functions.l2(), settings.get(EPSILON)))));
  }

  private static Optional<String> positions(double[] given, int count, int limit) {
    if (given.length != count) {
      return Optional.of("its length is " + given.length + ", but that of value is " + count);
    }
    return IntStream.range(0, count)
        .filter(k -> given[k] != Math.rint(given[k]) || given[k] < 1 || given[k] > limit)
        .mapToObj(k -> "entry " + (k + 1) + " must be a whole number from 1 to " + limit)
        .findFirst();
  }
}
