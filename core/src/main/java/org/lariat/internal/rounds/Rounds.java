package org.lariat.internal.rounds;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.internal.model.Census;
import org.lariat.internal.model.Fitter;
import org.lariat.internal.model.FoldResult;
import org.lariat.internal.model.ModelRun;
import org.lariat.internal.rows.Passes;
import org.lariat.internal.solve.Checks;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.SummedLoss;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.Regression;
import org.lariat.problems.internal.model.RidgeScale;

/** Solves a grid in many passes. Each serves every fold, and several λ of each. */
public final class Rounds extends Fitter {
  private static final int MOST_LAMBDAS_AT_ONCE = 10;

  /** The gradients of one round hold about this many numbers at most, unless one a fold is more. */
  private static final int NUMBERS_PER_ROUND = 1 << 21;

  /** L-BFGS keeps some 25 vectors for each λ, which is 3 times what is allowed for any sum. */
  private static final int HISTORY_COPIES = 3;

  /** A working set of k costs k³ to factor, which may reach this many times a gradient's cost. */
  private static final double FACTORING_PER_GRADIENT = 30;

  private static final int AFFORDABLE_WORKING_SET = 512;

  private final Passes.Resident rows;
  private final Scaling scaling;
  private final long entries;

  /** All rows, and then all but each fold. */
  private final List<TrainingSet> sets;

  /** The null model of each, once the second pass has been made. */
  private final List<Evaluation> origins = new ArrayList<>();

  /** The first measured the columns. */
  private long passes = 1;

  private Rounds(ModelRun run, Passes.Resident rows, Census census, FoldMoments moments) {
    super(run, census);
    this.rows = rows;
    ModelSpec spec = run.spec();
    entries = moments.entries;
    scaling =
        new Scaling(
            moments.without(null), spec.intercept(), SummedLoss.of(spec.family()).orElseThrow());
    sets =
        moments.heldOut().stream()
            .map(fold -> new TrainingSet(moments, fold, scaling, spec.standardize()))
            .toList();
  }

  /** Measures the columns and the null models. */
  public static Either<Failure, Fitter> of(ModelRun run, Passes.Resident rows) {
    if (!hasDualBound(run.spec())) {
      return Either.left(
          Failure.unsupported(
              "many passes over the rows fit only a plain elastic net, of family gaussian or binomial"));
    }
    rows.keep();
    return rows.sum(new FoldMoments.Measuring())
        .flatMap(
            moments ->
                Census.of(moments.byFold.values(), rows.weightless())
                    .flatMap(
                        census ->
                            checkClasses(run, moments)
                                .then(() -> new Rounds(run, rows, census, moments).findOrigins())));
  }

  /** Whether {@link SummedObjective#lowerBound} holds for the request's objective. */
  private static boolean hasDualBound(ModelSpec spec) {
    return SummedLoss.of(spec.family()).isPresent()
        && spec.setsOnly(
            Set.of(
                ModelSpec.FAMILY,
                ModelSpec.NAMES,
                ModelSpec.ALPHA,
                ModelSpec.INTERCEPT,
                ModelSpec.STANDARDIZE));
  }

  private static Checks checkClasses(ModelRun run, FoldMoments moments) {
    Checks checks = new Checks();
    for (Integer fold :
        run.spec().family().classes() > 0 ? moments.heldOut() : List.<Integer>of()) {
      checks.require(
          moments.without(fold).deviation(run.schema().features().size()) > 0,
          "column \""
              + run.schema().response()
              + "\" holds one class only"
              + (fold == null ? "" : " outside fold " + fold)
              + ", and family binomial needs both 0 and 1");
    }
    return checks;
  }

  private Either<Failure, Fitter> findOrigins() {
    return pass(sets.stream().map(set -> set.query(set.nullModel(), null)).toList())
        .flatMap(
            sums -> {
              for (int k = 0; k < sums.size(); k++) {
                origins.add(sets.get(k).point(sets.get(k).nullModel(), sums.get(k)));
              }
              return new Checks()
                  .require(
                      Double.isFinite(origins.get(0).loss()),
                      "column \""
                          + run.schema().response()
                          + "\" has values too large to square; rescale it")
                  .then(this::checkCurvatures);
            });
  }

