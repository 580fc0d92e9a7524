package org.lariat.problems.internal.model;

import io.vavr.Lazy;
import io.vavr.control.Either;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.api.Workers;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.oracle.SquaredError;
import org.lariat.api.problem.Problem;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.internal.Moments;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.internal.Sketch;
import org.lariat.linalg.internal.Storage;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.NullModel;

/** A model's data, standardised once: it gives the problem at any λ and reads its answers back. */
public final class Regression {
  /** Ridge has no finite λmax; as in glmnet, it takes that of this ℓ₁ share. */
  public static final double LEAST_ALPHA = 1e-3;

  /** A penalty this many times any gradient that a column could have settles its coefficient. */
  private static final double UNDERFLOW_MARGIN = 1e10;

  /** Below this, the rounding of a loss would underflow. */
  private static final double LEAST_SCALE = Double.MIN_NORMAL / Precision.ROUNDING;

  private final Sample sample;
  private final ModelSpec spec;
  private final Standardization standardization;
  private final Certifier certifier;
  private final Function<SparseVector, Coefficients> inDataUnits;

  /** Made at most once, for all the regressions on these features. */
  private final Lazy<Sketch> sketch;

  private final @Nullable Proximable pluginPenalty;

  private Regression(
      Sample sample,
      ModelSpec spec,
      Standardization standardization,
      Certifier certifier,
      Function<SparseVector, Coefficients> inDataUnits,
      Lazy<Sketch> sketch) {
    this.sample = sample;
    this.spec = spec;
    this.standardization = standardization;
    this.certifier = certifier;
    this.inDataUnits = inDataUnits;
    this.sketch = sketch;
    this.pluginPenalty = spec.penalty() == null ? null : spec.penalty().get();
  }

  /** Standardises the sample and fits its null model. */
  public static Either<Failure, Regression> of(Sample sample, ModelSpec spec, Workers workers) {
    RowWeights weights = sample.weights();
    int rows = sample.features().rows();
    Moments all =
        weights.positive() == rows
            ? null
            : sample.features().moments(RowWeights.uniform(rows), spec.intercept(), workers);
    return of(sample, spec, workers, all, null);
  }

  /**
   * The same rows with other weights, as in a fold, standardised afresh.
   *
   * @param sums theirs under those weights, if they are at hand
   */
  public Either<Failure, Regression> withWeights(
      RowWeights weights, @Nullable GramSums sums, Workers workers) {
    Sample reweighted = sample.withWeights(weights).withSums(sums);
    return of(reweighted, spec, workers, standardization.moments(), sketch);
  }

  /**
   * Builds a regression.
   *
   * @param all the moments with the rows of weight 0 counted, if there are any that may be wild
   * @param shared the sketch of the sample's features, if another regression has it
   */
  private static Either<Failure, Regression> of(
      Sample sample,
      ModelSpec spec,
      Workers workers,
      @Nullable Moments all,
      @Nullable Lazy<Sketch> shared) {
    Standardization standardization = new Standardization(sample, spec, workers);
    Storage features =
        all == null
            ? sample.features()
            : WeightlessRows.tamed(
                sample.features(), sample.weights().shares(), standardization.moments(), all);
    if (!features.equals(sample.features())) {
      return of(
          new Sample(features, sample.response(), sample.weights(), sample.offset()),
          spec,
          workers,
          null,
          null);
    }
    Optional<Failure> overflow = standardization.overflow();
    if (overflow.isPresent()) {
      return Either.left(overflow.get());
    }
    return BoundLoss.of(sample, spec, standardization)
        .flatMap(
            bound ->
                nullModel(sample, spec, bound.loss())
                    .mapLeft(
                        failure ->
                            spec.family()
                                .explain(failure, sample.response(), sample.weights().shares()))
                    .map(
                        nullModel -> {
                          Design design =
                              spec.family().isLeastSquares()
                                  ? standardization.weightedColumns(workers)
                                  : standardization.columnsWithIntercept(workers);
                          PenaltyShape shape =
                              PenaltyShape.of(
                                  spec,
                                  standardization,
                                  sample.features().columns(),
                                  design.columns());
                          Precision precision =
                              new Precision(
                                  standardization.spreads(design.columns()),
                                  standardization.levels(design.columns()),
                                  bound.offsetSize());
                          return new Regression(
                              sample,
                              spec,
                              standardization,
                              new Certifier(design, bound.loss(), shape, nullModel, precision),
                              point ->
                                  standardization.coefficients(point, bound.origin(), spec.box()),
                              shared == null
                                  ? Lazy.of(() -> standardization.sketch(workers))
                                  : shared);
                        }));
  }

