package org.lariat.internal.streaming;

import io.vavr.control.Either;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.internal.model.FoldResult;
import org.lariat.internal.model.ModelOptions;
import org.lariat.internal.model.TwinLevels;
import org.lariat.internal.solve.Session;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.ColumnSums;
import org.lariat.linalg.internal.GramSums;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.RidgeScale;

/** Least squares from each fold's Gram sums: no path or cross-validation needs the rows again. */
public final class GramReduced implements Reduction {
  private final Session session;
  private final ModelOptions options;
  private final Schema schema;
  private final ModelSpec spec;
  private final long rows;
  private final List<GramSums> folds;
  private final GramProblem whole;
  private IntFunction<Split> splits;

  /** The sums that one fold is fitted to, and those that it is scored on. */
  record Split(GramSums training, GramSums heldOut) implements TwinLevels.Rows {
    @Override
    public boolean varies(int feature) {
      return training.margins().deviation(feature) > 0;
    }

    @Override
    public boolean sumToOne(int first, int second, double tolerance) {
      double mean = training.margins().mean(first) + training.margins().mean(second);
      double variance = training.variance(new int[] {first, second}, new double[] {1, 1});
      return Math.hypot(mean - 1, Math.sqrt(variance)) <= tolerance;
    }
  }

  private GramReduced(
      Session session,
      ModelOptions options,
      Schema schema,
      ModelSpec spec,
      long rows,
      List<GramSums> folds,
      GramProblem whole) {
    this.session = session;
    this.options = options;
    this.schema = schema;
    this.spec = spec;
    this.rows = rows;
    this.folds = folds;
    this.whole = whole;
    this.splits = fold -> new Split(allBut(folds, fold), folds.get(fold));
  }

  /**
   * Factors the sums of all rows.
   *
   * @param spec with the squared loss
   * @param folds at least one
   */
  public static Either<Failure, Reduction> of(
      Session session,
      ModelOptions options,
      Schema schema,
      ModelSpec spec,
      long rows,
      List<GramSums> folds) {
    return Either.narrow(ofSums(session, options, schema, spec, rows, folds));
  }

  static Either<Failure, GramReduced> ofSums(
      Session session,
      ModelOptions options,
      Schema schema,
      ModelSpec spec,
      long rows,
      List<GramSums> folds) {
    return GramProblem.of(session, options, spec, allBut(folds, -1))
        .map(whole -> new GramReduced(session, options, schema, spec, rows, folds, whole));
  }

  /** Gives each fold sums of its own, in place of those of the others, and returns this. */
  GramReduced withSplits(List<Split> own) {
    splits = own::get;
    return this;
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Family family() {
    return spec.family();
  }

  @Override
  public long rows() {
    return rows;
  }

  @Override
  public List<ColumnSums> folds() {
    return folds.stream().map(GramSums::margins).toList();
  }

  @Override
  public Either<Failure, Double> lambdaMax() {
    return whole.landmarks().lambdaMax();
  }

  @Override
  public RidgeScale ridgeScale() {
    return whole.landmarks().ridgeScale();
  }

  @Override
  public Either<Failure, Paths> solve(double[] grid) {
    return whole
        .solve(grid, true)
        .flatMap(fits -> validate(grid).map(results -> new Paths(fits, results)));
  }

  private Either<Failure, List<FoldResult>> validate(double[] grid) {
    int count = folds.size() == 1 ? 0 : folds.size();
    AtomicReferenceArray<Either<Failure, FoldResult>> results = new AtomicReferenceArray<>(count);
    session.workers().forEach(count, fold -> results.set(fold, validate(grid, fold)));
    return Either.sequenceRight(IntStream.range(0, count).mapToObj(results::get).toList())
        .map(all -> all.asJava());
  }

  private Either<Failure, FoldResult> validate(double[] grid, int fold) {
    Split split = splits.apply(fold);
    return GramProblem.of(session, options, spec, split.training())
        .flatMap(problem -> problem.solve(grid, false))
        .map(fits -> TwinLevels.share(fits, split, schema, spec))
        .map(
            fits ->
                FoldResult.of(
                    fold + 1,
                    fits.stream()
                        .mapToDouble(
                            fit -> GramProblem.squaredError(fit.coefficients(), split.heldOut()))
                        .toArray(),
                    fits))
        .mapLeft(failure -> FoldResult.blame(failure, fold + 1, folds.size()));
  }

  /** Adds up the rest, since taking a fold from the total would cancel. */
  private static GramSums allBut(List<GramSums> folds, int excluded) {
    List<GramSums> kept =
        IntStream.range(0, folds.size()).filter(k -> k != excluded).mapToObj(folds::get).toList();
    GramSums total = kept.get(0).copy();
    kept.subList(1, kept.size()).forEach(total::add);
    return total;
  }
}
