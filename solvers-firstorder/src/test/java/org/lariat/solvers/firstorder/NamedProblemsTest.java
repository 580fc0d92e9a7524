package org.lariat.solvers.firstorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lariat.Solution;
import org.lariat.Status;
import org.lariat.Task;
import org.lariat.Verdict;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.toolkit.Vectors;

/** Each named problem against a closed form, or a value from HiGHS. */
class NamedProblemsTest {
  private static final double[][] IDENTITY = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  private static Task onTable(String name, double[][] x, double... y) {
    return Fixtures.LARIAT
        .solve(name, Dataset.of(Matrix.ofRows(x).get(), y))
        .intercept(false)
        .standardize(false);
  }

  private static Task onVector(String name, double... y) {
    return Fixtures.LARIAT.solve(name, Map.of(), Map.of("y", y));
  }

  private static Task program(double[] c, double[][] a, double... b) {
    return Fixtures.LARIAT.solve("lp", Map.of("A", Matrix.ofRows(a).get()), Map.of("c", c, "b", b));
  }

  /** sin(i² + 3j² + ij): a design that any program can rebuild. */
  private static double[][] sines(int rows, int columns) {
    double[][] x = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      int row = i;
      Arrays.setAll(x[i], j -> Math.sin(row * row + 3.0 * j * j + row * j));
    }
    return x;
  }

  private static double[] cosines(int length) {
    return IntStream.range(0, length).mapToDouble(i -> Math.cos(1.0 * i * i)).toArray();
  }

  private static double[] assertOptimum(Task task, double optimum) {
    Solution solution = task.tolerance(1e-8).run().get();
    Verdict verdict = solution.verdict();
    assertThat(verdict.status()).isEqualTo(Status.CONVERGED);
    assertThat(verdict.objective()).isCloseTo(optimum, within(1e-7 * Math.abs(optimum) + 1e-12));
    assertThat(verdict.gap().orElseThrow())
        .isGreaterThanOrEqualTo(verdict.objective() - optimum - 1e-11 * Math.abs(optimum));
    return solution.point().toArray();
  }

  private static Status status(Task task) {
    return task.maxIterations(20_000).run().get().verdict().status();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ista", "fista", "at", "llm", "tseng", "n07"})
  void everyInnerMethodSolvesTheDantzigSelector(String inner) {
    assertOptimum(
        onTable("dantzig", sines(12, 20), cosines(12)).set("delta", 0.1).set("inner", inner),
        0.3720730426248);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void basisPursuitNeedsNoChoiceOfMuInAnyUnits(double units) {
    double[] y = Arrays.stream(cosines(12)).map(v -> v * units).toArray();
    assertOptimum(onTable("basis-pursuit", sines(12, 20), y), units * 5.191889841335);
  }

  @Test
  void withoutContinuationTheBiasOfMuRemainsAndIsReported() {
    // Least ‖x‖₁ + (μ/2)‖x‖² with x₁ + 2x₂ = 2, at μ = 4: 1 + 4x₁ = w and 1 + 4x₂ = 2w.
    Task task = onTable("basis-pursuit", new double[][] {{1, 2}}, 2).set("mu", 4);
    assertThat(assertOptimum(task, 1)).containsExactly(new double[] {0, 1}, within(1e-7));
    Solution biased = task.set("continuation", "none").run().get();
    assertThat(biased.point().toArray()).containsExactly(new double[] {0.3, 0.85}, within(1e-9));
    assertThat(biased.verdict().status()).isEqualTo(Status.STALLED);
  }

  @Test
  void denoisingOnTheIdentitySoftThresholds() {
    // The threshold 1 leaves the residual (1, −1, ½), of norm 1.5.
    assertThat(assertOptimum(onTable("bpdn", IDENTITY, 4, -3, 0.5).set("epsilon", 1.5), 5))
        .containsExactly(new double[] {3, -2, 0}, within(1e-3));
  }

  @Test
  void nonNegativeDenoisingLeavesNegativeEntriesInTheResidual() {
    // The residual is (2, −2, 1), of norm 3.
    assertOptimum(
        onTable("bpdn", IDENTITY, 5, -2, 1).set("epsilon", 3).set("nonnegative", true), 3);
  }

  @ParameterizedTest
  @CsvSource({"false, 2.649799999522", "true, 2.900486280625"})
  void totalVariationPursuitMatchesItsLinearProgram(boolean nonnegative, double optimum) {
    double[] y =
        Fixtures.times(sines(8, 20), Arrays.stream(cosines(20)).map(v -> Math.max(0, v)).toArray());
    Task task = onTable("basis-pursuit", sines(8, 20), y).set("analysis", "differences");
    assertOptimum(task.set("nonnegative", nonnegative), optimum);
  }

  @ParameterizedTest
  @CsvSource({"1, 2.585786437627", "5, 0"})
  void anAnalysisMatrixDrawsTwoValuesTogether(double epsilon, double optimum) {
    // Each of the values 1 and 5 moves by ε/√2, until they meet.
    Map<String, Matrix> matrices =
        Map.of(
            "X", Matrix.ofRows(new double[][] {{1, 0}, {0, 1}}).get(),
            "W", Matrix.ofRows(new double[][] {{1, -1}}).get());
    Task task = Fixtures.LARIAT.solve("bpdn-analysis", matrices, Map.of("y", new double[] {1, 5}));
    assertOptimum(task.set("epsilon", epsilon), optimum);
  }

  @Test
  void leastSquaresOnABallProjectsTheResponse() {
    assertOptimum(onTable("l1-ball", IDENTITY, 4, -3, 0.5).set("tau", 5), 2.25 / 6);
    assertOptimum(onTable("l1-ball", IDENTITY, 4, -3, 0.5).set("tau", 50), 0);
  }

  @Test
  void totalVariationShrinksAJumpByLambdaOverEachSidesLength() {
    double[] x = assertOptimum(onVector("tv-denoising", 0, 0, 0, 0, 3, 3).set("lambda", 1), 2.625);
    assertThat(x).containsExactly(new double[] {0.25, 0.25, 0.25, 0.25, 2.5, 2.5}, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"true, 1.4142135623730951", "false, 2"})
  void aBrightCornerPaysForBothOfItsEdges(boolean isotropic, double perimeter) {
    // The corner falls by λ·perimeter, and the other three pixels share the rise.
    Task task = onVector("tv-denoising", 6, 0, 0, 0).set("rows", 2).set("lambda", 1);
    assertOptimum(task.set("isotropic", isotropic), 6 * perimeter - 2 * perimeter * perimeter / 3);
  }

  @Test
  void linearProgramsMatchHighs() {
    assertOptimum(program(cosines(6), sines(25, 6), Vectors.filled(25, 1)), -2.584735727057);
    double[] costs = Arrays.stream(cosines(15)).map(v -> v + 1.5).toArray();
    Task standard = program(costs, sines(6, 15), cosines(6));
    assertOptimum(standard.set("equalities", 4).set("nonnegative", true), 4.934473643769);
  }

  @Test
  void anOptimumOfZeroIsCertified() {
    assertOptimum(program(new double[] {1}, new double[][] {{-1}}, 0), 0);
    assertOptimum(program(new double[] {1, -1}, new double[][] {{-1, 0}, {0, 1}}, -2, 2), 0);
    assertOptimum(onTable("dantzig", IDENTITY, 1, 2, 3).set("delta", 2), 0);
    assertOptimum(onVector("tv-denoising", 2, 2, 2).set("lambda", 1), 0);
  }

  @Test
  void completionRestoresAMatrixOfRankOne() {
    // uuᵀ for u = (1, 2, 2) has nuclear norm ‖u‖² = 9, its trace, which no completion can beat.
    Map<String, double[]> known =
        Map.of(
            "row", new double[] {1, 2, 3, 1, 2},
            "column", new double[] {1, 2, 3, 2, 3},
            "value", new double[] {1, 4, 4, 2, 4});
    assertThat(assertOptimum(Fixtures.LARIAT.solve("matrix-completion", Map.of(), known), 9))
        .containsExactly(new double[] {1, 2, 2, 2, 4, 4, 2, 4, 4}, within(1e-2));
  }

  @Test
  void constraintsThatCannotHoldAreProvedInfeasible() {
    assertThat(
            List.of(
                onTable("basis-pursuit", new double[][] {{1}, {1}}, 1, 2),
                onTable("basis-pursuit", new double[][] {{0}, {0}}, 1, 2),
                onTable("basis-pursuit", sines(20, 5), cosines(20)),
                onTable("bpdn", sines(20, 5), cosines(20)).set("epsilon", 1),
                onTable("bpdn", IDENTITY, 5, -2, 1).set("epsilon", 1.99).set("nonnegative", true),
                program(new double[] {1}, new double[][] {{1}, {-1}}, 1, -1.001)))
        .map(NamedProblemsTest::status)
        .containsOnly(Status.INFEASIBLE);
  }

  @Test
  void nearlyParallelEquationsAreNotCalledInfeasible() {
    Task task = onTable("basis-pursuit", new double[][] {{1, 1}, {1, 1 + 1e-7}}, 1, 2);
    assertThat(status(task)).isNotEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aProgramWithNoLowerBoundIsProvedUnbounded() {
    assertThat(
            List.of(
                program(new double[] {1}, new double[][] {{1}}, 1),
                program(new double[] {-1, 0}, new double[][] {{1, -1}, {0, -1}}, -1, -5),
                program(cosines(9), sines(8, 9), cosines(8))))
        .map(NamedProblemsTest::status)
        .containsOnly(Status.UNBOUNDED);
  }

  @Test
  void badInputsAreRefusedByName() {
    Map<String, double[]> entry =
        Map.of("row", new double[] {0}, "column", new double[] {1}, "value", new double[] {1});
    Map.of(
            "option delta is required", onTable("dantzig", IDENTITY, 1, 2, 3),
            "option epsilon must be 0 or more",
                onTable("bpdn", IDENTITY, 1, 2, 3).set("epsilon", -1),
            "c: its length is 1, but A is 3 x 3", program(new double[] {1}, IDENTITY, 1, 2, 3),
            "2 rows cannot have 3 pixels",
                onVector("tv-denoising", 1, 2, 3).set("rows", 2).set("lambda", 1),
            "row: entry 1 must be", Fixtures.LARIAT.solve("matrix-completion", Map.of(), entry))
        .forEach((message, task) -> assertThat(task.run().getLeft().message()).contains(message));
  }
}
