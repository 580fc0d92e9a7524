package org.lariat.internal.sums;

import io.vavr.control.Either;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.internal.fitted.Fit;
import org.lariat.internal.model.Census;
import org.lariat.internal.model.Fitter;
import org.lariat.internal.model.FoldResult;
import org.lariat.internal.model.ModelRun;
import org.lariat.internal.model.RegressionFitter;
import org.lariat.internal.rows.Passes;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.GramSums;
import org.lariat.problems.internal.model.GramReduction;
import org.lariat.problems.internal.model.Regression;

/** Least squares from each fold's Gram sums: no path or cross-validation needs the rows again. */
final class GramFitter extends RegressionFitter {
  private final IntFunction<Split> splits;

  private GramFitter(ModelRun run, Census census, Regression whole, IntFunction<Split> splits) {
    super(run, census, whole);
    this.splits = splits;
  }

  /** Makes the pass, and factors the sums of all rows. */
  static Either<Failure, Fitter> of(
      Passes passes, Function<Schema, Either<Failure, ModelRun>> runs) {
    return passes
        .sum(new FoldGrams())
        .map(GramFitter::inOrder)
        .flatMap(folds -> runs.apply(passes.schema()).flatMap(run -> of(run, passes, folds)));
  }

  private static Either<Failure, Fitter> of(ModelRun run, Passes passes, List<GramSums> folds) {
    return Census.of(folds.stream().map(GramSums::margins).toList(), passes.weightless())
        .flatMap(
            census ->
                GramReduction.of(allBut(folds, -1), run.spec(), run.session().workers())
                    .flatMap(
                        whole ->
                            splits(run, passes, folds)
                                .map(splits -> new GramFitter(run, census, whole, splits))));
  }

  private static Either<Failure, IntFunction<Split>> splits(
      ModelRun run, Passes passes, List<GramSums> folds) {
    return passes
        .sumPrepared(new FoldGrams())
        .map(
            pass ->
                pass.map(GramFitter::inOrder)
                    .<IntFunction<Split>>map(
                        sides -> f -> new GramSplit(run, sides.get(2 * f), sides.get(2 * f + 1))))
        .orElse(Either.right(f -> new GramSplit(run, allBut(folds, f), folds.get(f))));
  }

  @Override
  protected Split split(int fold) {
    return splits.apply(fold);
  }

  private static List<GramSums> inOrder(SortedMap<Integer, GramSums> byFold) {
    return List.copyOf(byFold.values());
  }

  /** Adds up the rest, since taking a fold from the total would cancel. */
  private static GramSums allBut(List<GramSums> folds, int excluded) {
    List<GramSums> kept =
        IntStream.range(0, folds.size()).filter(k -> k != excluded).mapToObj(folds::get).toList();
    GramSums total = kept.get(0).copy();
    kept.subList(1, kept.size()).forEach(total::add);
    return total;
  }

  private record GramSplit(ModelRun run, GramSums training, GramSums heldOut) implements Split {
    @Override
    public Either<Failure, Regression> regression() {
      return GramReduction.of(training, run.spec(), run.session().workers());
    }

    @Override
    public Either<Failure, FoldResult> score(int number, List<Fit> path) {
      double[] errors =
          path.stream()
              .mapToDouble(fit -> GramReduction.squaredError(fit.coefficients(), heldOut))
              .toArray();
      return Either.right(FoldResult.of(number, errors, path));
    }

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
}
