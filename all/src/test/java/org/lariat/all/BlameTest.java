package org.lariat.all;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.Plugins;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.SparseVector;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.Matrix;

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

  @ParameterizedTest
  @CsvSource({
    "prox doubled, its prox",
    "penalty value NaN, its value",
    "loss conjugate doubled, its conjugate"
  })
  void aLimitOnIterationsHidesNoFault(String flaw, String words) {
    assertThat(request(flaw).lambda(0.5).maxIterations(3).fit().getLeft().message())
        .contains(words);
  }

  @ParameterizedTest
  @CsvSource({"0.5", "1e-6", "3e-15", "3e-16", "1e-16"})
  void soundOraclesAreNotAccusedFarFromTheOptimum(double lambda) {
    for (Formula loss :
        List.of(Formula.SQUARES, Formula.POISSON, Formula.GAMMA, Formula.huber(1e-3))) {
      Lariat lariat = Lariat.create(Plugins.onClassPath().with(loss).with(new Flawed(""))).get();
      Lasso request = lariat.lasso(X, Y).family("formula").penalty("flawed").lambda(lambda);
      assertThat(request.maxIterations(1).fit().get().notes()).isEmpty();
      assertThat(request.maxIterations(5).fit().get().notes()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"penalty conjugate NaN, its conjugate", "dualGauge NaN, its dualGauge"})
  void aNanThatCostsTheGapGetsANote(String flaw, String method) {
    Model model = request(flaw).lambda(0.5).fit().get();
    assertThat(model.verdict().converged()).isTrue();
    assertThat(model.notes())
        .singleElement()
        .asString()
        .startsWith("penalty flawed")
        .contains(method + " returned NaN");
  }

  @Test
  void aNanPredictionIsPutDownToTheMean() {
    Model model = request("mean").lambda(0.5).fit().get();
    Failure failure = model.predict(Matrix.ofRows(new double[][] {{1e4, 1e4}}).get()).getLeft();
    assertThat(failure.message()).startsWith("family flawed failed: its mean returned NaN");
  }

  @Test
  void aModelOfAnAbsentFamilyPointsToPlugins(@TempDir Path folder) {
    Path file = request("").lambda(0.5).fit().get().save(folder.resolve("model.json")).get();
    assertThat(Lariat.create(Plugins.onClassPath()).get().load(file).getLeft().message())
        .contains("Plugins.withFolder");
  }

  @Test
  void aCurvatureOfZeroIsNamed() {
    Formula flat = new Formula(Formula.SQUARES.f(), Formula.SQUARES.first(), (y, eta) -> 0);
    Lasso request = Lariat.create(Plugins.onClassPath().with(flat)).get().lasso(X, Y);
    assertThat(
            request
                .family("formula")
                .lambda(0.05)
                .tolerance(1e-30)
                .maxIterations(2)
                .fit()
                .getLeft()
                .message())
        .contains("its curvature is far less");
  }

  @Test
  void aFormulaThatTurnsNanAsItLevelsOffIsNotPutDownToTheResponse() {
    DoubleUnaryOperator p = eta -> Math.exp(eta) / (1 + Math.exp(eta));
    Formula textbook =
        new Formula(
            (y, eta) ->
                -y * Math.log(p.applyAsDouble(eta)) - (1 - y) * Math.log(1 - p.applyAsDouble(eta)),
            Formula.LOGISTIC.first(),
            Formula.LOGISTIC.second());
    Failure failure =
        textbook.bind(new double[] {1}, new double[] {1}, Settings.defaults()).getLeft();
    assertThat(failure.message())
        .contains("its value returned NaN at eta = 64")
        .doesNotContain("Rescale");
  }

  @Test
  void aCandidateOfTheWrongLengthIsTheSolversFaultAlone() {
    Solver solver =
        new ScriptedSolver(
            "rogue", (problem, context) -> ScriptedSolver.finishingAt(SparseVector.of(1.0)));
    Lariat lariat = Lariat.create(Plugins.onClassPath().with(Formula.SQUARES).with(solver)).get();
    assertThat(
            lariat
                .lasso(X, Y)
                .family("formula")
                .solver("rogue")
                .lambda(0.5)
                .fit()
                .getLeft()
                .message())
        .isEqualTo("solver rogue failed: its candidate has 1 entries, not 3");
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
