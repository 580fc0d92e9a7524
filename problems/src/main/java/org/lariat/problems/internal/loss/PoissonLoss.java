package org.lariat.problems.internal.loss;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import io.vavr.control.Either;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Loss;
import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.toolkit.Vectors;

/** e^η − yη, for y ≥ 0. */
public final class PoissonLoss implements Loss {
  @Override
  public String name() {
    return "poisson";
  }

  @Override
  public String description() {
    return "Poisson regression on counts, with a log link";
  }

  @Override
  public double mean(double eta) {
    return Math.exp(eta);
  }

  @Override
  public Either<Failure, RowLoss> bind(double[] response, double[] weights, Settings settings) {
    for (int i = 0; i < response.length; i++) {
      if (response[i] < 0 && weights[i] > 0) {
        String value = BigDecimal.valueOf(response[i]).stripTrailingZeros().toPlainString();
        return Either.left(
            Failure.invalid(
                "the poisson family needs counts of 0 or more, but data row "
                    + (i + 1)
                    + " has "
                    + value));
      }
    }
    return Either.right(new Bound(response, weights));
  }

  private static final class Bound extends SeparableLoss implements Floored {
    private final double[] counts;
    private final double[] weights;
    private final double[] means;
    private final double[] terms;

    /** Mended apart from the other rows, so that the loops have no branch and vectorise. */
    private final int[] weightless;

    private @Nullable RowLoss deviance;

    Bound(double[] counts, double[] weights) {
      super(counts.length);
      this.weights = weights.clone();
      this.counts = new double[counts.length];
      Arrays.setAll(this.counts, i -> weights[i] > 0 ? counts[i] + 0.0 : 0);
      weightless = IntStream.range(0, counts.length).filter(i -> !(weights[i] > 0)).toArray();
      means = new double[counts.length];
      terms = new double[counts.length];
    }

    @Override
    public double derivatives(double[] eta, double[] gradient, double[] curvature) {
      Vectors.copy(eta, means);
      for (int i : weightless) {
        means[i] = 0;
      }
      KERNELS.exp(means);
      Vectors.multiply(weights, means, curvature);
      Vectors.combine(1, means, -1, counts, gradient);
      Vectors.multiply(weights, gradient, gradient);
      Vectors.multiply(counts, eta, terms);
      Vectors.combine(1, means, -1, terms, terms);
      return Vectors.dot(weights, terms);
    }

    /** Σ w·(μ log μ − μ), with μ = y + u/w. */
    @Override
    public double conjugate(double[] u) {
      for (int i = 0; i < counts.length; i++) {
        means[i] = counts[i] + u[i] / weights[i];
      }
      for (int i : weightless) {
        means[i] = perWeight(u[i], 0);
      }
      for (int i = 0; i < counts.length; i++) {
        if (!isMean(means[i], counts[i])) {
          return Double.POSITIVE_INFINITY;
        }
        terms[i] = Math.abs(means[i]) + Double.MIN_NORMAL;
      }
      KERNELS.log(terms);
      for (int i = 0; i < counts.length; i++) {
        terms[i] = means[i] * (terms[i] - 1);
      }
      return Vectors.dot(weights, terms);
    }

    @Override
    public double dualGauge(double[] u) {
      for (int i : weightless) {
        if (Math.abs(u[i]) > 0) {
          return Double.POSITIVE_INFINITY;
        }
      }
      // Where the count and u are both 0 the ratio is NaN, which no comparison picks.
      for (int i = 0; i < counts.length; i++) {
        terms[i] = -u[i] / (weights[i] * counts[i]);
      }
      double gauge = 0;
      for (double ratio : terms) {
        if (ratio > gauge) {
          gauge = ratio;
        }
      }
      return gauge;
    }

    @Override
    public RowLoss aboveFloor() {
      if (deviance == null) {
        deviance = new HalfDeviance();
      }
      return deviance;
    }

    /** y·(eᵈ − 1 − d) with d = η − log y, in which nothing of the size of y·log y cancels. */
    private final class HalfDeviance extends SeparableLoss {
      private final double[] logs = Arrays.stream(counts).map(Math::log).toArray();

      HalfDeviance() {
        super(counts.length);
      }

      @Override
      public double derivatives(double[] eta, double[] gradient, double[] curvature) {
        for (int i = 0; i < counts.length; i++) {
          double distance = eta[i] - logs[i];
          boolean near = Math.abs(distance) < 1;
          double mean = weights[i] > 0 ? Math.exp(eta[i]) : 0;
          double excess = near ? counts[i] * Math.expm1(distance) : mean - counts[i];
          terms[i] = counts[i] > 0 ? excess - counts[i] * distance : excess;
          gradient[i] = weights[i] * excess;
          curvature[i] = weights[i] * mean;
        }
        return Vectors.dot(weights, terms);
      }

      /** Σ w·(μ log(μ/y) − e + e log y), with e = u/w and μ = y + e. */
      @Override
      public double conjugate(double[] u) {
        for (int i = 0; i < counts.length; i++) {
          double excess = perWeight(u[i], weights[i]);
          double mean = counts[i] + excess;
          if (!isMean(mean, counts[i])) {
            return Double.POSITIVE_INFINITY;
          }
          if (Math.abs(excess) < counts[i]) {
            terms[i] = mean * Math.log1p(excess / counts[i]) - excess + excess * logs[i];
          } else {
            terms[i] = mean > 0 ? mean * (Math.log(mean) - 1) : 0;
            terms[i] -= counts[i] > 0 ? counts[i] * (logs[i] - 1) : 0;
          }
        }
        return Vectors.dot(weights, terms);
      }

      @Override
      public double dualGauge(double[] u) {
        return Bound.this.dualGauge(u);
      }
    }

    private static boolean isMean(double mean, double count) {
      return (mean >= 0 || mean >= -4 * Math.ulp(count)) && mean < Double.POSITIVE_INFINITY;
    }
  }
}
