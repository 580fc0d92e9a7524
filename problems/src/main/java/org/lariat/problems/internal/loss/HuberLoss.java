package org.lariat.problems.internal.loss;

import io.vavr.control.Either;
import java.util.List;
import org.lariat.api.Failure;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Loss;
import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.toolkit.Vectors;

/** ½r² for |r| ≤ δ and δ(|r| − δ/2) beyond, with r = η − y. */
public final class HuberLoss implements Loss {
  /** 1.345 keeps 95% of least squares' efficiency when the noise is standard normal. */
  public static final Setting<Double> DELTA =
      Setting.positive(
              "delta", "the residual beyond which the loss is linear, in the response's units")
          .withDefault(1.345);

  @Override
  public String name() {
    return "huber";
  }

  @Override
  public String description() {
    return "Squared error for small residuals, absolute error for outliers";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(DELTA);
  }

  @Override
  public Either<Failure, RowLoss> bind(double[] response, double[] weights, Settings settings) {
    return Either.right(new Bound(response, weights, settings.get(DELTA)));
  }

  static final class Bound extends SeparableLoss {
    final double[] response;
    final double[] weights;
    final double delta;

    Bound(double[] response, double[] weights, double delta) {
      super(response.length);
      this.response = response.clone();
      this.weights = weights.clone();
      this.delta = delta;
    }

    @Override
    public double derivatives(double[] eta, double[] gradient, double[] curvature) {
      for (int i = 0; i < response.length; i++) {
        double residual = eta[i] - response[i];
        double slope = Vectors.clip(residual, -delta, delta);
        gradient[i] = weights[i] * slope;
        curvature[i] = residual - slope / 2;
      }
      double value = Vectors.dot(gradient, curvature);
      for (int i = 0; i < response.length; i++) {
        curvature[i] = Math.abs(eta[i] - response[i]) <= delta ? weights[i] : 0;
      }
      return value;
    }

    @Override
    public double conjugate(double[] u) {
      double sum = 0;
      for (int i = 0; i < response.length; i++) {
        double slope = perWeight(u[i], weights[i]);
        if (Math.abs(slope) > delta + 4 * Math.ulp(delta) || Double.isInfinite(slope)) {
          return Double.POSITIVE_INFINITY;
        }
        sum += u[i] * (response[i] + slope / 2);
      }
      return sum;
    }

    @Override
    public double dualGauge(double[] u) {
      double gauge = 0;
      for (int i = 0; i < response.length; i++) {
        double slope = Math.abs(perWeight(u[i], weights[i]));
        gauge = Math.max(gauge, Double.isInfinite(slope) ? slope : slope / delta);
      }
      return gauge;
    }
  }
}
