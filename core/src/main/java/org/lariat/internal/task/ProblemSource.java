package org.lariat.internal.task;

import io.vavr.control.Either;
import java.util.HashMap;
import java.util.Map;
import org.lariat.api.Failure;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.Problem;
import org.lariat.internal.model.Samples;
import org.lariat.internal.solve.Session;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.problems.internal.family.Response;

/** Where a task's problem comes from. */
@FunctionalInterface
public interface ProblemSource {
  /** Builds the problem. The two flags matter only for one on a data set. */
  Either<Failure, Posed> pose(Session session, boolean intercept, boolean standardize);

  /** A problem that exists already. */
  static ProblemSource of(Problem problem) {
    return (session, intercept, standardize) -> Either.right(Posed.plain(problem));
  }

  /** A named problem on named arrays. */
  static ProblemSource onArrays(
      String name, Map<String, Matrix> matrices, Map<String, double[]> vectors) {
    return (session, intercept, standardize) ->
        session
            .engine()
            .problems()
            .find(name)
            .flatMap(
                factory -> {
                  Map<String, Columns> operators = new HashMap<>();
                  matrices.forEach((key, matrix) -> operators.put(key, matrix.operator()));
                  return new NamedInputs(operators, vectors, false)
                      .build(session, factory)
                      .map(Posed::plain);
                });
  }

  /** A named problem on a data set. */
  static ProblemSource onTable(String name, Dataset data) {
    return (session, intercept, standardize) ->
        session
            .engine()
            .problems()
            .find(name)
            .flatMap(
                factory ->
                    Samples.of(
                            data,
                            table ->
                                factory.classifies()
                                    ? Response.ofTwoClasses(table, name)
                                    : Response.ofNumbers(table, name))
                        .flatMap(
                            sample ->
                                StandardizedProblem.pose(
                                    session,
                                    factory,
                                    sample,
                                    data.schema().features(),
                                    intercept,
                                    standardize)));
  }
}
