package org.lariat.all;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Plugins;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;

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
    assertThat(faultOfSquaresWith((y, eta) -> eta - 0.8 * y))
        .startsWith("family formula")
        .contains("its gradient is not the slope");
  }

  @Test
  void aGradientThatIsOffByAConstantIsCaught() {
    assertThat(faultOfSquaresWith((y, eta) -> eta - y + 0.1))
        .contains("its gradient is not the slope");
  }

  @ParameterizedTest
  @CsvSource({"1e-9", "1", "1e9"})
  void aGradientOfTheWrongSignIsNotPutDownToTheResponse(double unit) {
    Formula flipped = new Formula(Formula.SQUARES.f(), (y, eta) -> y - eta, (y, eta) -> 1);
    Failure failure =
        flipped.bind(new double[] {3 * unit}, new double[] {1}, Settings.defaults()).getLeft();

    assertThat(failure.kind()).isEqualTo(Failure.Kind.PLUGIN_FAULT);
    assertThat(failure.message()).contains("its gradient has the wrong sign");
  }

  @Test
  void aFormulasNanIsPutDownToItsOwnMethod() {
    assertThat(faultOfSquaresWith((y, eta) -> Double.NaN))
        .startsWith("family formula")
        .endsWith("gradient(2.0, 0.0) returned NaN");
  }

  @Test
  void aSoundFormulaIsNotBlamedForASolversShortArray() {
    Plugins plugins = Plugins.onClassPath().with(Formula.SQUARES).with(new Careless());
    Lasso request = Lariat.create(plugins).get().lasso(X, Y).family("formula").solver("careless");

    assertThat(request.lambda(0.5).fit().getLeft().message()).startsWith("solver careless");
  }

  /** It hands the loss coefficients in place of a linear predictor. */
  private static final class Careless implements Solver {
    @Override
    public String name() {
      return "careless";
    }

    @Override
    public String description() {
      return "Forgets the operator";
    }

    @Override
    public int rank(Problem problem) {
      return -100;
    }

    @Override
    public Optional<String> refusal(Problem problem, Settings settings) {
      return Optional.empty();
    }

    @Override
    public Run start(Problem problem, Context context) {
      double[] x = context.start().toArray();
      ((CompositeProblem) problem).loss().gradient(x, x.clone());
      throw new AssertionError("the loss took an array of the wrong length");
    }
  }

  private static String faultOfSquaresWith(DoubleBinaryOperator gradient) {
    Plugins plugins =
        Plugins.onClassPath().with(new Formula(Formula.SQUARES.f(), gradient, (y, eta) -> 1));
    return Lariat.create(plugins)
        .get()
        .lasso(X, Y)
        .family("formula")
        .lambda(0.5)
        .fit()
        .getLeft()
        .message();
  }

  private static Lasso request(String flaw) {
    Lariat lariat = Lariat.create(Plugins.onClassPath().with(new Flawed(flaw))).get();
    return lariat.lasso(X, Y).family("flawed").penalty("flawed");
  }
}
