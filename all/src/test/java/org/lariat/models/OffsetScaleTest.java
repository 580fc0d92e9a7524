package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lariat.models.Table.LARIAT;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.Lasso;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;

class OffsetScaleTest {
  private static final int ROWS = 1000;

  private final Random random = new Random(3);
  private final double[] feature = random.doubles(ROWS, -1, 1).toArray();

  /** Poisson counts whose means are e^(x/2) times a function of the exposure. */
  private double[] counts(double[] exposure, DoubleUnaryOperator rate) {
    double[] y = new double[ROWS];
    for (int i = 0; i < ROWS; i++) {
      double time = rate.applyAsDouble(exposure[i]) * Math.exp(feature[i] / 2);
      for (time -= random.nextExponential(); time > 0; time -= random.nextExponential()) {
        y[i]++;
      }
    }
    return y;
  }

  private Lasso request(String family, double[] y, double[] values, DoubleUnaryOperator given) {
    Dataset data = Dataset.of(Matrix.ofColumns(new double[][] {feature}).get(), y);
    return LARIAT
        .lasso(data.withOffset(Arrays.stream(values).map(given).toArray()))
        .family(family)
        .lambda(0.001);
  }

  @ParameterizedTest
  @CsvSource({"0.01, 1", "1, 2.7", "1, 12", "20, 3000"})
  void anExposureIsNotedAndItsLogarithmIsNot(double least, double most) {
    double[] exposure = random.doubles(ROWS, least, most).toArray();
    double[] y = counts(exposure, value -> 10 * value / most);
    assertThat(request("poisson", y, exposure, value -> value).fit().get().notes())
        .singleElement()
        .asString()
        .contains("log(exposure)");
    assertThat(request("poisson", y, exposure, Math::log).fit().get().notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0", "0.5", "2"})
  void aLogarithmThatFitsBadlyIsStillALogarithm(double power) {
    double[] exposure = random.doubles(ROWS, 100, 3000).toArray();
    double[] y = counts(exposure, value -> 10 * Math.pow(value / 1000, power));
    assertThat(request("poisson", y, exposure, Math::log).fit().get().notes()).isEmpty();
  }

  @Test
  void aProbabilityIsNotedAndItsLogOddsAreNot() {
    double[] chance = random.doubles(ROWS, 0.01, 0.99).toArray();
    double[] y = Arrays.stream(chance).map(p -> random.nextDouble() < p ? 1 : 0).toArray();
    assertThat(request("binomial", y, chance, p -> p).fit().get().notes())
        .singleElement()
        .asString()
        .contains("log-odds");
    assertThat(request("binomial", y, chance, p -> Math.log(p / (1 - p))).fit().get().notes())
        .isEmpty();
    assertThat(request("gaussian", y, chance, p -> 1000 * p).fit().get().notes()).isEmpty();
  }

  @Test
  void aFailureSaysItToo() {
    double[] exposure = random.doubles(ROWS, 1000, 2000).toArray();
    double[] y = counts(exposure, value -> value / 1000);
    Lasso overflowing = request("poisson", y, exposure, value -> value).intercept(false);
    assertThat(overflowing.fit().getLeft().message()).contains("log(exposure)");
    assertThat(request("poisson", y, exposure, Math::log).alpha(2).fit().getLeft().message())
        .doesNotContain("exposure");
  }
}
