package org.lariat.internal.task;

import io.vavr.control.Either;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lariat.Solution;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.api.SparseVector;
import org.lariat.api.problem.Problem;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.Session;
import org.lariat.internal.solve.SolveLoop;
import org.lariat.internal.solve.SolverChoice;
import org.lariat.problems.internal.model.Coefficients;

/**
 * A problem, and the way back from its variables to the caller's.
 *
 * @param problem the problem
 * @param decode turns a point into coefficients
 */
public record Posed(Problem problem, Function<SparseVector, Coefficients> decode) {
  static Posed plain(Problem problem) {
    return new Posed(problem, point -> new Coefficients(0, point));
  }

  /** Solves it with the requested solver. */
  public Either<Failure, Solution> solve(Session session, Optional<SparseVector> start) {
    SparseVector from = start.orElse(SparseVector.zero(problem.dimension()));
    session.expect(1);
    return new Checks()
        .that(
            from.dimension() == problem.dimension(),
            "start",
            "of length " + problem.dimension(),
            from.dimension())
        .require(
            IntStream.range(0, from.count()).allMatch(k -> Double.isFinite(from.value(k))),
            Mention.option("start"),
            " must be finite")
        .then(() -> SolverChoice.requested(session, problem))
        .flatMap(choice -> SolveLoop.of(session, choice, from, true).solve(problem))
        .map(
            solution -> {
              session.advance(1);
              Coefficients decoded = decode.apply(solution.point());
              return new Solution(decoded.slopes(), decoded.intercept(), solution.verdict());
            });
  }
}
