package org.lariat.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.Plugins;
import org.lariat.api.Settings;
import org.lariat.api.oracle.RowLoss;

/** The conjugate that is found from three formulas, against the closed forms. */
class ScalarLossTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @ValueSource(doubles = {1e-100, 1e-12, 1, 1e12, 1e100})
  void theConjugateIsATightUpperBoundInAnyUnits(double unit) {
    double y = 3 * unit;
    for (double t : new double[] {-1, -0.999999, -0.4, -1e-9, 0, 1e-9, 0.7, 1 - 1e-12, 1}) {
      double s = t * unit;
      bounds(Formula.SQUARES, y, s, s * y + s * s / 2, unit * unit);
      bounds(Formula.huber(unit), y, s, s * y + s * s / 2, unit * unit);
      double mean = y + t * y;
      bounds(Formula.POISSON, y, t * y, xLogX(mean) - mean, y * (1 + Math.abs(Math.log(y))));
      bounds(
          Formula.GAMMA,
          y,
          t,
          xLogX(1 - t) - (1 - t) * (Math.log(y) + 1),
          40 + Math.abs(Math.log(y)));
      bounds(Formula.LOGISTIC, 0, Math.abs(t), xLogX(Math.abs(t)) + xLogX(1 - Math.abs(t)), 40);
      if (Math.abs(t) < 0.9) {
        bounds(
            Formula.pseudoHuber(unit),
            y,
            s,
            s * y + unit * unit * (1 - Math.sqrt(1 - t * t)),
            unit * unit);
      }
    }
  }

  @Test
  void theDomainEndsWhereTheSlopesDo() {
    assertThat(row(Formula.huber(2), 5).dualGauge(new double[] {-6})).isEqualTo(3);
    assertThat(row(Formula.huber(2), 5).conjugate(new double[] {2.000001})).isEqualTo(INFINITY);
    assertThat(row(Formula.POISSON, 4).dualGauge(new double[] {-6})).isEqualTo(1.5);
    assertThat(row(Formula.POISSON, 4).dualGauge(new double[] {1e9})).isZero();
    assertThat(row(Formula.TWEEDIE, 0).dualGauge(new double[] {-1e-9})).isEqualTo(INFINITY);
    assertThat(row(Formula.TWEEDIE, 0).conjugate(new double[1])).isCloseTo(0, within(1e-100));
  }

  @Test
  void aResponseWithoutALeastLossIsRefusedUnlessItsRowHasNoWeight() {
    double[] y = {2, 0};
    assertThat(
            Formula.GAMMA.bind(y, new double[] {0.5, 0.5}, Settings.defaults()).getLeft().message())
        .contains("response 0.0 of data row 2", "no lower bound");
    assertThat(Formula.GAMMA.bind(y, new double[] {1, 0}, Settings.defaults()).isRight()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "gaussian, 1e-9",
    "gaussian, 1e9",
    "huber, 1",
    "poisson, 1",
    "poisson, 1000",
    "binomial, 1"
  })
  void itFitsAsTheBuiltInFamilyDoes(String family, double unit) {
    Random random = new Random(1);
    double[][] x = new double[60][];
    Arrays.setAll(x, i -> random.doubles(5, -1, 1).toArray());
    double top = family.equals("binomial") ? 1 : 9;
    double[] y =
        Arrays.stream(x)
            .mapToDouble(
                row -> unit * Math.min(top, Math.floor(Math.exp(row[0] + random.nextGaussian()))))
            .toArray();
    Formula formula =
        Map.of(
                "gaussian",
                Formula.SQUARES,
                "huber",
                Formula.huber(1.345),
                "poisson",
                Formula.POISSON,
                "binomial",
                Formula.LOGISTIC)
            .get(family);
    Lasso request =
        Lariat.create(Plugins.onClassPath().with(formula)).get().lasso(x, y).tolerance(1e-10);
    List<Model> known = request.family(family).path().get();
    double[] grid = known.stream().mapToDouble(Model::lambda).toArray();
    List<Model> found = request.family("formula").lambdas(grid).path().get();
    for (int k = 0; k < grid.length; k++) {
      assertThat(found.get(k).verdict().converged()).isTrue();
      assertThat(found.get(k).verdict().objective())
          .isCloseTo(
              known.get(k).verdict().objective(), within(known.get(k).verdict().tolerance()));
    }
  }

  private static void bounds(Formula loss, double y, double s, double exact, double size) {
    RowLoss row = row(loss, y);
    for (double start : new double[] {0, -30, 3}) {
      double eta = start * Math.min(1, y);
      // Like a gap, it may be as coarse as the terms at the last point.
      double terms = Math.abs(row.gradient(new double[] {eta}, new double[1])) + Math.abs(s * eta);
      assertThat(row.conjugate(new double[] {s}))
          .as("at y = %s, s = %s", y, s)
          .isBetween(exact - 2e-15 * size, exact + 1e-13 * size + 1e-14 * terms);
    }
  }

  private static RowLoss row(Formula loss, double y) {
    return loss.bind(new double[] {y}, new double[] {1}, Settings.defaults()).get();
  }

  private static double xLogX(double x) {
    return x == 0 ? 0 : x * Math.log(x);
  }
}
