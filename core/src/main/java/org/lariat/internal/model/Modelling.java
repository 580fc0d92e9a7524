package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.internal.fitted.FittedModel;
import org.lariat.internal.fitted.Provenance;
import org.lariat.internal.fitted.Version;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.Session;

/** What a fit, a path and a cross-validation are, wherever the rows are kept. */
public record Modelling(Session session, ModelOptions options, Fitter.Source source) {
  private static final int DEFAULT_FOLDS = 10;

  /** The model at the options' one λ. */
  public Either<Failure, Model> fit() {
    return with(
        0,
        data ->
            options
                .lambda(data::lambdaMax)
                .flatMap(lambda -> solve(data, new double[] {lambda}))
                .map(paths -> models(data, paths).get(0)));
  }

  /** The models along the options' grid. */
  public Either<Failure, List<Model>> path() {
    return with(0, data -> solveGrid(data).map(paths -> models(data, paths)));
  }

  /** The held-out error along that grid. Whatever can be checked without a fit is checked first. */
  public Either<Failure, CrossValidation> crossValidate() {
    return with(
        Objects.requireNonNullElse(options.folds, DEFAULT_FOLDS),
        data -> checkFolds(data).flatMap(this::solveGrid).flatMap(paths -> curve(data, paths)));
  }

  private <T> Either<Failure, T> with(int folds, Function<Fitter, Either<Failure, T>> job) {
    return options
        .check()
        .then(() -> source.open(session, options, folds))
        .flatMap(job)
        .mapLeft(failure -> source.explain(failure, session, options));
  }

  private Either<Failure, Fitter> checkFolds(Fitter data) {
    Census census = data.census;
    return new Checks()
        .require(
            census.counted() >= 2,
            "cross-validation needs at least 2 rows; fit with ",
            Mention.option("lambda"),
            " instead")
        .that(
            census.ownFolds() || options.folds == null || options.folds <= census.counted(),
            "folds",
            "at most the " + census.counted() + " rows",
            options.folds)
        .require(census.folds() > 0, "cross-validation needs rows in at least 2 different folds")
        .then(() -> firstFault(data).map(Either::<Failure, Fitter>left).orElse(Either.right(data)));
  }

  private static Optional<Failure> firstFault(Fitter data) {
    int folds = data.census.folds();
    return IntStream.range(0, folds)
        .mapToObj(f -> data.fault(f).map(fault -> FoldResult.blame(fault, f + 1, folds)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Either<Failure, Fitter.Paths> solveGrid(Fitter data) {
    boolean wide = data.census.counted() < data.run.schema().features().size();
    return Grid.of(options, data, wide).flatMap(grid -> solve(data, grid));
  }

  private Either<Failure, Fitter.Paths> solve(Fitter data, double[] grid) {
    session.expect(grid.length * (data.census.folds() + 1));
    return data.solve(grid);
  }

  private List<Model> models(Fitter data, Fitter.Paths paths) {
    List<Model> models =
        data.models(
            new Provenance(
                data.run.schema(),
                data.run.spec().family(),
                options.describe(session.options()),
                data.census.rows(),
                Version.NUMBER),
            paths.fits());
    List<String> notes = session.blame().notes();
    return notes.isEmpty()
        ? models
        : models.stream().<Model>map(model -> ((FittedModel) model).noting(notes)).toList();
  }

  private Either<Failure, CrossValidation> curve(Fitter data, Fitter.Paths paths) {
    List<Model> path = models(data, paths);
    return data.pooled(path, paths.folds())
        .map(Either::<Failure, CrossValidation>right)
        .orElseGet(() -> ErrorCurve.of(path, data.census.foldShares(), paths.folds(), options));
  }
}
