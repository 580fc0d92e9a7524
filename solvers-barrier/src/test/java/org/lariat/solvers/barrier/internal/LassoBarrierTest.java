package org.lariat.solvers.barrier.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lariat.Lariat;
import org.lariat.Model;
import org.lariat.Verdict;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.toolkit.Vectors;

class LassoBarrierTest {
  private static final Lariat LARIAT = Lariat.create();

  private static LassoDual dualOf(double[][] rows, double[] y, double limit) {
    Columns x = Matrix.ofRows(rows).get().operator();
    Work work = new Work(() -> false);
    Primal primal = new Primal(x, y, Vectors.filled(x.columns(), limit), new double[x.columns()]);
    return new LassoDual(primal, NewtonSystem.of(x, work), work);
  }

  private static double[][] integers(int rows, int columns, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> random.ints(columns, -10, 11).asDoubleStream().toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  /** For v²/2 + 2v on |v| ≤ 1, the gradient at 0 is 2 and the Hessian is 1 + 1 + 1. */
  @Test
  void theFirstStepIsNewtons() {
    LassoDual dual = dualOf(new double[][] {{1}}, new double[] {2}, 1);
    new Newton(dual, Settings.defaults()).step(1);
    assertThat(dual.point()[0]).isCloseTo(-2.0 / 3, within(1e-15));
    assertThat(dual.settle(1)[0]).isCloseTo(3 - 3.0 / 5, within(1e-14));
  }

  /** A second copy of the column adds 2 to the Hessian, and takes the n × n route. */
  @Test
  void theWideSystemGivesTheSameKindOfStep() {
    LassoDual dual = dualOf(new double[][] {{1, 1}}, new double[] {2}, 1);
    new Newton(dual, Settings.defaults()).step(1);
    assertThat(dual.point()[0]).isCloseTo(-2.0 / 5, within(1e-15));
  }

  /** With y = 9 the full step is −3, and two halvings bring it inside. */
  @Test
  void theLineSearchStaysInside() {
    LassoDual dual = dualOf(new double[][] {{1}}, new double[] {9}, 1);
    new Newton(dual, Settings.defaults()).step(1);
    assertThat(dual.point()[0]).isCloseTo(-0.75, within(1e-15));
  }

  @Property(tries = 12, seed = "1")
  void theGapAtEachCentreIsAtMostMOverT(
      @ForAll @IntRange(min = 2, max = 15) int n, @ForAll @IntRange(min = 2, max = 15) int p) {
    double[][] x = integers(n, p, 1);
    double[] y = integers(1, n, 2)[0];
    LassoDual dual = dualOf(x, y, 3);
    Newton newton = new Newton(dual, Settings.defaults());
    for (double t = 0.01; t < 1e6; t *= 15) {
      Newton.Outcome outcome;
      do {
        outcome = newton.step(t);
      } while (outcome == Newton.Outcome.MOVING);
      double[] beta = dual.settle(t);
      double gap = 3 * Arrays.stream(beta).map(Math::abs).sum();
      for (int i = 0; i < n; i++) {
        double v = dual.point()[i];
        gap += Math.pow(y[i] - Vectors.dot(x[i], beta), 2) / 2 + v * v / 2 + y[i] * v;
      }
      assertThat(gap).isBetween(0.0, 2 * p / t);
    }
  }

  @Test
  void everyMuSolvesAWideProblemWithExactZeros() {
    double[][] x = integers(20, 150, 3);
    double[] y = integers(1, 20, 4)[0];
    long lastCenterings = Long.MAX_VALUE;
    for (int mu : new int[] {2, 15, 100}) {
      Model model =
          LARIAT
              .lasso(x, y)
              .lambdaRatio(0.01)
              .solver("barrier")
              .set("mu", mu)
              .tolerance(1e-12)
              .fit()
              .get();
      assertThat(model.verdict()).matches(Verdict::converged);
      assertThat(model.coefficients().count()).isLessThan(20);
      long centerings = model.verdict().counts().getOrDefault("centerings", 0L);
      assertThat(centerings).isPositive().isLessThan(lastCenterings);
      lastCenterings = centerings;
    }
  }

  @Test
  void theMultipliersAloneReachTheTolerance() {
    Model model =
        LARIAT
            .lasso(integers(20, 60, 5), integers(1, 20, 6)[0])
            .lambdaRatio(0.1)
            .solver("barrier")
            .set("refit", false)
            .tolerance(1e-8)
            .fit()
            .get();
    assertThat(model.verdict()).matches(Verdict::converged);
    assertThat(model.coefficients().count()).isEqualTo(60);
  }

  /** An n × n matrix would take 80 GB here. */
  @Test
  void tallSparseDataNeedsNoSquareOfItsRows() {
    int n = 100_000;
    Matrix x =
        Matrix.ofSparseColumns(n, new int[] {0, 1, 2}, new int[] {0, 1}, new double[] {1, 1}).get();
    double[] y = new double[n];
    y[0] = 3;
    y[1] = -0.5;
    Model model =
        LARIAT
            .lasso(x, y)
            .intercept(false)
            .standardize(false)
            .lambda(1.0 / n)
            .solver("barrier")
            .fit()
            .get();
    assertThat(model.coefficients().toArray()).containsExactly(new double[] {2, 0}, within(1e-9));
  }

  @Test
  void aSystemTooLargeForTheHeapIsRefused() {
    int n = 200_000;
    Matrix identity =
        Matrix.ofSparseColumns(n, Vectors.range(n + 1), Vectors.range(n), Vectors.filled(n, 1))
            .get();
    double[] y = new Random(1).doubles(n).toArray();
    assertThat(LARIAT.lasso(identity, y).lambda(1e-6).solver("barrier").fit().getLeft().message())
        .contains("barrier cannot take", "MB of memory");
  }
}