  private static Either<Failure, NullModel> nullModel(Sample sample, ModelSpec spec, RowLoss loss) {
    int rows = sample.response().rows();
    boolean hasVariable = spec.intercept() && !(loss instanceof SquaredError);
    Optional<NullModel> found = spec.family().nullModel(loss, rows, spec.intercept());
    if (found.isEmpty()) {
      return Either.left(
          Failure.invalid(
              "the "
                  + spec.family().name()
                  + " family cannot fit a response that is the same in every row: the intercept would be infinite"));
    }
    if (!Double.isFinite(found.get().scale())) {
      return Either.left(
          Failure.invalid(
              "the "
                  + spec.family().name()
                  + " loss overflows even without features; rescale the response or the offset"));
    }
    double[] response = sample.response().numbers();
    double[] shares = sample.weights().shares();
    int first = IntStream.range(0, rows).filter(i -> shares[i] > 0).findFirst().orElseThrow();
    boolean constant =
        IntStream.range(0, rows).allMatch(i -> shares[i] == 0 || response[i] == response[first]);
    if (!constant
        && found.get().scale() < LEAST_SCALE
        && Vectors.maxAbs(response) < Precision.LEAST_SPREAD / Precision.ROUNDING) {
      return Either.left(
          Failure.invalid("the response has values too small to square; rescale it"));
    }
    return Either.right(
        hasVariable && constant && sample.offset() == null
            ? found.get().perfect(loss, rows)
            : found.get());
  }

  /** A refusal if at this λ the answer could turn on a column whose squares underflow. */
  public Optional<Failure> underflow(double lambda) {
    double decisive =
        UNDERFLOW_MARGIN
            * Precision.LEAST_SPREAD
            * Math.max(1, Math.sqrt(certifier.nullModel.scale()));
    for (int j = 0; j < sample.features().columns(); j++) {
      if (certifier.precision.underflows(j) && lambda * certifier.shape.weights[j] < decisive) {
        return Standardization.refuse(
            spec.get(ModelSpec.NAMES), j, "too small to square; standardise, or rescale it");
      }
    }
    return Optional.empty();
  }

  /** This regression for λ = 0 alone, where a column may be rescaled; empty without the rows. */
  public Optional<Regression> unpenalised(Workers workers) {
    return certifier.precision.source.isFinal()
        ? Optional.empty()
        : of(sample, spec.with(ModelSpec.UNPENALISED, true), workers).toJavaOptional();
  }

  /** The problem at a λ. All of them share one loss and one operator. */
  public Problem at(double lambda) {
    return at(lambda, 0);
  }

  /** The same, except that a certificate which proves this tolerance is not tightened further. */
  public Problem at(double lambda, double tolerance) {
    return pluginPenalty == null || lambda == 0
        ? new PenalisedModel(certifier, lambda, tolerance)
        : new PluginPenaltyModel(certifier, pluginPenalty, lambda, sample.features().columns());
  }

  /** The null model, as a point. */
  public SparseVector nullPoint() {
    int dimension = certifier.design.columns();
    double intercept = certifier.nullModel.intercept();
    return SparseVector.of(
        dimension, new int[] {dimension - 1}, new double[] {intercept}, intercept == 0 ? 0 : 1);
  }

  /** A point in the data's units. Where the null model is perfect, any step from it is rounding. */
  public Coefficients coefficients(SparseVector point) {
    boolean settled = certifier.nullModel.scale() == 0 && pluginPenalty == null;
    return inDataUnits.apply(settled ? nullPoint() : point);
  }

  /** The share of the null model's deviance that a point explains, given its objective at λ. */
  public double explained(SparseVector point, double lambda, double objective) {
    double penalty =
        pluginPenalty == null || lambda == 0
            ? new ElasticNetPenalty(certifier.shape, lambda).value(point)
            : PluginPenalty.of(pluginPenalty, lambda, sample.features().columns())
                .value(point.toArray());
    NullModel base = certifier.nullModel;
    double saturated = base.saturated() + certifier.yardstick.constant();
    return base.scale() > 0 ? 1 - (objective - penalty - saturated) / base.scale() : 0;
  }

  /** Whether some feature is unpenalised, so that λmax needs a fit of its own. */
  public boolean hasUnpenalisedFeatures() {
    return spec.factors() != null
        && Arrays.stream(certifier.shape.unpenalisedVariables())
            .anyMatch(j -> j < sample.features().columns());
  }

