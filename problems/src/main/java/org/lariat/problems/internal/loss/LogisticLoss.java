package org.lariat.problems.internal.loss;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import io.vavr.control.Either;
import java.util.Arrays;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Loss;
import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.toolkit.Vectors;

/** log(1 + e^η) − yη, for y in {0, 1}. */
public final class LogisticLoss implements Loss {
  @Override
  public String name() {
    return "binomial";
  }

  @Override
  public String description() {
    return "Logistic regression on two classes";
  }

  @Override
  public boolean classifies() {
    return true;
  }

  @Override
  public double mean(double eta) {
    return 1 / (1 + Math.exp(-eta));
  }

  @Override
  public Either<Failure, RowLoss> bind(double[] response, double[] weights, Settings settings) {
    for (double label : response) {
      if (label != 0 && label != 1) {
        return Either.left(
            Failure.invalid("the binomial family needs labels 0 and 1, not " + label));
      }
    }
    return Either.right(new Bound(response, weights));
  }

  /**
   * With m = (1 − 2y)η and e = exp(m), the loss is log(1 + e), and the chance q = e/(1 + e) of the
   * wrong class keeps its digits however small it is. The loops have no branch, so they vectorise.
   */
  private static final class Bound extends SeparableLoss {
    /** Past this margin e would overflow, and the loss is the margin itself. */
    private static final double LINEAR_MARGIN = 700;

    private final double[] weights;
    private final double[] signedWeights;
    private final double[] signs;
    private final double[] inverseWeights;
    private final double[] chances;
    private final double[] logs;

    Bound(double[] response, double[] weights) {
      super(response.length);
      this.weights = weights.clone();
      signs = Arrays.stream(response).map(label -> 1 - 2 * label).toArray();
      signedWeights = new double[response.length];
      Vectors.multiply(signs, weights, signedWeights);
      inverseWeights = new double[response.length];
      Arrays.setAll(inverseWeights, i -> signs[i] * Math.min(1 / weights[i], Double.MAX_VALUE));
      chances = new double[response.length];
      logs = new double[response.length];
    }

    @Override
    public double derivatives(double[] eta, double[] gradient, double[] curvature) {
      Vectors.multiply(signs, eta, chances);
      double linear = capMargins();
      KERNELS.exp(chances);
      for (int i = 0; i < logs.length; i++) {
        double total = 1 + chances[i];
        double right = 1 / total;
        double wrong = chances[i] * right;
        logs[i] = total;
        gradient[i] = wrong * signedWeights[i];
        curvature[i] = wrong * right * weights[i];
      }
      KERNELS.log(logs);
      return Vectors.dot(weights, logs) + linear;
    }

    /** Caps the margins in {@link #chances}, and returns the loss that this takes away. */
    private double capMargins() {
      double excess = 0;
      for (int i = 0; i < chances.length; i++) {
        if (chances[i] > LINEAR_MARGIN) {
          excess += weights[i] * (chances[i] - LINEAR_MARGIN);
          chances[i] = LINEAR_MARGIN;
        }
      }
      return excess;
    }

    /** Σ w·(q log q + (1 − q) log(1 − q)), with q = (1 − 2y)u/w. */
    @Override
    public double conjugate(double[] u) {
      if (!(dualGauge(u) <= 1 + 1e-15)) {
        return Double.POSITIVE_INFINITY;
      }
      double sum = entropy(chances);
      for (int i = 0; i < chances.length; i++) {
        chances[i] = Math.abs(1 - chances[i]);
      }
      return sum + entropy(chances);
    }

    private double entropy(double[] q) {
      for (int i = 0; i < q.length; i++) {
        logs[i] = q[i] + Double.MIN_NORMAL;
      }
      KERNELS.log(logs);
      Vectors.multiply(logs, q, logs);
      return Vectors.dot(weights, logs);
    }

    /** Leaves q in {@link #chances}. */
    @Override
    public double dualGauge(double[] u) {
      Vectors.multiply(u, inverseWeights, chances);
      double gauge = 0;
      for (double chance : chances) {
        if (chance > gauge) {
          gauge = chance;
        } else if (!(chance >= 0)) {
          return Double.POSITIVE_INFINITY;
        }
      }
      return gauge;
    }
  }
}
