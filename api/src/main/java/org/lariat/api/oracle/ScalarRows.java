package org.lariat.api.oracle;

import io.vavr.control.Either;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;

/** Σ wᵢ ℓ(yᵢ, ηᵢ) for a {@link ScalarLoss}, whose conjugate is Σ wᵢ ℓ*(yᵢ, uᵢ/wᵢ). */
final class ScalarRows implements RowLoss {
  /** The share by which a value must fall for that not to be rounding. */
  private static final double FALL = 1e-3;

  private final ScalarLoss loss;
  private final double[] response;
  private final double[] weights;

  /** Null for a row without weight, whose response may be anything. */
  private final @Nullable ScalarConjugate[] conjugates;

  /** The last point of a gradient. A certificate's dual point is close to that gradient. */
  private final double[] latest;

  private ScalarRows(ScalarLoss loss, double[] response, double[] weights) {
    this.loss = loss;
    this.response = response.clone();
    this.weights = weights.clone();
    conjugates = new ScalarConjugate[response.length];
    latest = new double[response.length];
  }

  static Either<Failure, RowLoss> of(ScalarLoss loss, double[] response, double[] weights) {
    ScalarRows rows = new ScalarRows(loss, response, weights);
    Map<Double, ScalarConjugate> known = new HashMap<>();
    for (int i = 0; i < response.length; i++) {
      if (weights[i] > 0) {
        ScalarConjugate own = known.computeIfAbsent(response[i], y -> new ScalarConjugate(loss, y));
        if (!Double.isFinite(own.at(0, 0))) {
          return Either.left(refusal(loss, response[i], i));
        }
        rows.conjugates[i] = own;
      }
    }
    return Either.right(rows);
  }

  /** Why no least loss was found. A gradient of the wrong sign is no fault of the response. */
  private static Failure refusal(ScalarLoss loss, double y, int row) {
    double slope = loss.gradient(y, 0);
    double value = loss.value(y, 0);
    String place = "the response " + y + " of data row " + (row + 1);
    // However long the step, a convex function cannot fall in the direction of its slope.
    for (double step = Double.MIN_NORMAL; Double.isFinite(step * step) && slope != 0; step *= 16) {
      if (loss.value(y, Math.copySign(step, slope)) < value - FALL * Math.abs(value)) {
        return Failure.of(
            Failure.Kind.PLUGIN_FAULT,
            "family ",
            loss.name(),
            " failed: its gradient has the wrong sign, or its value is not convex, for ",
            place);
      }
    }
    // Downhill, a loss that levels off has a lower bound, so a NaN there is the formula's doing.
    for (double eta = -Math.signum(slope); Double.isFinite(eta * eta) && slope != 0; eta *= 2) {
      if (Math.abs(loss.gradient(y, eta)) < FALL * Math.abs(slope)
          && Double.isFinite(loss.value(y, eta))
          && Double.isNaN(loss.value(y, 2 * eta))) {
        return Failure.of(
            Failure.Kind.PLUGIN_FAULT,
            "family ",
            loss.name(),
            " failed: its value returned NaN at eta = ",
            Double.toString(2 * eta),
            " for ",
            place,
            ", before it had reached its least. Write it in a form that stays finite there, as with log1p.");
      }
    }
    return Failure.of(
        Failure.Kind.INVALID_INPUT,
        "the ",
        loss.name(),
        " family cannot take ",
        place,
        ": there its value is NaN, overflows, or has no lower bound. Rescale the response, or choose another family.");
  }

  @Override
  public double value(double[] eta) {
    return sum(i -> loss.value(response[i], eta[i]));
  }

  @Override
  public double gradient(double[] eta, double[] into) {
    System.arraycopy(eta, 0, latest, 0, latest.length);
    for (int i = 0; i < weights.length; i++) {
      into[i] = weights[i] > 0 ? weights[i] * loss.gradient(response[i], latest[i]) : 0;
    }
    return value(latest);
  }

  @Override
  public double derivatives(double[] eta, double[] gradient, double[] curvature) {
    for (int i = 0; i < weights.length; i++) {
      curvature[i] = weights[i] > 0 ? weights[i] * loss.curvature(response[i], eta[i]) : 0;
    }
    return gradient(eta, gradient);
  }

  @Override
  public double conjugate(double[] u) {
    return dualGauge(u) == Double.POSITIVE_INFINITY
        ? Double.POSITIVE_INFINITY
        : sum(i -> Objects.requireNonNull(conjugates[i]).at(u[i] / weights[i], latest[i]));
  }

  @Override
  public double dualGauge(double[] u) {
    double gauge = 0;
    for (int i = 0; i < weights.length; i++) {
      ScalarConjugate own = conjugates[i];
      if (u[i] != 0) {
        gauge =
            own == null ? Double.POSITIVE_INFINITY : Math.max(gauge, own.gauge(u[i] / weights[i]));
      }
    }
    return gauge;
  }

  /** Over the rows that count. A stream compensates its sum, so many rows cost a gap no digits. */
  private double sum(IntToDoubleFunction term) {
    return IntStream.range(0, weights.length)
        .mapToDouble(i -> weights[i] > 0 ? weights[i] * term.applyAsDouble(i) : 0)
        .sum();
  }
}
