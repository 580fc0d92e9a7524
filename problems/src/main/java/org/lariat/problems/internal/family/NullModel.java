package org.lariat.problems.internal.family;

import java.util.Arrays;
import java.util.Optional;
import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.loss.Floored;

/**
 * The best model without features, and with it the scale of the tolerance.
 *
 * @param intercept the variable that holds its intercept, or 0 if there is no such variable
 * @param saturated the least value of the loss, −f*(0)
 * @param scale its loss less the saturated one
 */
public record NullModel(double intercept, double saturated, double scale) {
  /** A scale below this share of the saturated loss has lost digits in the subtraction. */
  private static final double LEAST_SHARE = 1e-4;

  /** With the given intercept. */
  public static NullModel at(RowLoss loss, int rows, double intercept) {
    double saturated = -loss.conjugate(new double[rows]);
    double[] eta = Vectors.filled(rows, intercept);
    double scale = loss.value(eta) - saturated;
    if (scale < LEAST_SHARE * Math.abs(saturated) && loss instanceof Floored floored) {
      scale = floored.aboveFloor().value(eta);
    }
    return new NullModel(intercept, saturated, Math.max(0, scale));
  }

  /** For a constant response: the null model is the saturated one, whatever rounding says. */
  public NullModel perfect(RowLoss loss, int rows) {
    double value = Math.max(saturated, loss.value(Vectors.filled(rows, intercept)));
    return new NullModel(
        intercept, value + 8 * Math.ulp(saturated) + Math.pow(8 * Math.ulp(intercept), 2), 0);
  }

  /** Minimises over the intercept by Newton's method inside a bracket; empty if it is infinite. */
  public static Optional<NullModel> fit(RowLoss loss, int rows) {
    Slope slope = new Slope(loss, rows);
    double direction = -Math.signum(slope.at(0));
    double near = 0;
    double far = direction;
    while (direction != 0 && !(slope.at(far) * direction > 0)) {
      if (!Double.isFinite(2 * far)) {
        return Optional.empty();
      }
      near = far;
      far *= 2;
    }
    double b = near;
    for (int iteration = 0; iteration < 200 && direction != 0; iteration++) {
      double derivative = slope.at(b);
      double next = b - derivative / slope.curvature;
      if (derivative == 0 || Math.abs(next - b) <= 1e-15 * Math.max(Math.abs(b), 1e-3)) {
        b = derivative == 0 ? b : next;
        break;
      }
      near = derivative * direction < 0 ? b : near;
      far = derivative * direction < 0 ? far : b;
      if (Math.abs(far - near) <= 2 * Math.ulp(b)) {
        break;
      }
      b = (next - near) * (next - far) < 0 && iteration % 8 != 7 ? next : (near + far) / 2;
    }
    return Optional.of(at(loss, rows, b));
  }

  private static final class Slope {
    private final RowLoss loss;
    private final double[] ones;
    private final double[] eta;
    private final double[] gradient;
    private final double[] curvatures;
    private double curvature;

    Slope(RowLoss loss, int rows) {
      this.loss = loss;
      ones = Vectors.filled(rows, 1);
      eta = new double[rows];
      gradient = new double[rows];
      curvatures = new double[rows];
    }

    double at(double intercept) {
      Arrays.fill(eta, intercept);
      loss.derivatives(eta, gradient, curvatures);
      curvature = Vectors.dot(ones, curvatures);
      return Vectors.dot(ones, gradient);
    }
  }
}
