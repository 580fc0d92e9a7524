package org.lariat.internal.task;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.lariat.api.Failure;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.Problem;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.Session;

/** The data for a {@link ProblemFactory}. */
record NamedInputs(
    Map<String, Columns> matrices, Map<String, double[]> vectors, boolean hasInterceptColumn)
    implements ProblemFactory.Inputs {
  private static final String TOO_SMALL = " has values too small to square; rescale it";

  @Override
  public Columns matrix(String name) {
    return Objects.requireNonNull(matrices.get(name), name);
  }

  @Override
  public double[] vector(String name) {
    return Objects.requireNonNull(vectors.get(name), name).clone();
  }

  Either<Failure, Problem> build(Session session, ProblemFactory factory) {
    Checks checks = new Checks();
    for (String name : factory.matrices()) {
      Columns matrix = matrices.get(name);
      checks.require(matrix != null, "the matrix \"" + name + "\" is missing");
      if (matrix != null) {
        Underflow.column(matrix)
            .ifPresent(
                j ->
                    checks.require(
                        false, "column " + (j + 1) + " of the matrix \"" + name + '"' + TOO_SMALL));
      }
    }
    for (String name : factory.vectors()) {
      double[] vector = vectors.get(name);
      checks
          .require(vector != null, "the vector \"" + name + "\" is missing")
          .require(
              vector == null || Arrays.stream(vector).allMatch(Double::isFinite),
              "the vector \"" + name + "\" has an entry that is not finite")
          .require(
              vector == null || !Underflow.of(vector), "the vector \"" + name + '"' + TOO_SMALL);
    }
    return checks
        .then(() -> session.claim(factory))
        .flatMap(settings -> factory.create(this, settings))
        .mapLeft(
            failure -> Failure.of(failure.kind(), "problem " + factory.name() + ": ", failure));
  }
}
