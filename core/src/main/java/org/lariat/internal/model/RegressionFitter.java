package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.List;
import java.util.OptionalDouble;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.api.SparseVector;
import org.lariat.internal.fitted.Fit;
import org.lariat.internal.solve.SolveLoop;
import org.lariat.internal.solve.SolverChoice;
import org.lariat.problems.internal.model.Regression;
import org.lariat.problems.internal.model.Restriction;
import org.lariat.problems.internal.model.RidgeScale;

/**
 * Fits by the ordinary solvers, wherever a set of training rows can be posed as a {@link
 * Regression}. The path on all rows and those of the folds are solved in parallel.
 */
public abstract class RegressionFitter extends Fitter {
  /** λmax must be exact, so the unpenalised fit behind it is pushed to the limit of precision. */
  private static final double UNPENALISED_TOLERANCE = 1e-13;

  final Regression regression;
  private SparseVector start;

  /** One fold's training rows and held-out rows. */
  public interface Split extends TwinLevels.Rows {
    /** The regression on the training rows. */
    Either<Failure, Regression> regression();

    /** How its path does on the held-out rows. Folds are numbered from 1. */
    Either<Failure, FoldResult> score(int number, List<Fit> path);
  }

  /** A fitter whose regression on all rows is this. */
  protected RegressionFitter(ModelRun run, Census census, Regression regression) {
    super(run, census);
    this.regression = regression;
    this.start = regression.nullPoint();
  }

  /** A fold, counted from 0. It may be large, and is dropped once it has been scored. */
  protected abstract Split split(int fold);

  /** How many paths there is room to solve at once. */
  int pathsAtOnce() {
    return Integer.MAX_VALUE;
  }

  @Override
  protected Either<Failure, Paths> solve(double[] grid) {
    return run.session()
        .inParallel(census.folds() + 1, pathsAtOnce(), task -> solve(grid, task))
        .map(
            parts ->
                new Paths(
                    parts.get(0).fits(),
                    parts.stream().flatMap(part -> part.folds().stream()).toList()));
  }

  /** The part of the answer that comes from all rows if the number is 0, or else from that fold. */
  private Either<Failure, Paths> solve(double[] grid, int number) {
    if (number == 0) {
      return new PathSolver(run.session(), regression, run.spec().relax(), true)
          .solve(grid, start)
          .map(fits -> new Paths(fits, List.of()));
    }
    Split split = split(number - 1);
    return split
        .regression()
        .flatMap(
            own ->
                new PathSolver(run.session(), own, run.spec().relax(), false)
                    .stretches(grid, own.nullPoint()))
        .flatMap(stretches -> score(split, number, stretches))
        .bimap(
            failure -> FoldResult.blame(failure, number, census.folds()),
            result -> new Paths(List.of(), List.of(result)));
  }

  private Either<Failure, FoldResult> score(
      Split split, int number, List<PathSolver.Stretch> stretches) {
    Either<Failure, FoldResult> total = Either.right(FoldResult.NONE);
    for (PathSolver.Stretch stretch : stretches) {
      total =
          total.flatMap(
              before ->
                  split
                      .score(
                          number, TwinLevels.share(stretch.fits(), split, run.schema(), run.spec()))
                      .map(before::followedBy));
    }
    return total;
  }

  @Override
  public RidgeScale ridgeScale() {
    return regression.ridgeScale();
  }

  @Override
  public Either<Failure, Double> lambdaMax() {
    return unpenalisedFit()
        .flatMap(
            point -> {
              start = point;
              OptionalDouble max = regression.lambdaMax(point);
              return max.isPresent()
                  ? Either.right(max.getAsDouble())
                  : Either.left(
                      run.session()
                          .blame()
                          .audit(regression.at(1), point, 0, true, false)
                          .orElseGet(this::noLambdaMax));
            });
  }

  private Failure noLambdaMax() {
    return Failure.of(
        Failure.Kind.INVALID_INPUT,
        "penalty "
            + run.options().penalty
            + " has no lambda at which every coefficient is zero; give ",
        Mention.option("lambda"),
        " or ",
        new Mention(Mention.Subject.OPTION, "lambdas", "lambdas"));
  }

  private Either<Failure, SparseVector> unpenalisedFit() {
    if (!regression.hasUnpenalisedFeatures()) {
      return Either.right(start);
    }
    Restriction restriction = regression.restrictTo(start, UNPENALISED_TOLERANCE);
    return SolverChoice.best(run.session(), restriction.problem())
        .flatMap(
            choice ->
                SolveLoop.auxiliary(
                        run.session(), choice, restriction.narrow(start), UNPENALISED_TOLERANCE)
                    .solve(restriction.problem()))
        .map(solution -> restriction.widen(solution.point()));
  }
}
