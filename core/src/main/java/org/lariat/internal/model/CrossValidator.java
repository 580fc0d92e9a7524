package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.internal.solve.Checks;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.internal.Vectors;

/**
 * Fits the path once for each fold and once on all rows, in parallel. A fold is the same matrix
 * with weight 0 on its held-out rows, so nothing is copied and each is standardised on its own.
 */
public final class CrossValidator {
  private final Modelling job;
  private final double[] grid;
  private final List<int[]> folds;

  private CrossValidator(Modelling job, double[] grid, List<int[]> folds) {
    this.job = job;
    this.grid = grid;
    this.folds = folds;
  }

  /** The cross-validation, or the failure of the first fold that has one. */
  public static Either<Failure, CrossValidation> run(Modelling job) {
    return new Checks()
        .that(
            job.options.measure == CrossValidation.Measure.DEVIANCE || job.spec.loss().classifies(),
            "option measure: AUC and the error rate need two classes; use family binomial")
        .then(() -> Folds.of(job))
        .flatMap(
            folds -> job.grid().flatMap(grid -> new CrossValidator(job, grid, folds).validate()));
  }

  private Either<Failure, CrossValidation> validate() {
    job.session.expect(grid.length * (folds.size() + 1));
    AtomicReference<Either<Failure, List<Model>>> path = new AtomicReference<>();
    AtomicReferenceArray<Either<Failure, FoldResult>> results =
        new AtomicReferenceArray<>(folds.size());
    job.session
        .workers()
        .forEach(
            folds.size() + 1,
            task -> {
              if (task == 0) {
                path.set(job.models(grid));
              } else {
                results.set(task - 1, fold(task));
              }
            });
    List<Either<Failure, FoldResult>> outcomes =
        IntStream.range(0, folds.size()).mapToObj(results::get).toList();
    return Objects.requireNonNull(path.get())
        .flatMap(
            models -> Either.sequenceRight(outcomes).map(all -> summarise(models, all.asJava())));
  }

  private Either<Failure, FoldResult> fold(int number) {
    int[] heldOut = folds.get(number - 1);
    double[] weights = job.sample.weights().shares().clone();
    Arrays.stream(heldOut).forEach(i -> weights[i] = 0);
    return job.regression
        .withWeights(RowWeights.of(weights), job.session.workers())
        .flatMap(
            regression ->
                new PathSolver(job.session, regression, job.options.relax, false)
                    .solve(grid, regression.nullPoint()))
        .flatMap(
            fits ->
                new HeldOut(job.sample, heldOut)
                    .scores(job.spec, job.options.measure, fits)
                    .map(scores -> FoldResult.of(number, scores, fits)))
        .mapLeft(failure -> FoldResult.blame(failure, number, folds.size()));
  }

  private CrossValidation summarise(List<Model> path, List<FoldResult> results) {
    double[] shares =
        folds.stream()
            .mapToDouble(
                rows -> Arrays.stream(Vectors.gather(job.sample.weights().shares(), rows)).sum())
            .toArray();
    return ErrorCurve.of(path, shares, results, job.options);
  }
}
