package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.Solution;
import org.lariat.Status;
import org.lariat.Verdict;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.api.problem.Problem;
import org.lariat.internal.fitted.Fit;
import org.lariat.internal.solve.Session;
import org.lariat.internal.solve.SolveLoop;
import org.lariat.internal.solve.SolverChoice;
import org.lariat.problems.internal.model.Coefficients;
import org.lariat.problems.internal.model.Regression;
import org.lariat.problems.internal.model.Restriction;

/** Solves a regression down a grid of λ, each from the answer before. */
final class PathSolver {
  /** A Gram matrix or a sketch costs passes over X, which only a path this long earns back. */
  private static final int LONG_PATH = 8;

  /** Below this tolerance, the rounding in a Gram matrix could show. */
  private static final double TIGHTEST_REDUCED_TOLERANCE = 1e-9;

  private final Session session;
  private final Regression full;
  private final boolean relax;
  private final boolean traced;
  private final List<Fit> fits = new ArrayList<>();
  private @Nullable Refit last;

  /** Some consecutive fits of a path. Dense ones are made only when they are asked for. */
  interface Stretch {
    List<Fit> fits();
  }

  private record Refit(Regression regression, int[] variables, Solution solution) {}

  PathSolver(Session session, Regression full, boolean relax, boolean traced) {
    this.session = session;
    this.full = full;
    this.relax = relax;
    this.traced = traced;
  }

  /** Whether a path of this length is solved from a Gram matrix, where the data suits that. */
  static boolean reduces(Session session, int lambdas) {
    return lambdas >= LONG_PATH && session.options().tolerance >= TIGHTEST_REDUCED_TOLERANCE;
  }

  Either<Failure, List<Fit>> solve(double[] grid, SparseVector start) {
    return stretches(grid, start)
        .map(all -> all.stream().flatMap(stretch -> stretch.fits().stream()).toList());
  }

  /** The same path, for a caller that need not hold all its models at once. */
  Either<Failure, List<Stretch>> stretches(double[] grid, SparseVector start) {
    Optional<Failure> underflow = full.underflow(grid[grid.length - 1]);
    if (underflow.isPresent()) {
      return full.unpenalised(session.workers())
          .filter(rescaled -> grid[0] == 0)
          .map(
              rescaled ->
                  new PathSolver(session, rescaled, relax, traced)
                      .stretches(grid, rescaled.nullPoint()))
          .orElse(Either.left(underflow.get()));
    }
    boolean reduce = reduces(session, grid.length);
    Optional<Regression> reduced = reduce ? full.reduced(session.workers()) : Optional.empty();
    if (reduced.isEmpty() && grid.length >= LONG_PATH) {
      full.useSketch();
    }
    // A refit and a trace both need the point in the data's own variables.
    boolean rotate = reduce && !relax && !(traced && session.options().trace != null);
    Optional<Regression.Rotated> rotated =
        rotate ? full.rotated(start, session.workers()) : Optional.empty();
    if (rotated.isPresent()) {
      return stretches(rotated.get(), grid);
    }
    Either<Failure, SparseVector> reached =
        reduced.isPresent() ? descend(reduced.get(), grid, start, true) : Either.right(start);
    return reached
        .flatMap(point -> descend(full, grid, point, false))
        .map(last -> List.of(() -> fits));
  }

  /** Solves what it can in rotated variables, and the rest in the data's own. */
  private Either<Failure, List<Stretch>> stretches(Regression.Rotated rotated, double[] grid) {
    Either<Failure, SparseVector> reached =
        descend(rotated.regression(), grid, rotated.start(), true);
    int count = fits.size();
    List<Stretch> stretches = new ArrayList<>();
    for (int first = 0; first < count; first += rotated.atOnce()) {
      List<Fit> some = List.copyOf(fits.subList(first, Math.min(count, first + rotated.atOnce())));
      stretches.add(() -> restored(rotated, some));
    }
    if (count == grid.length) {
      return Either.right(stretches);
    }
    stretches.add(() -> fits.subList(count, grid.length));
    return reached
        .map(rotated.widen())
        .flatMap(point -> descend(full, grid, point, false))
        .map(last -> stretches);
  }

