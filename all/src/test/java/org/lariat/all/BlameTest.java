package org.lariat.all;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Plugins;
import org.lariat.api.Failure;

/** With an outside loss and an outside penalty in one fit, the failure names the guilty method. */
class BlameTest {
  private static final double[][] X = {{1, 2}, {2, 1}, {3, 5}, {4, 3}, {5, 7}, {6, 4}};
  private static final double[] Y = {2, 1, 6, 3, 9, 7};

  @ParameterizedTest
  @CsvSource({
    "loss value NaN, family, its value returned NaN",
    "gradient NaN, family, its gradient returned NaN",
    "gradient doubled, family, its gradient is not the slope",
    "gradient throws, family, boom (in gradient)",
    "loss conjugate NaN, family, its conjugate returned NaN",
    "loss conjugate zero, family, its conjugate returned",
    "loss conjugate doubled, family, its conjugate returned",
    "penalty value NaN, penalty, its value returned NaN",
    "prox NaN, penalty, its prox returned NaN",
    "prox doubled, penalty, its prox does not minimise",
    "prox throws, penalty, boom (in prox)",
    "dualGauge zero, penalty, its conjugate returned",
    "dualGauge doubled, penalty, its dualGauge is",
  })
  void theGuiltyMethodIsNamed(String flaw, String kind, String words) {
    Failure failure = request(flaw).lambda(0.5).fit().getLeft();

    assertThat(failure.kind()).isEqualTo(Failure.Kind.PLUGIN_FAULT);
    assertThat(failure.message())
        .startsWith(kind + " flawed")
        .contains(words)
        .doesNotContain("may lie");
  }

  @Test
  void aNanIsNotMistakenForAPenaltyWithoutLambdaMax() {
    assertThat(request("prox NaN without a gauge").path().getLeft().message())
        .contains("its prox returned NaN");
  }

  @Test
  void soundOraclesAreNotAccusedWhenAFitFallsShort() {
    assertThat(request("").crossValidate().get().shortfalls()).isEmpty();
    assertThat(request("").lambda(0.5).tolerance(1e-30).fit().get().verdict().converged())
        .isFalse();
  }

  @Test
  void aFormulasWrongGradientCannotProveAWrongAnswer() {
    Formula shifted = new Formula(Formula.SQUARES.f(), (y, eta) -> eta - 0.8 * y, (y, eta) -> 1);
    Lariat lariat = Lariat.create(Plugins.onClassPath().with(shifted)).get();

    assertThat(lariat.lasso(X, Y).family("formula").lambda(0.5).fit().getLeft().message())
        .startsWith("family formula")
        .contains("its gradient is not the slope");
  }

  private static Lasso request(String flaw) {
    Lariat lariat = Lariat.create(Plugins.onClassPath().with(new Flawed(flaw))).get();
    return lariat.lasso(X, Y).family("flawed").penalty("flawed");
  }
}
