package org.lariat.internal.streaming;

import io.vavr.control.Either;
import java.util.List;
import java.util.Objects;
import org.lariat.CrossValidation;
import org.lariat.Lariat;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.internal.model.ErrorCurve;
import org.lariat.internal.model.FittedModel;
import org.lariat.internal.model.Fitting;
import org.lariat.internal.model.Grid;
import org.lariat.internal.model.ModelOptions;
import org.lariat.internal.model.Provenance;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.Session;
import org.lariat.linalg.internal.ColumnSums;
import org.lariat.linalg.internal.RowWeights;

/**
 * Serves a request from a {@link Reduction}, with the grid, models and rules of data in memory.
 *
 * @param source what reads the data, once for each run of the request
 */
public record ReducedFitting(Reduction.Source source) implements Fitting {
  private static final int DEFAULT_FOLDS = 10;

  @Override
  public Either<Failure, Model> fit(Session session, ModelOptions options) {
    return options
        .check()
        .then(() -> source.reduce(session, options, 0))
        .flatMap(
            data ->
                options
                    .lambda(data::lambdaMax)
                    .flatMap(lambda -> solve(session, data, new double[] {lambda}))
                    .map(paths -> models(session, options, data, paths).get(0)));
  }

  @Override
  public Either<Failure, List<Model>> path(Session session, ModelOptions options) {
    return options
        .check()
        .then(() -> source.reduce(session, options, 0))
        .flatMap(
            data ->
                solveGrid(session, options, data)
                    .map(paths -> models(session, options, data, paths)));
  }

  @Override
  public Either<Failure, CrossValidation> crossValidate(Session session, ModelOptions options) {
    return options
        .check()
        .that(
            options.measure == CrossValidation.Measure.DEVIANCE,
            "option measure: data that is not held in memory is scored by its deviance only")
        .then(
            () ->
                source.reduce(
                    session, options, Objects.requireNonNullElse(options.folds, DEFAULT_FOLDS)))
        .flatMap(
            data ->
                new Checks()
                    .that(
                        options.folds == null || options.folds <= counted(data),
                        "folds",
                        "at most the " + counted(data) + " rows",
                        options.folds)
                    .that(
                        data.folds().size() >= 2,
                        "cross-validation needs rows in at least 2 different folds")
                    .then(() -> solveGrid(session, options, data))
                    .flatMap(
                        paths ->
                            ErrorCurve.of(
                                models(session, options, data, paths),
                                shares(data),
                                paths.folds(),
                                options)));
  }

  private static Either<Failure, Reduction.Paths> solveGrid(
      Session session, ModelOptions options, Reduction data) {
    return Grid.of(options, data, counted(data) < data.schema().features().size())
        .flatMap(grid -> solve(session, data, grid));
  }

  private static Either<Failure, Reduction.Paths> solve(
      Session session, Reduction data, double[] grid) {
    int folds = data.folds().size();
    session.expect(grid.length * (folds == 1 ? 1 : folds + 1));
    return data.solve(grid);
  }

  private static List<Model> models(
      Session session, ModelOptions options, Reduction data, Reduction.Paths paths) {
    Provenance provenance =
        new Provenance(
            data.schema(),
            data.family(),
            options.describe(session.options()),
            data.rows(),
            Lariat.version());
    return paths.fits().stream().<Model>map(fit -> new FittedModel(provenance, fit)).toList();
  }

  private static long counted(Reduction data) {
    return data.folds().stream().mapToLong(ColumnSums::rows).sum();
  }

  private static double[] shares(Reduction data) {
    return RowWeights.of(data.folds().stream().mapToDouble(ColumnSums::weight).toArray()).shares();
  }
}
