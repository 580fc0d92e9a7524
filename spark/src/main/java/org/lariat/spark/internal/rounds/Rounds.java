package org.lariat.spark.internal.rounds;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;
import org.lariat.internal.model.FoldResult;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.Session;
import org.lariat.internal.streaming.Reduction;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.ColumnSums;
import org.lariat.linalg.internal.Vectors;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.Regression;
import org.lariat.problems.internal.model.RidgeScale;

/** Solves a grid in passes over cached rows. Each pass serves every fold, and several λ of each. */
public final class Rounds implements Reduction {
  private static final int MOST_LANES = 10;

  /** The gradients of one round hold about this many numbers at most, unless one a fold is more. */
  private static final int GRADIENT_BUDGET = 1 << 21;

  /** L-BFGS keeps some 25 vectors for each λ, which is 3 times what the driver has for any sum. */
  private static final int HISTORY_COPIES = 3;

  /** A working set of k costs the driver k³, which may reach this many times a gradient's cost. */
  private static final double DRIVER_SHARE = 30;

  private static final int AFFORDABLE_WORKING_SET = 512;

  private final Session session;
  private final Schema schema;
  private final ModelSpec spec;
  private final Margins margins;
  private final int widest;
  private final long largestSum;
  private final Function<Query[], Sums[]> cluster;

  /** All rows, and then all but each fold, with their null models. */
  private final List<TrainingSet> sets;

  private final List<Point> origins;

  /** The margins and the null models take one each. */
  private long passes = 2;

  private Rounds(
      Session session, Schema schema, ModelSpec spec, Margins margins, Cluster rows, int widest) {
    this.session = session;
    this.schema = schema;
    this.spec = spec;
    this.margins = margins;
    this.widest = widest;
    largestSum = rows.largestSum();
    Scaling scaling =
        new Scaling(margins.without(null), spec.intercept(), spec.family().classes() > 0);
    cluster = rows.rounds(scaling);
    sets =
        heldOut(margins).stream()
            .map(fold -> new TrainingSet(margins, fold, scaling, spec.standardize()))
            .toList();
    Sums[] sums =
        cluster.apply(
            sets.stream().map(set -> set.query(set.nullModel(), null)).toArray(Query[]::new));
    origins =
        IntStream.range(0, sums.length)
            .mapToObj(k -> sets.get(k).point(sets.get(k).nullModel(), sums[k]))
            .toList();
  }

  /**
   * Measures the columns and the null models.
   *
   * @param spec the squared or the logistic loss, with a plain elastic net
   * @param widest the most features whose Hessian may be summed
   */
  public static Either<Failure, Reduction> of(
      Session session, Schema schema, ModelSpec spec, Cluster rows, int widest) {
    Margins margins = rows.margins();
    if (margins.byFold.isEmpty()) {
      return Either.left(Failures.noRows());
    }
    int response = schema.features().size();
    Checks checks =
        new Checks()
            .that(
                Double.isFinite(margins.without(null).weight()),
                "the weights' total overflows; rescale them");
    for (Integer fold : spec.family().classes() > 0 ? heldOut(margins) : List.<Integer>of()) {
      checks.that(
          margins.without(fold).deviation(response) > 0,
          "column \""
              + schema.response()
              + "\" holds one class only"
              + (fold == null ? "" : " outside fold " + fold)
              + ", and family binomial needs both 0 and 1");
    }
    return checks.then(() -> new Rounds(session, schema, spec, margins, rows, widest).checked());
  }

  private Either<Failure, Reduction> checked() {
    return new Checks()
        .that(
            Double.isFinite(origins.get(0).loss()),
            "column \"" + schema.response() + "\" has values too large to square; rescale it")
        .that(
            Double.isFinite(Vectors.maxAbs(sets.get(0).curvatures)),
            "a feature has values too large to square; standardise, or rescale it")
        .then(() -> Either.right(this));
  }

  private static List<@Nullable Integer> heldOut(Margins margins) {
    List<@Nullable Integer> folds = new ArrayList<>();
    folds.add(null);
    if (margins.byFold.size() > 1) {
      folds.addAll(margins.byFold.keySet());
    }
    return folds;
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
    return folds().stream().mapToLong(ColumnSums::rows).sum();
  }

  @Override
  public List<ColumnSums> folds() {
    return List.copyOf(margins.byFold.values());
  }

  @Override
  public Either<Failure, Double> lambdaMax() {
    double pull =
        Vectors.maxAbs(Arrays.copyOf(origins.get(0).gradient(), schema.features().size()));
    return Either.right(pull / (spec.alpha() > 0 ? spec.alpha() : Regression.LEAST_ALPHA));
  }

  @Override
  public RidgeScale ridgeScale() {
    TrainingSet all = sets.get(0);
    RidgeScale tangent = RidgeScale.of(Arrays.copyOf(all.curvatures, all.features));
    // At the logistic null model the mean of ℓ′² is that of ℓ″, which the curvatures already hold.
    return all.logistic ? tangent.curved(1, 1 / (2 * origins.get(0).loss())) : tangent;
  }

  @Override
  public Either<Failure, Paths> solve(double[] grid) {
    if (grid[grid.length - 1] == 0 && lambdaMax().get() > 0) {
      return Either.left(
          Failure.unsupported(
              "lambda 0 has no duality gap with family binomial or more than maxGramFeatures features; give a small positive value"));
    }
    List<Walk> walks = IntStream.range(0, sets.size()).mapToObj(k -> walk(k, grid)).toList();
    boolean more = true;
    while (more) {
      more = round(walks);
    }
    return Either.right(
        new Paths(
            walks.get(0).fits(),
            IntStream.range(1, walks.size())
                .mapToObj(k -> FoldResult.of(k, walks.get(k).scores(), walks.get(k).fits()))
                .toList()));
  }

  private Walk walk(int set, double[] grid) {
    long numbers = largestSum / Double.BYTES / sets.size();
    long lanes =
        Math.min(GRADIENT_BUDGET / sets.size(), numbers / HISTORY_COPIES)
            / (schema.features().size() + 1L);
    double fitting = Math.min(widest, Math.sqrt(2.0 * numbers));
    double affordable =
        Math.max(AFFORDABLE_WORKING_SET, Math.cbrt(DRIVER_SHARE * (double) margins.entries));
    return new Walk(
        session,
        Arrays.stream(grid)
            .mapToObj(
                lambda -> new Objective(sets.get(set), origins.get(set), lambda, spec.alpha()))
            .toList(),
        new Walk.Limits(
            (int) Math.max(1, Math.min(MOST_LANES, lanes)), (int) Math.min(fitting, affordable)));
  }

  /** Makes one pass for all the walks, unless none has anything left to ask. */
  private boolean round(List<Walk> walks) {
    AtomicReferenceArray<List<Query>> asked = new AtomicReferenceArray<>(walks.size());
    session.workers().forEach(walks.size(), k -> asked.set(k, walks.get(k).ask(passes)));
    List<Query> queries = new ArrayList<>();
    int[] starts = new int[walks.size() + 1];
    for (int k = 0; k < walks.size(); k++) {
      queries.addAll(asked.get(k));
      starts[k + 1] = queries.size();
    }
    if (queries.isEmpty()) {
      return false;
    }
    List<Sums> answers = List.of(cluster.apply(queries.toArray(Query[]::new)));
    passes++;
    session
        .workers()
        .forEach(walks.size(), k -> walks.get(k).hear(answers.subList(starts[k], starts[k + 1])));
    return true;
  }
}
