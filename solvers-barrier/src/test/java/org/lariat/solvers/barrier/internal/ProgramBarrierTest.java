package org.lariat.solvers.barrier.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lariat.Lariat;
import org.lariat.Solution;
import org.lariat.Status;
import org.lariat.Task;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.toolkit.Vectors;

class ProgramBarrierTest {
  private static final Lariat LARIAT = Lariat.create();

  private static Task task(double[][] q, double[] p, double[][] a, double[] b) {
    return LARIAT
        .solve(
            "qp",
            Map.of("Q", Matrix.ofRows(q).get(), "A", Matrix.ofRows(a).get()),
            Map.of("p", p, "b", b))
        .tolerance(1e-8);
  }

  private static Solution solve(double[][] q, double[] p, double[][] a, double... b) {
    return task(q, p, a, b).run().get();
  }

  private static void assertOptimum(Solution solution, double optimum) {
    assertThat(solution.verdict().status())
        .as("%s", solution.verdict())
        .isEqualTo(Status.CONVERGED);
    assertThat(solution.verdict().objective())
        .isCloseTo(optimum, within(1e-7 * Math.max(1, Math.abs(optimum))));
  }

  @Test
  void theGapAtEachCentreIsMOverT() {
    Map<Long, Double> gaps = new HashMap<>();
    task(
            new double[][] {{1, 0}, {0, 2}},
            new double[] {-6, 1},
            new double[][] {{1, 0}, {-1, 0}, {0, 1}},
            new double[] {1, 1, 1})
        .set("t0", 10)
        .set("mu", 10)
        .trace(at -> gaps.put(at.counts().getOrDefault("centerings", 0L), at.gap().orElseThrow()))
        .run();
    for (long k = 1; k <= 7; k++) {
      assertThat(gaps.get(k)).isCloseTo(3 / Math.pow(10, (double) k), withinPercentage(0.1));
    }
  }

  @Test
  void phaseOneFindsADistantFeasibleSet() {
    Solution solution =
        solve(new double[][] {{1}}, new double[] {0}, new double[][] {{-1}, {1}}, -1000, 1001);
    assertOptimum(solution, 1e6);
    assertThat(solution.verdict().counts().get("phase-one-steps")).isPositive();
  }

  @Test
  void anEquationMayBeWrittenAsTwoInequalities() {
    double[][] a = {{1, 1}, {-1, -1}, {-1, 0}, {0, -1}};
    assertOptimum(solve(new double[][] {{1, 0}, {0, 3}}, new double[2], a, 1, -1, 0, 0), 0.75);
  }

  @Test
  void anOptimumOfZeroIsReached() {
    assertOptimum(solve(new double[][] {{1}}, new double[] {0}, new double[][] {{-1}}, 0), 0);
    assertOptimum(
        solve(new double[2][2], new double[] {1, 0}, new double[][] {{-1, 0}, {0, -1}}, 0, 0), 0);
  }

  @Test
  void aProgramNeedsNoConstraintsAndNoObjective() {
    assertOptimum(solve(new double[][] {{1}}, new double[] {-4}, new double[0][]), -4);
    assertOptimum(solve(new double[1][1], new double[1], new double[][] {{-1}}, -3), 0);
    assertThat(solve(new double[1][1], new double[] {1}, new double[0][]).verdict().status())
        .isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void aHugeLimitActsAsNone() {
    double[][] a = {{1, 0}, {0, 1}, {-1, 0}};
    assertOptimum(
        solve(new double[][] {{1, 0}, {0, 1}}, new double[] {-4, -4}, a, 1, 1e20, 1e20), -7);
  }

  /** Random data with a planted KKT point: any rank of Q, equations, and uneven scales. */
  @Property(tries = 150, seed = "2")
  void plantedOptimaAreFound(@ForAll @IntRange(max = 100_000) int seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(8);
    double[] units = random.doubles(n, -2, 2).map(e -> Math.pow(10, e)).toArray();
    double[][] q = gram(random.nextInt(n + 1), units, random);
    double[] v = Arrays.stream(units).map(unit -> random.nextGaussian() / unit).toArray();
    double[] p = Arrays.stream(q).mapToDouble(row -> -2 * Vectors.dot(row, v)).toArray();
    double optimum = -Vectors.dot(p, v) / 2;
    double[][] a = new double[1 + random.nextInt(14)][];
    double[] b = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      a[i] = gaussian(units, random);
      Vectors.scale(Math.pow(10, random.nextInt(5) - 2), a[i], a[i]);
      boolean mirrored = i == 1 && seed % 3 == 0;
      if (mirrored) {
        Vectors.scale(-1, a[0], a[1]);
      }
      boolean tight = i == 0 || mirrored || random.nextBoolean();
      b[i] = Vectors.dot(a[i], v) + (tight ? 0 : random.nextDouble());
      Vectors.axpy(tight ? -random.nextDouble() : 0, a[i], p);
    }
    assertOptimum(solve(q, p, a, b), optimum + Vectors.dot(p, v));
  }

  /** The last row is minus the sum of the first few, with a limit that contradicts theirs. */
  @Property(tries = 40, seed = "3")
  void contradictionsAreProved(@ForAll @IntRange(max = 100_000) int seed) {
    Random random = new Random(seed);
    double[] units = Vectors.filled(1 + random.nextInt(6), 1);
    double[][] a = new double[2 + random.nextInt(8)][units.length];
    double[] b = new double[a.length];
    int last = a.length - 1;
    b[last] = -0.01;
    for (int i = 0; i < last; i++) {
      a[i] = gaussian(units, random);
      b[i] = random.nextGaussian();
      Vectors.axpy(i < 3 ? -1 : 0, a[i], a[last]);
      b[last] -= i < 3 ? b[i] : 0;
    }
    assertThat(solve(gram(2, units, random), gaussian(units, random), a, b).verdict().status())
        .isEqualTo(Status.INFEASIBLE);
  }

  /** Q is flat along d, no row opposes d, and some rows lie along it. */
  @Property(tries = 40, seed = "4")
  void raysAreProved(@ForAll @IntRange(max = 100_000) int seed) {
    Random random = new Random(seed);
    double[] units = Vectors.filled(2 + random.nextInt(5), 1);
    double[] d = gaussian(units, random);
    double[] inside = gaussian(units, random);
    double[][] q = new double[d.length][d.length];
    double[][] a = new double[1 + random.nextInt(8)][];
    double[] b = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      a[i] = withSlope(gaussian(units, random), d, -random.nextInt(2));
      b[i] = Vectors.dot(a[i], inside) + random.nextDouble();
    }
    addSquare(withSlope(gaussian(units, random), d, 0), q);
    assertThat(solve(q, withSlope(gaussian(units, random), d, -1), a, b).verdict().status())
        .isEqualTo(Status.UNBOUNDED);
  }

  private static double[] withSlope(double[] row, double[] d, double slope) {
    Vectors.axpy((slope - Vectors.dot(row, d)) / Vectors.dot(d, d), d, row);
    return row;
  }

  private static double[] gaussian(double[] units, Random random) {
    return Arrays.stream(units).map(unit -> unit * random.nextGaussian()).toArray();
  }

  private static double[][] gram(int rank, double[] units, Random random) {
    double[][] q = new double[units.length][units.length];
    for (int k = 0; k < rank; k++) {
      addSquare(gaussian(units, random), q);
    }
    return q;
  }

  private static void addSquare(double[] vector, double[][] q) {
    for (int j = 0; j < vector.length; j++) {
      Vectors.axpy(vector[j], vector, q[j]);
    }
  }
}
