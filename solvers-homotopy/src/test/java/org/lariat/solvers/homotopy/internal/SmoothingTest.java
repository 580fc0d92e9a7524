package org.lariat.solvers.homotopy.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.lariat.Lariat;
import org.lariat.Verdict;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.toolkit.Vectors;

class SmoothingTest {
  private static SquaredLoss loss(double[][] x, double... y) {
    return new SquaredLoss(Matrix.ofRows(x).get().operator(), y);
  }

  private static Weights lasso(int p, double lambda) {
    return new Weights(Vectors.filled(p, lambda), new double[p]);
  }

  @Property(tries = 30, seed = "1")
  void theLogSurrogateHasTwoContinuousDerivatives(
      @ForAll @DoubleRange(min = -8, max = 4) double exponent) {
    double t = Math.pow(10, exponent);
    LogSurrogate f = LogSurrogate.at(t);
    double level = Math.pow(Math.log1p(t), 2);
    double nudge = 1e-6 * t;
    for (double x : new double[] {t - nudge, t + nudge}) {
      assertThat(f.value(x)).isCloseTo(level / (3 * t), withinPercentage(1e-3));
      assertThat(f.slope(x)).isCloseTo(2 * level / (3 * t * t), withinPercentage(1e-3));
      assertThat((f.slope(x) - f.slope(t)) / (x - t))
          .isCloseTo(2 * level / (3 * t * t * t), withinPercentage(1e-3));
    }
    assertThat(f.value(-3 * t))
        .isCloseTo(3 * level / t + level / (9 * t) - level / t, withinPercentage(1e-9));
  }

  @Property(tries = 50, seed = "2")
  void slopesAreDerivativesAndCurvaturesBoundThem(
      @ForAll @DoubleRange(min = -4, max = 4) double x) {
    for (Surrogate f : List.of(LogSurrogate.at(0.7), new SoftplusSurrogate(3))) {
      assertThat(f.slope(x))
          .isCloseTo((f.value(x + 1e-6) - f.value(x - 1e-6)) / 2e-6, within(1e-8));
      assertThat((f.slope(x + 1e-4) - f.slope(x)) / 1e-4).isBetween(0.0, f.curvature() + 1e-9);
    }
  }

  @Test
  void theSoftplusSurrogateMatchesItsDefinitionWithoutOverflow() {
    assertThat(new SoftplusSurrogate(3).value(-0.5))
        .isCloseTo(2.0 / 3 * Math.log(1 + Math.exp(-1.5)) + 0.5, within(1e-15));
    assertThat(new SoftplusSurrogate(1e9).value(5)).isEqualTo(5);
  }

  /** For (2 − β)²/2 + |β| and a = 2, the step is 1/2 and the momenta are 0, 0 and 1/4. */
  @Test
  void smoothStepsFollowTheRecurrence() {
    AcceleratedSteps descent =
        new AcceleratedSteps(loss(new double[][] {{1}}, 2), lasso(1, 1), 1, new double[1]);
    double second = 1 - (1 - 2 + Math.tanh(1)) / 2;
    double ahead = second + (second - 1) / 4;
    for (double expected : new double[] {1, second, ahead - (ahead - 2 + Math.tanh(ahead)) / 2}) {
      descent.smoothStep(new SoftplusSurrogate(2));
      assertThat(descent.point()[0]).isCloseTo(expected, within(1e-15));
    }
  }

  /** With G = I, β(t) = c/(1 + 2λℓ/(3t³)), which this λ makes c/1.5 at t = 1. */
  @Test
  void theStartIsTheRidgeSolutionAtTheLeastWidth() {
    SquaredLoss loss = loss(new double[][] {{1, 1}, {1, -1}}, 3, 1);
    Weights weights = lasso(2, 1.5 / Math.pow(Math.log(2), 2) / 2);
    for (Optional<Spectrum> spectrum :
        List.of(Spectrum.of(loss, (Columns) loss.x), Optional.<Spectrum>empty())) {
      RidgeStart start = new RidgeStart(loss, weights, spectrum, () -> false);
      assertThat(start.solution(1)).containsExactly(new double[] {2 / 1.5, 1 / 1.5}, within(1e-9));
      double t = start.leastWidth(0.3);
      assertThat(start.solution(t)[0]).isLessThanOrEqualTo(t);
      assertThat(start.solution(0.998 * t)[0]).isGreaterThan(0.998 * t);
    }
  }

  /** For the one row (1, 1) and y = 2, β = 2/(2 + κ) in each entry. */
  @Test
  void wideDataUsesTheSmallerGramMatrix() {
    SquaredLoss loss = loss(new double[][] {{1, 1}}, 2);
    double[] beta = new double[2];
    Spectrum.of(loss, (Columns) loss.x).orElseThrow().ridge(2, beta);
    assertThat(beta).containsExactly(new double[] {0.5, 0.5}, within(1e-15));
  }

  @Test
  void aShrinkingHStillFinishesByProxSteps() {
    Random random = new Random(1);
    double[][] x =
        Stream.generate(() -> random.doubles(12).toArray()).limit(15).toArray(double[][]::new);
    Verdict verdict =
        Lariat.create()
            .lasso(x, random.doubles(15).toArray())
            .lambdaRatio(0.2)
            .solver("homotopy")
            .set("nu", 0.5)
            .tolerance(1e-10)
            .fit()
            .get()
            .verdict();
    assertThat(verdict.converged()).isTrue();
    // h = 0.1/2ᵏ falls below 1e-4 at k = 10.
    assertThat(verdict.counts()).containsEntry("stages", 10L);
    assertThat(verdict.counts().get("prox")).isPositive();
  }
}
