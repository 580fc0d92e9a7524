package org.lariat.certificates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lariat.Solution;
import org.lariat.Status;
import org.lariat.Verdict;
import org.lariat.api.SparseVector;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.Problem;

/** Small programs in which a large number could hide an error in a small one. */
class HiddenErrorsTest {
  private static Problem program(String name, double[] c, double[][] a, double... b) {
    double[][] flat = new double[c.length][c.length];
    return Planted.named(name, Map.of("Q", flat, "p", c, "c", c, "A", a, "b", b), Map.of());
  }

  private static Solution solve(Problem problem) {
    return Planted.LARIAT.solve(problem).maxIterations(20_000).run().get();
  }

  private static void assertOptimum(Problem problem, double optimum) {
    Verdict verdict = solve(problem).verdict();
    assertThat(verdict.status()).isEqualTo(Status.CONVERGED);
    assertThat(verdict.objective()).isCloseTo(optimum, within(2e-6 * Math.abs(optimum)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "qp"})
  void aLooseBoundHidesNoViolation(String name) {
    double[][] a = {{-1, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    assertOptimum(program(name, new double[] {2, 3}, a, -10, 1e8, 1e8, 0, 0), 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "qp"})
  void aLooseBoundHidesNoContradiction(String name) {
    double[][] a = {{1, 1}, {-1, -1}, {1, 0}, {0, 1}, {1, -1}};
    Problem problem = program(name, new double[] {1, 1}, a, 1, -2, 1e9, 1e9, 1e9);
    assertThat(solve(problem).verdict().status()).isEqualTo(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "qp"})
  void aLargePointHidesNoContradiction(String name) {
    // Each of the first two variables must be below the other.
    double[][] a = {{1, -1}, {-1, 1}, {1, 0}};
    Problem bounded = program(name, new double[] {-1, 0}, a, -1, -1, 1e8);
    Candidate far =
        Candidate.of(SparseVector.of(1e8, 1e8), SparseVector.of(0, 0, name.equals("lp") ? -1 : 1));
    assertThat(((Certificate.Gap) bounded.certify(far)).infeasibility()).isGreaterThan(1e-4);

    Problem open = program(name, new double[] {-1, 0}, new double[][] {a[0], a[1]}, -1, -1);
    Candidate runaway =
        new Candidate(
            SparseVector.of(1e20, 1e20), Optional.empty(), Optional.of(SparseVector.of(1, 1)));
    assertThat(open.certify(runaway)).isNotInstanceOf(Certificate.Unbounded.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "qp"})
  void aRowWithoutARightHandSideHidesNoContradiction(String name) {
    // x ≤ y and y ≤ x − 1, where x is so large that 1 is under a millionth of it.
    double[][] a = {{1, -1}, {-1, 1}, {-1, 0}};
    Problem problem = program(name, new double[] {1, 0}, a, 0, -1, -2e6);
    Candidate apart =
        Candidate.of(
            SparseVector.of(2e6, 2e6 - 1), SparseVector.of(0, 0, name.equals("lp") ? -1 : 1));
    assertThat(((Certificate.Gap) problem.certify(apart)).infeasibility()).isGreaterThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void aRowCountsEvenIfItsSquaresAreOutOfRange(double unit) {
    double[][] a = {{-unit}, {-1}};
    assertOptimum(program("lp", new double[] {1}, a, -3 * unit, 0), 3);
    Candidate origin = Candidate.of(SparseVector.of(0.0), SparseVector.of(1, 0));
    assertThat(program("qp", new double[] {1}, a, -3 * unit, 0).certify(origin))
        .isNotInstanceOf(Certificate.Infeasible.class);
  }

  @Test
  void variablesThatTendToZeroArePutThere() {
    // Least 9(u − w)² − u + 2w with u = 0 and w ≥ 0.
    Map<String, Object> data =
        Map.of(
            "Q", new double[][] {{9, -9}, {-9, 9}},
            "p", new double[] {-1, 2},
            "A", new double[][] {{1, 0}, {-1, 0}, {2, -1}},
            "b", new double[3]);
    assertOptimum(Planted.named("qp", data, Map.of()), 0);
  }
}