  private Either<Failure, Fitter> checkCurvatures() {
    for (int j = 0; j < scaling.features(); j++) {
      if (!Double.isFinite(sets.get(0).curvatures[j])) {
        return Either.left(
            Failure.of(
                Failure.Kind.INVALID_INPUT,
                "feature ",
                Mention.column(run.schema().features().get(j)),
                " has values too large to square; standardise, or rescale it"));
      }
    }
    return Either.right(this);
  }

  @Override
  public Either<Failure, Double> lambdaMax() {
    double pull = Vectors.maxAbs(Arrays.copyOf(origins.get(0).gradient(), scaling.features()));
    double alpha = run.spec().alpha();
    return Either.right(pull / (alpha > 0 ? alpha : Regression.LEAST_ALPHA));
  }

  @Override
  public RidgeScale ridgeScale() {
    TrainingSet all = sets.get(0);
    RidgeScale tangent = RidgeScale.of(Arrays.copyOf(all.curvatures, all.features));
    // At a likelihood's null model the mean of ℓ′² is that of ℓ″, which the curvatures already
    // hold.
    return all.quadratic ? tangent : tangent.curved(1, 1 / (2 * origins.get(0).loss()));
  }

  @Override
  protected Either<Failure, Paths> solve(double[] grid) {
    if (grid[grid.length - 1] == 0 && lambdaMax().get() > 0) {
      return Either.left(
          Failure.unsupported(
              "lambda 0 has no duality gap with family binomial, or with too many features for a Gram matrix; give a small positive value"));
    }
    List<PathDescent> paths = IntStream.range(0, sets.size()).mapToObj(k -> path(k, grid)).toList();
    Either<Failure, Boolean> more = Either.right(true);
    while (more.contains(true)) {
      more =
          run.session()
              .inParallel(paths.size(), paths.size(), k -> paths.get(k).ask(passes))
              .flatMap(asked -> answer(paths, asked));
    }
    return more.map(
        done ->
            new Paths(
                paths.get(0).fits(),
                IntStream.range(1, paths.size())
                    .mapToObj(k -> FoldResult.of(k, paths.get(k).scores(), paths.get(k).fits()))
                    .toList()));
  }

  private PathDescent path(int set, double[] grid) {
    long numbers = rows.largestSum() / Double.BYTES / sets.size();
    long lambdas =
        Math.min(NUMBERS_PER_ROUND / sets.size(), numbers / HISTORY_COPIES)
            / (scaling.features() + 1L);
    double fitting = Math.min(rows.widestGram(), Math.sqrt(2.0 * numbers));
    double affordable =
        Math.max(AFFORDABLE_WORKING_SET, Math.cbrt(FACTORING_PER_GRADIENT * (double) entries));
    return new PathDescent(
        run.session(),
        Arrays.stream(grid)
            .mapToObj(
                lambda ->
                    new SummedObjective(
                        sets.get(set), origins.get(set), lambda, run.spec().alpha()))
            .toList(),
        new PathDescent.Allowance(
            (int) Math.max(1, Math.min(MOST_LAMBDAS_AT_ONCE, lambdas)),
            (int) Math.min(fitting, affordable)));
  }

  /** Answers all the paths in one pass, and says whether any had something to ask. */
  private Either<Failure, Boolean> answer(List<PathDescent> paths, List<List<Query>> asked) {
    List<Query> queries = new ArrayList<>();
    int[] starts = new int[paths.size() + 1];
    for (int k = 0; k < paths.size(); k++) {
      queries.addAll(asked.get(k));
      starts[k + 1] = queries.size();
    }
    if (queries.isEmpty()) {
      return Either.right(false);
    }
    return pass(queries)
        .map(
            sums -> {
              IntConsumer tell = k -> paths.get(k).hear(sums.subList(starts[k], starts[k + 1]));
              run.session().workers().forEach(paths.size(), tell);
              return true;
            });
  }

  private Either<Failure, List<QuerySums>> pass(List<Query> queries) {
    passes++;
    return rows.sum(new Round(scaling, queries));
  }
}