  /**
   * The least λ at which every penalised coefficient is zero; empty for a plugin's penalty that has
   * no such λ.
   *
   * @param unpenalisedFit the optimum over the unpenalised variables alone
   */
  public OptionalDouble lambdaMax(SparseVector unpenalisedFit) {
    // So slight a λ screens nothing out, yet leaves the penalised variables penalised.
    SparseVector gradient = new PenalisedModel(certifier, 1e-300).screenedGradient(unpenalisedFit);
    if (pluginPenalty != null) {
      double[] descent = Arrays.copyOf(gradient.toArray(), sample.features().columns());
      Vectors.scale(-1, descent, descent);
      return PluginLambdaMax.of(pluginPenalty, descent);
    }
    double pull = new ElasticNetPenalty(certifier.shape, 1, 0).pull(gradient, -1);
    return OptionalDouble.of(
        certifier.nullModel.scale() == 0
            ? 0
            : pull / (spec.alpha() > 0 ? spec.alpha() : LEAST_ALPHA));
  }

  /** What a ridge term competes with. */
  public RidgeScale ridgeScale() {
    double[] factors = certifier.shape.weights;
    double[] variances = new double[sample.features().columns()];
    Arrays.setAll(variances, j -> factors[j] > 0 ? standardization.variance(j) / factors[j] : 0);
    RidgeScale scale = RidgeScale.of(variances);
    return certifier.loss instanceof SquaredError
        ? scale
        : scale.curved(certifier, sample.weights().shares());
  }

  /** The unpenalised problem on a point's support and the variables that are never penalised. */
  public Restriction restrictTo(SparseVector point, double tolerance) {
    int[] variables =
        IntStream.concat(
                IntStream.range(0, point.count()).map(point::index),
                Arrays.stream(certifier.shape.unpenalisedVariables()))
            .distinct()
            .sorted()
            .toArray();
    Certifier restricted = certifier.restrictTo(variables);
    return new Restriction(
        new PenalisedModel(restricted, 0, tolerance), variables, point.dimension());
  }

  /**
   * This regression in the place of one on other rows.
   *
   * @param error the relative error in their Gram matrix, which its gaps allow for
   * @param completion makes their model of one of its own
   */
  Regression standingIn(double error, UnaryOperator<Coefficients> completion) {
    Certifier wary =
        new Certifier(
            certifier.design,
            certifier.loss,
            certifier.shape,
            certifier.nullModel,
            certifier.precision.from(new Precision.Source(error, true)));
    return new Regression(
        sample, spec, standardization, wary, inDataUnits.andThen(completion), sketch);
  }

  /** Makes later certificates cheaper, for the price of a few passes, if the data suits that. */
  public void useSketch() {
    if (pluginPenalty == null && spec.alpha() > 0 && Sketch.suits(sample.features())) {
      certifier.use(sketch.get());
    }
  }

  /**
   * Ridge regression on wide data, in n variables.
   *
   * @param regression the problems. Its models are in those variables, for {@code restore} to read.
   * @param start the first point
   * @param restore makes the data's models of several at once
   * @param widen makes a point of this regression of one of its own
   * @param atOnce how many of those are small beside the data
   */
  public record Rotated(
      Regression regression,
      SparseVector start,
      UnaryOperator<List<Coefficients>> restore,
      UnaryOperator<SparseVector> widen,
      int atOnce) {}

  /** An equivalent regression on far fewer columns, if this is ridge regression on wide data. */
  public Optional<Rotated> rotated(SparseVector start, Workers workers) {
    if (pluginPenalty != null
        || certifier.nullModel.scale() == 0
        || !RidgeRotation.pays(certifier, sample.features().entries())) {
      return Optional.empty();
    }
    RidgeRotation rotation = new RidgeRotation(certifier);
    if (!rotation.isSound()) {
      return Optional.empty();
    }
    Regression small =
        new Regression(
            sample,
            spec,
            standardization,
            rotation.certifier(workers),
            point -> new Coefficients(0, point),
            sketch);
    return Optional.of(
        new Rotated(
            small,
            rotation.narrow(start),
            models ->
                rotation.widen(models.stream().map(Coefficients::slopes).toList(), inDataUnits),
            point -> rotation.widen(List.of(point), Function.identity()).get(0),
            rotation.modelsAtOnce()));
  }

  /** An equivalent regression on far fewer rows, if this is least squares on tall data. */
  public Optional<Regression> reduced(Workers workers) {
    Storage features = sample.features();
    if (pluginPenalty != null
        || certifier.nullModel.scale() == 0
        || !(certifier.loss instanceof SquaredError loss)
        || !GramReduction.pays(features.rows(), features.columns(), features.entries())) {
      return Optional.empty();
    }
    GramSums sums = sample.sums();
    GramReduction.Products products =
        sums == null
            ? GramReduction.Products.of(certifier.design, loss.response())
            : new GramReduction.Products(standardization.gram(sums), sums.rounding());
    return GramReduction.of(certifier, products, workers)
        .map(small -> new Regression(sample, spec, standardization, small, inDataUnits, sketch));
  }
}
