package org.lariat.certificates;

import static org.lariat.certificates.Draws.vector;
import static org.lariat.certificates.Planted.exactDot;
import static org.lariat.certificates.Planted.exactL1;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.IntStream;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.problem.Problem;
import org.lariat.problems.Functions;
import org.lariat.problems.Operators;
import org.lariat.problems.Problems;
import org.lariat.problems.SmoothFunctions;

/**
 * X, β and a residual r with Xᵀr ∈ ∂‖β‖₁, which solve the Lasso and each of its constrained forms.
 * Rows with no residual are in any units. So are the columns, though a short one stays unused.
 */
final class SparseFit {
  private static final int ROWS = 8;
  private static final int COLUMNS = 6;
  private static final double[] RESIDUAL = {1, 2, 2, 0, 0, 0, 0, 0};
  private static final double RESIDUAL_NORM = 3;

  private final Draws draws;
  private final double[][] x;
  private final double[] beta = new double[COLUMNS];

  SparseFit(Draws draws) {
    this.draws = draws;
    double[] units = draws.units(COLUMNS);
    units[0] = 1;
    double[][] entries =
        Draws.scaled(
            vector(ROWS, i -> 0.125), draws.matrix(ROWS, COLUMNS), vector(COLUMNS, j -> 1));
    for (int j = 0; j < COLUMNS; j++) {
      boolean used = j < 3 && units[j] >= 1;
      double slope = used ? draws.sign() : draws.integer(-1, 1) / 2.0;
      beta[j] = used ? slope * draws.integer(1, 3) / units[j] : 0;
      entries[0][j] = slope / Math.max(1, units[j]) - 2 * entries[1][j] - 2 * entries[2][j];
    }
    x = Draws.scaled(vector(ROWS, i -> RESIDUAL[i] == 0 ? draws.unit() : 1), entries, units);
  }

  Planted pursuit() {
    double[] y = Planted.times(x, beta);
    Problem problem = Planted.named("basis-pursuit", Map.of("X", x, "y", y), Map.of());
    return leastNorm(problem, RESIDUAL, y, 0);
  }

  Planted denoising() {
    Map<String, String> options = Map.of("epsilon", "" + RESIDUAL_NORM);
    Problem problem = Planted.named("bpdn", Map.of("X", x, "y", noisy()), options);
    return leastNorm(problem, RESIDUAL, noisy(), RESIDUAL_NORM);
  }

  /** The same with each variable in units of its own, which W undoes. */
  Planted analysis() {
    double[] units = draws.units(COLUMNS);
    double[][] design = Draws.scaled(vector(ROWS, i -> 1), x, units);
    double[][] w =
        IntStream.range(0, COLUMNS)
            .mapToObj(j -> vector(COLUMNS, k -> j == k ? units[j] : 0))
            .toArray(double[][]::new);
    double[] y = noisy();
    return new Planted(
        Planted.named(
            "bpdn-analysis",
            Map.of("X", design, "W", w, "y", y),
            Map.of("epsilon", "" + RESIDUAL_NORM)),
        vector(COLUMNS, j -> beta[j] / units[j]),
        vector(ROWS + COLUMNS, i -> i < ROWS ? RESIDUAL[i] : -slope(i - ROWS)),
        exactL1(beta),
        exactL1(beta).doubleValue(),
        point -> Planted.violation(design, point, y, ROWS, RESIDUAL_NORM));
  }

  Planted ball() {
    double tau = exactL1(beta).doubleValue();
    double[] y = noisy();
    double optimum = RESIDUAL_NORM * RESIDUAL_NORM / (2 * ROWS);
    return new Planted(
        Planted.named("l1-ball", Map.of("X", x, "y", y), Map.of("tau", "" + tau)),
        beta,
        vector(ROWS, i -> -RESIDUAL[i] / ROWS),
        new BigDecimal(optimum),
        Math.max(optimum, 1e-6 * exactDot(y, y).doubleValue() / (2 * ROWS)),
        point -> exactL1(point).doubleValue() / tau - 1);
  }

  /** The Lasso from parts: with a gap, or from lambdas, which have none. */
  Planted lasso(boolean fromLambdas) {
    double[] y = noisy();
    Proximable penalty = fromLambdas ? Program.opaque(Functions.l1()) : Functions.l1();
    return new Planted(
        Problems.composite(SmoothFunctions.squaredDistance(y), Operators.dense(x), penalty).get(),
        beta,
        vector(ROWS, i -> -RESIDUAL[i]),
        exactL1(beta).add(new BigDecimal(RESIDUAL_NORM * RESIDUAL_NORM / 2)),
        exactDot(y, y).doubleValue() / 2,
        point -> 0);
  }

  private Planted leastNorm(Problem problem, double[] dual, double[] y, double epsilon) {
    return new Planted(
        problem,
        beta,
        dual,
        exactL1(beta),
        exactL1(beta).doubleValue(),
        point -> Planted.violation(x, point, y, ROWS, epsilon));
  }

  private double slope(int j) {
    return exactDot(Draws.column(x, j), RESIDUAL).doubleValue();
  }

  private double[] noisy() {
    double[] fitted = Planted.times(x, beta);
    return vector(ROWS, i -> fitted[i] + RESIDUAL[i]);
  }
}