  private static List<Fit> restored(Regression.Rotated rotated, List<Fit> some) {
    Iterator<Coefficients> models =
        rotated.restore().apply(some.stream().map(Fit::coefficients).toList()).iterator();
    List<Fit> restored = new ArrayList<>();
    for (Fit fit : some) {
      restored.add(new Fit(fit.lambda(), models.next(), fit.verdict(), fit.explainedDeviance()));
    }
    return restored;
  }

  /**
   * Solves the λ that are still to do, and returns the last point.
   *
   * @param provisional whether to stop short of a λ that stalls or is 0, and leave it to the full
   *     data
   */
  private Either<Failure, SparseVector> descend(
      Regression regression, double[] grid, SparseVector start, boolean provisional) {
    SparseVector point = start;
    SolveLoop loop = null;
    while (fits.size() < grid.length && !(provisional && grid[fits.size()] == 0)) {
      double lambda = grid[fits.size()];
      Problem problem = regression.at(lambda, session.options().tolerance);
      // Without a penalty the problem is of another kind, which a solver may refuse.
      if (loop == null || lambda == 0) {
        Either<Failure, SolverChoice> choice = SolverChoice.requested(session, problem);
        if (choice.isLeft()) {
          return Either.left(choice.getLeft());
        }
        loop = SolveLoop.of(session, choice.get(), point, traced);
      }
      Either<Failure, Solution> solved = loop.solve(problem);
      Either<Failure, Fit> fit =
          solved.flatMap(
              solution ->
                  relax
                      ? relaxed(regression, lambda, solution)
                      : Either.right(
                          fit(regression, lambda, lambda, solution.point(), solution.verdict())));
      if (fit.isLeft()) {
        return Either.left(fit.getLeft());
      }
      if (provisional && fit.get().verdict().status() == Status.STALLED) {
        break;
      }
      point = solved.get().point();
      fits.add(fit.get());
      session.advance(1);
    }
    return Either.right(point);
  }

  /** The refit has the certificate, but counts as converged only if the selection did too. */
  private Either<Failure, Fit> relaxed(Regression regression, double lambda, Solution selection) {
    Restriction restriction = regression.restrictTo(selection.point(), session.options().tolerance);
    Verdict first = selection.verdict();
    return refit(regression, restriction, selection.point())
        .map(
            refit -> {
              Verdict second = refit.verdict();
              Verdict both =
                  new Verdict(
                      first.solver(),
                      first.converged() ? second.status() : first.status(),
                      second.objective(),
                      second.gap(),
                      second.tolerance(),
                      first.iterations() + second.iterations(),
                      first.counts());
              return fit(regression, lambda, 0, restriction.widen(refit.point()), both);
            });
  }

  /** One support has one refit: a second would differ within the tolerance, and break a tie. */
  private Either<Failure, Solution> refit(
      Regression regression, Restriction restriction, SparseVector start) {
    if (last != null
        && last.solution().verdict().converged()
        && last.regression().equals(regression)
        && Arrays.equals(last.variables(), restriction.variables())) {
      return Either.right(last.solution());
    }
    return SolverChoice.best(session, restriction.problem())
        .flatMap(
            choice ->
                SolveLoop.auxiliary(
                        session, choice, restriction.narrow(start), session.options().tolerance)
                    .solve(restriction.problem()))
        .peek(solution -> last = new Refit(regression, restriction.variables(), solution));
  }

  private static Fit fit(
      Regression regression, double lambda, double applied, SparseVector point, Verdict verdict) {
    return new Fit(
        lambda,
        regression.coefficients(point),
        verdict,
        regression.explained(point, applied, verdict.objective()));
  }
}
