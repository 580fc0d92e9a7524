package org.lariat.internal.sums;

import io.vavr.Lazy;
import io.vavr.control.Either;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.internal.diagnosis.DependenceNotes;
import org.lariat.internal.fitted.Fit;
import org.lariat.internal.fitted.FittedModel;
import org.lariat.internal.fitted.Provenance;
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
  private final List<GramSums> folds;

  /**
   * Each fold's training rows and then its own, if folds have features of their own; else empty.
   */
  private final List<GramSums> prepared;

  private GramFitter(
      ModelRun run,
      Census census,
      Regression whole,
      List<GramSums> folds,
      List<GramSums> prepared) {
    super(run, census, whole);
    this.folds = folds;
    this.prepared = prepared;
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
                GramReduction.of(GramSums.allBut(folds, -1), run.spec(), run.session().workers())
                    .flatMap(
                        whole ->
                            prepared(passes)
                                .map(own -> new GramFitter(run, census, whole, folds, own))));
  }

  private static Either<Failure, List<GramSums>> prepared(Passes passes) {
    return passes.sumPrepared(new FoldGrams()).map(GramFitter::inOrder);
  }

  @Override
  protected Split split(int fold) {
    return prepared.isEmpty()
        ? new GramSplit(run, GramSums.allBut(folds, fold), folds.get(fold))
        : new GramSplit(run, prepared.get(2 * fold), prepared.get(2 * fold + 1));
  }

  @Override
  protected List<Model> models(Provenance provenance, List<Fit> fits) {
    List<List<String>> notes =
        DependenceNotes.ofSums(
            run.schema(), run.spec(), Lazy.of(() -> GramSums.allBut(folds, -1)), fits);
    return IntStream.range(0, fits.size())
        .<Model>mapToObj(k -> new FittedModel(provenance, fits.get(k), notes.get(k)))
        .toList();
  }

  private static List<GramSums> inOrder(SortedMap<Integer, GramSums> byFold) {
    return List.copyOf(byFold.values());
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
