package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.internal.solve.Checks;
import org.lariat.linalg.internal.PreparedMatrix;
import org.lariat.linalg.internal.Vectors;
import org.lariat.problems.internal.family.Criterion;
import org.lariat.problems.internal.model.Sample;

/** Fits the path once for each fold and once on all rows, in parallel. */
public final class CrossValidator {
  /** The share of the heap that the folds' own copies of the features may take together. */
  private static final double HEAP_FOR_COPIES = 0.25;

  private static final int MOST_BYTES_PER_ENTRY = Double.BYTES + Integer.BYTES;

  private final Modelling job;
  private final double[] grid;
  private final List<Fold> folds;
  private final Criterion criterion;

  private record Outcome<T>(List<Model> path, List<T> folds) {}

  private CrossValidator(Modelling job, double[] grid, List<Fold> folds) {
    this.job = job;
    this.grid = grid;
    this.folds = folds;
    criterion = Measures.of(job.spec.family(), job.options.measure).orElseThrow();
  }

  /**
   * The cross-validation, or the failure of the first fold that has one. Whatever can be checked
   * without a fit is checked before the first.
   */
  public static Either<Failure, CrossValidation> run(Modelling job) {
    return new Checks()
        .that(
            Measures.of(job.spec.family(), job.options.measure).isPresent(),
            "option measure: AUC and the error rate need two classes; use family binomial")
        .then(() -> Folds.of(job))
        .map(split -> split.stream().map(rows -> new Fold(job, rows)).toList())
        .flatMap(CrossValidator::checked)
        .flatMap(
            folds -> job.grid().flatMap(grid -> new CrossValidator(job, grid, folds).validate()));
  }

  private static Either<Failure, List<Fold>> checked(List<Fold> folds) {
    for (int f = 0; f < folds.size(); f++) {
      Optional<Failure> fault = folds.get(f).fault();
      if (fault.isPresent()) {
        return Either.left(FoldResult.blame(fault.get(), f + 1, folds.size()));
      }
    }
    return Either.right(folds);
  }

  private Either<Failure, CrossValidation> validate() {
    job.session.expect(grid.length * (folds.size() + 1));
    if (criterion instanceof Criterion.Pairwise pairwise
        && folds.stream().anyMatch(Fold::holdsOneResponse)) {
      return fitAll(f -> folds.get(f).fit(folds.get(f).prepared(), grid))
          .map(all -> PooledAuc.of(job, pairwise, all.path(), folds, all.folds()));
    }
    double[] shares = folds.stream().mapToDouble(Fold::share).toArray();
    return fitAll(this::score)
        .flatMap(all -> ErrorCurve.of(all.path(), shares, all.folds(), job.options));
  }

  private Either<Failure, FoldResult> score(int f) {
    Fold fold = folds.get(f);
    Sample prepared = fold.prepared();
    return fold.fit(prepared, grid)
        .flatMap(
            fits ->
                new HeldOut(prepared, fold.heldOut())
                    .scores(criterion, fits)
                    .map(scores -> FoldResult.of(f + 1, scores, fits)));
  }

  private <T> Either<Failure, Outcome<T>> fitAll(IntFunction<Either<Failure, T>> fitFold) {
    AtomicReference<Either<Failure, List<Model>>> path = new AtomicReference<>();
    AtomicReferenceArray<Either<Failure, T>> results = new AtomicReferenceArray<>(folds.size());
    forEachTask(
        folds.size() + 1,
        task -> {
          if (task == 0) {
            path.set(job.models(grid));
          } else {
            results.set(
                task - 1,
                fitFold
                    .apply(task - 1)
                    .mapLeft(failure -> FoldResult.blame(failure, task, folds.size())));
          }
        });
    List<Either<Failure, T>> outcomes =
        IntStream.range(0, folds.size()).mapToObj(results::get).toList();
    return Objects.requireNonNull(path.get())
        .flatMap(
            models ->
                Either.sequenceRight(outcomes).map(all -> new Outcome<>(models, all.asJava())));
  }

  /** Runs tasks in parallel, but no more at once than the heap has room for prepared copies. */
  private void forEachTask(int count, IntConsumer task) {
    double room =
        HEAP_FOR_COPIES
            * (double) Runtime.getRuntime().maxMemory()
            / (MOST_BYTES_PER_ENTRY * (double) job.sample.features().entries());
    boolean copies = PreparedMatrix.behind(job.data.features()).isPresent();
    int atOnce = copies ? (int) Vectors.clip(room, 1, count) : count;
    for (int done = 0; done < count; done += atOnce) {
      int first = done;
      job.session.workers().forEach(Math.min(atOnce, count - done), k -> task.accept(first + k));
    }
  }
}
