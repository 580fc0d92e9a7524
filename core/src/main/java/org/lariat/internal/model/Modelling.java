package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.List;
import java.util.OptionalDouble;
import org.lariat.Lariat;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.internal.diagnosis.Diagnosis;
import org.lariat.internal.solve.Session;
import org.lariat.internal.solve.SolveLoop;
import org.lariat.internal.solve.SolverChoice;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.Regression;
import org.lariat.problems.internal.model.Restriction;
import org.lariat.problems.internal.model.RidgeScale;
import org.lariat.problems.internal.model.Sample;

/** A request for a linear model, checked and ready: it finds the grid and fits along it. */
public final class Modelling implements Grid.Landmarks {
  /** λmax must be exact, so the unpenalised fit behind it is pushed to the limit of precision. */
  private static final double UNPENALISED_TOLERANCE = 1e-13;

  final Session session;
  final Dataset data;
  final ModelOptions options;
  final ModelSpec spec;
  final Sample sample;
  final Regression regression;
  private SparseVector start;

  private Modelling(
      Session session,
      Dataset data,
      ModelOptions options,
      ModelSpec spec,
      Sample sample,
      Regression regression) {
    this.session = session;
    this.data = data;
    this.options = options;
    this.spec = spec;
    this.sample = sample;
    this.regression = regression;
    this.start = regression.nullPoint();
  }

  /** Checks the options and the data, and standardises. */
  public static Either<Failure, Modelling> of(Session session, Dataset data, ModelOptions options) {
    return Specs.of(session, data.schema(), options)
        .flatMap(
            spec ->
                Samples.of(data, spec.family()::response)
                    .flatMap(
                        sample ->
                            Regression.of(sample, spec, session.workers())
                                .map(
                                    regression ->
                                        new Modelling(
                                            session, data, options, spec, sample, regression))));
  }

  /**
   * A request on a few rows that stand for the Gram matrix of many.
   *
   * @param gramError the error in each entry of that matrix, relative to its two columns' norms
   */
  public static Either<Failure, Modelling> standIn(
      Session session, Dataset data, ModelOptions options, ModelSpec spec, double gramError) {
    return Samples.of(data, spec.family()::response)
        .flatMap(
            sample ->
                Regression.of(sample, spec, session.workers())
                    .map(
                        regression ->
                            new Modelling(
                                session,
                                data,
                                options,
                                spec,
                                sample,
                                regression.withGramError(gramError))));
  }

  /** The model at the request's one λ. */
  public Either<Failure, Model> fit() {
    Either<Failure, Double> lambda = options.lambda(this::lambdaMax);
    session.expect(1);
    return lambda.flatMap(value -> models(new double[] {value})).map(models -> models.get(0));
  }

  /** The models along the request's grid. */
  public Either<Failure, List<Model>> path() {
    return grid().peek(grid -> session.expect(grid.length)).flatMap(this::models);
  }

  Either<Failure, double[]> grid() {
    return Grid.of(options, this, sample.weights().positive() < sample.features().columns());
  }

  /** The fits along a grid, largest λ first. */
  public Either<Failure, List<Fit>> fits(double[] grid, boolean traced) {
    return new PathSolver(session, regression, spec.relax(), traced).solve(grid, start);
  }

  Either<Failure, List<Model>> models(double[] grid) {
    Schema named = sample.response().describe(data.schema());
    Schema schema =
        sample.offset() != null && named.offset().isEmpty() ? named.withOffset("offset") : named;
    Provenance provenance =
        new Provenance(
            schema,
            spec.family(),
            options.describe(session.options()),
            sample.response().rows(),
            Lariat.version());
    Diagnosis diagnosis = new Diagnosis(sample, spec, data.schema(), spec.relax());
    return fits(grid, true).map(fits -> diagnosis.models(provenance, fits));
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
                      Failure.invalid(
                          "penalty "
                              + options.penalty
                              + " has no lambda at which every coefficient is zero; give option lambda or lambdas"));
            });
  }

  private Either<Failure, SparseVector> unpenalisedFit() {
    if (!regression.hasUnpenalisedFeatures()) {
      return Either.right(start);
    }
    Restriction restriction = regression.restrictTo(start);
    return SolverChoice.best(session, restriction.problem())
        .flatMap(
            choice ->
                SolveLoop.auxiliary(
                        session, choice, restriction.narrow(start), UNPENALISED_TOLERANCE)
                    .solve(restriction.problem()))
        .map(solution -> restriction.widen(solution.point()));
  }
}
