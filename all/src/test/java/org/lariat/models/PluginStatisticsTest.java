package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vavr.control.Either;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lariat.CrossValidation;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.Plugins;
import org.lariat.api.Failure;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.Loss;
import org.lariat.api.oracle.Penalty;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.problems.internal.loss.HuberLoss;

class PluginStatisticsTest {
  /** Standardised and orthogonal, so the loss's gradient at 0 is −(2, 1). */
  private static final double[][] X = {{1, 1}, {1, -1}, {-1, 1}, {-1, -1}};

  private static final double[] Y = {8, 6, 4, 2};

  private static final Lariat LARIAT =
      Lariat.create(Plugins.onClassPath().with(new Coded()).with(new Kinked()).with(new Net()))
          .get();

  /** Huber's loss on the classes coded as {@code low} and 1, so the boundary is halfway. */
  private static final class Coded implements Loss {
    private static final Setting<Double> LOW =
        Setting.number("low", "class 0's code", "a number", value -> true).withDefault(-1.0);

    @Override
    public String name() {
      return "coded";
    }

    @Override
    public String description() {
      return "Regression on the classes' codes";
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of(LOW);
    }

    @Override
    public boolean classifies() {
      return true;
    }

    @Override
    public Either<Failure, RowLoss> bind(double[] response, double[] weights, Settings settings) {
      double[] codes = Arrays.stream(response).map(y -> y == 1 ? 1 : settings.get(LOW)).toArray();
      return new HuberLoss().bind(codes, weights, Settings.defaults());
    }
  }

  private abstract static class Separable implements Penalty, Proximable {
    abstract double at(double size);

    abstract double shrink(double size, double step);

    @Override
    public String description() {
      return "A penalty that is no norm";
    }

    @Override
    public Either<Failure, Proximable> create(int dimension, Settings settings) {
      return Either.right(this);
    }

    @Override
    public double value(double[] x) {
      return Arrays.stream(x).map(entry -> at(Math.abs(entry))).sum();
    }

    @Override
    public void prox(double[] x, double step, double[] into) {
      Arrays.setAll(into, j -> Math.copySign(shrink(Math.abs(x[j]), step), x[j]));
    }
  }

  /** Slope 1 up to |x| = 1 and 4 beyond: ∂P(0) is [−1, 1], and the conjugate's domain [−4, 4]. */
  private static final class Kinked extends Separable implements Conjugable {
    @Override
    public String name() {
      return "kinked";
    }

    @Override
    double at(double size) {
      return size + 3 * Math.max(0, size - 1);
    }

    @Override
    double shrink(double size, double step) {
      return Math.max(size - 4 * step, Math.min(1, Math.max(0, size - step)));
    }

    @Override
    public double conjugate(double[] u) {
      return dualGauge(u) > 1 + 1e-12
          ? Double.POSITIVE_INFINITY
          : Arrays.stream(u).map(entry -> Math.max(0, Math.abs(entry) - 1)).sum();
    }

    @Override
    public double dualGauge(double[] u) {
      return Arrays.stream(u).map(Math::abs).max().orElse(0) / 4;
    }
  }

  /** |x|/2 + x²/2, with no conjugate. */
  private static final class Net extends Separable {
    @Override
    public String name() {
      return "net";
    }

    @Override
    double at(double size) {
      return (size + size * size) / 2;
    }

    @Override
    double shrink(double size, double step) {
      return Math.max(0, size - step / 2) / (1 + step);
    }
  }

  private static Lasso atLambdaMax(String penalty, double unit) {
    return LARIAT
        .lasso(X, Arrays.stream(Y).map(y -> y * unit).toArray())
        .penalty(penalty)
        .lambdaRatio(1);
  }

  @Test
  void lambdaMaxIsSetByTheSlopeAtZeroInAnyUnits() {
    for (double unit : new double[] {1e-15, 1, 1e15}) {
      assertThat(atLambdaMax("kinked", unit).fit().get().lambda() / unit)
          .isCloseTo(2, within(1e-12));
      assertThat(atLambdaMax("net", unit).fit().get().lambda() / unit).isCloseTo(4, within(1e-12));
      assertThat(atLambdaMax("l2", unit).fit().get().lambda() / unit)
          .isCloseTo(Math.sqrt(5), within(1e-12));
    }
  }

  @Test
  void aPenaltyThatNeverEmptiesTheModelHasNoLambdaMax() {
    for (String penalty : List.of("quadratic", "hinge", "log-sum-exp", "entropy", "l1-ball")) {
      for (double unit : new double[] {1, -1}) {
        assertThat(atLambdaMax(penalty, unit).fit().getLeft().message()).contains("has no lambda");
      }
    }
  }

  @Test
  void theErrorRateCutsThereToo() {
    // The penalty shrinks the predictions ±1 to ±0.2, which a cut at 0.5 would put in one class.
    Dataset data =
        Dataset.of(Matrix.ofRows(X).get(), new double[] {1, 1, 0, 0})
            .withFolds(new int[] {1, 2, 1, 2});
    Lasso coded = LARIAT.lasso(data).family("coded").lambdas(0.8);
    assertThat(coded.measure(CrossValidation.Measure.ERROR_RATE).crossValidate().get().mean())
        .containsExactly(0);
  }

  @Test
  void theErrorRateUsesThatCut() {
    // At this λ the margins are ±0.2, which are all right though none is above 0.5.
    double[][] x = {{1}, {-1}, {1}, {-1}, {1}, {-1}, {1}, {-1}};
    Lasso request = LARIAT.lasso(x, new double[] {1, 0, 1, 0, 1, 0, 1, 0}).family("coded");
    assertThat(
            request
                .lambdas(0.8)
                .folds(2)
                .measure(CrossValidation.Measure.ERROR_RATE)
                .crossValidate()
                .get()
                .mean())
        .containsExactly(0);
  }

  @Test
  void classesAreCutWhereTheLossFindsThemEquallyLikely(@TempDir Path folder) {
    double[] classes = {1, 1, 0, 0};
    Lasso coded = LARIAT.lasso(X, classes).family("coded").lambda(0.1);
    assertThat(coded.fit().get().threshold()).isZero();
    Model shifted = coded.set("low", -0.5).fit().get();
    assertThat(shifted.threshold()).isCloseTo(0.25, within(1e-12));
    assertThat(shifted.save(folder.resolve("m.json")).flatMap(LARIAT::load).get().threshold())
        .isCloseTo(0.25, within(1e-12));
    assertThat(LARIAT.lasso(X, classes).family("binomial").lambda(0.1).fit().get().threshold())
        .isEqualTo(0.5);
    assertThat(LARIAT.lasso(X, Y).lambda(0.1).fit().get().threshold()).isNaN();
  }
}
