package org.lariat.problems.internal.family;

import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Loss;
import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.Dataset;
import org.lariat.problems.internal.loss.GaussianLoss;
import org.lariat.problems.internal.loss.HuberLoss;
import org.lariat.problems.internal.proof.Audit;

/**
 * A loss with its options, and all else that differs from one kind of model to another. Folds,
 * scoring and output ask these questions, and never which family they have.
 *
 * <p>This class is the family of any {@link Loss} on numbers; a subclass overrides what differs.
 */
public class Family {
  private final Loss loss;
  private final Settings settings;

  Family(Loss loss, Settings settings) {
    this.loss = loss;
    this.settings = settings;
  }

  /** The family of a loss, built in or not. */
  public static Family of(Loss loss, Settings settings) {
    if (loss instanceof GaussianLoss) {
      return leastSquares();
    }
    if (loss instanceof HuberLoss huber) {
      return new HuberFamily(huber, settings);
    }
    return loss.classifies() ? new TwoClassFamily(loss, settings) : new Family(loss, settings);
  }

  /** The Gaussian family. */
  public static Family leastSquares() {
    return new LeastSquaresFamily();
  }

  /** The name that users type. */
  public final String name() {
    return loss.name();
  }

  /** How many classes its response has; 0 if that is a number. */
  public int classes() {
    return 0;
  }

  /** A data set's response as this family reads it, or why it cannot. */
  public Either<Failure, Response> response(Dataset data) {
    return Response.ofNumbers(data, "family " + name());
  }

  /** The loss on some rows, whose shares of the weight sum to 1. */
  public final Either<Failure, RowLoss> bind(Response response, double[] shares) {
    return loss.bind(response.numbers().clone(), shares.clone(), settings);
  }

  /**
   * Whether sums of products decide the fit. If so, centring removes the intercept, and the rows
   * need not be kept.
   */
  public boolean isLeastSquares() {
    return false;
  }

  /** Whether the loss is a function of y − η, so that a level may be taken off both. */
  public boolean dependsOnResidualAlone() {
    return isLeastSquares();
  }

  /**
   * The distance past which a response is wild, and only adds a constant to the loss.
   *
   * @param spread a size that ordinary distances have, and that outliers do not affect
   */
  public double wildDistance(double spread) {
    return Double.POSITIVE_INFINITY;
  }

  /** The loss on a response without its level, less the constant that wild ones add. */
  public Either<Failure, RowLoss> bindCentred(double[] response, double[] shares, double spread) {
    return bind(Response.of(response), shares);
  }

  /** The best model without features, or empty if its intercept would be infinite. */
  public Optional<NullModel> nullModel(RowLoss bound, int rows, boolean intercept) {
    return intercept ? NullModel.fit(bound, rows) : Optional.of(NullModel.at(bound, rows, 0));
  }

  /** A failure to find the null model, put down to an outside loss that misbehaves at η = 0. */
  public final Failure explain(Failure failure, Response response, double[] shares) {
    boolean builtIn = loss.getClass().getPackageName().equals(GaussianLoss.class.getPackageName());
    return builtIn
        ? failure
        : bind(response, shares)
            .toJavaOptional()
            .flatMap(
                bound -> Audit.ofLoss(bound, new double[shares.length], 0).stream().findFirst())
            .map(
                defect ->
                    new Failure(
                        Failure.Kind.PLUGIN_FAULT,
                        "family "
                            + name()
                            + " failed: "
                            + defect.description()
                            + ", and no model without features was found"))
            .orElse(failure);
  }

  /** Its link, if that is one whose pitfalls are known. */
  public final Optional<Link> link() {
    return Link.behind(loss);
  }

  /** The prediction, on the response's scale, for a linear predictor. */
  public final double predict(double eta) {
    return loss.mean(eta);
  }

  /** The prediction above which the second class is the likelier; NaN if there are no classes. */
  public double threshold() {
    return Double.NaN;
  }

  /** The size to which a held-out row's linear predictor is clipped for its deviance. */
  public double heldOutLimit() {
    return Double.POSITIVE_INFINITY;
  }

  /** The way to score held-out rows that option measure names so, if this family has it. */
  public final Optional<Criterion> criterion(String measure) {
    return Optional.ofNullable(criteria().get(measure));
  }

  Map<String, Criterion> criteria() {
    return Map.of("deviance", new Deviance(this, "mean deviance"));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Family that
        && name().equals(that.name())
        && options().equals(that.options());
  }

  @Override
  public final int hashCode() {
    return name().hashCode();
  }

  private List<?> options() {
    return loss.settings().stream().map(settings::find).toList();
  }
}
