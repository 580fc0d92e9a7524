package org.lariat.certificates;

import static org.lariat.certificates.Draws.vector;
import static org.lariat.certificates.Planted.exactDot;
import static org.lariat.certificates.Planted.exactL1;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.IntStream;
import org.lariat.problems.Functions;
import org.lariat.problems.Operators;
import org.lariat.problems.Problems;
import org.lariat.problems.SmoothFunctions;

/** Problems whose answers have a formula. */
final class ClosedForms {
  private static final int ROWS = 8;
  private static final int COLUMNS = 4;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private ClosedForms() {}

  /** On orthogonal columns the selector soft-thresholds Xᵀy/n, here at δ = 1. */
  static Planted dantzig(Draws draws) {
    double[] units = draws.units(COLUMNS);
    double[] effects = vector(COLUMNS, j -> draws.sign() * draws.integer(2, 9));
    double[][] x = Draws.scaled(vector(ROWS, i -> 1), hadamard(), units);
    double[] products = vector(COLUMNS, j -> effects[j] * units[j]);
    double[] signs = vector(COLUMNS, j -> Math.abs(products[j]) > 1 ? Math.signum(effects[j]) : 0);
    double[] dual = vector(COLUMNS, j -> signs[j] / (units[j] * units[j]));
    double[] beta = vector(COLUMNS, j -> dual[j] * (Math.abs(products[j]) - 1));
    double[][] gram = diagonal(vector(COLUMNS, j -> units[j] * units[j]));
    return new Planted(
        Planted.named(
            "dantzig",
            Map.of("X", x, "y", Planted.times(hadamard(), effects)),
            Map.of("delta", "1")),
        beta,
        dual,
        exactL1(beta),
        exactL1(beta).doubleValue(),
        point -> Planted.violation(gram, point, products, COLUMNS, 1));
  }

  /** Least squares over β ≥ 0 on orthogonal columns drops those with a negative effect. */
  static Planted nonNegative(Draws draws) {
    double[] units = draws.units(COLUMNS);
    double[] effects = vector(COLUMNS, j -> draws.sign() * draws.integer(1, 9));
    double[] y = Planted.times(hadamard(), effects);
    double[] gradient = Planted.times(hadamard(), vector(COLUMNS, j -> Math.max(0, -effects[j])));
    return new Planted(
        Problems.composite(
                SmoothFunctions.squaredDistance(y),
                Operators.dense(Draws.scaled(vector(ROWS, i -> 1), hadamard(), units)),
                Functions.orthant())
            .get(),
        vector(COLUMNS, j -> Math.max(0, effects[j]) / units[j]),
        gradient,
        exactDot(gradient, gradient).multiply(HALF),
        exactDot(y, y).doubleValue() / 2,
        point -> 0);
  }

  /** xᵀQx/2 + p·x with p = −Qx*, under a bound that x* meets with room to spare. */
  static Planted quadratic(Draws draws) {
    double[] units = draws.units(3);
    double[][] q = Draws.scaled(units, new double[][] {{2, 1, 0}, {1, 3, -1}, {0, -1, 2}}, units);
    double[] x = vector(3, j -> draws.sign() * draws.integer(1, 3) / units[j]);
    double[] p = Planted.times(q, vector(3, j -> -x[j]));
    double[][] row = {vector(3, j -> -units[j])};
    BigDecimal optimum = exactDot(p, x).multiply(HALF);
    return new Planted(
        Problems.conic(
                Functions.quadratic(q, p),
                Problems.block(Operators.dense(row), new double[] {10}, Functions.orthant()))
            .get(),
        x,
        new double[1],
        optimum,
        optimum.abs().doubleValue(),
        point -> Planted.violation(new double[][] {units}, point, new double[] {10}, 0, 0));
  }

  /** y = x + Dᵀv, with v = λ·sign(Dx) at each jump, on a level up to 1e9 jumps from 0. */
  static Planted totalVariation(Draws draws) {
    double lambda = draws.unit();
    double level = Math.floor(Math.min(draws.unit(), 0x1p30));
    double[] steps = vector(ROWS, i -> level + (i < 3 ? 0 : i < 5 ? 4 : 1));
    double[] jumps = vector(ROWS - 1, i -> lambda * (steps[i + 1] - steps[i]));
    double[] v =
        vector(
            ROWS - 1,
            i -> lambda * (jumps[i] == 0 ? draws.integer(-1, 1) / 2.0 : Math.signum(jumps[i])));
    double[] noise = vector(ROWS, i -> (i > 0 ? v[i - 1] : 0) - (i < ROWS - 1 ? v[i] : 0));
    BigDecimal optimum = exactDot(noise, noise).multiply(HALF).add(exactDot(v, jumps));
    return new Planted(
        Planted.named(
            "tv-denoising",
            Map.of("y", vector(ROWS, i -> lambda * steps[i] + noise[i])),
            Map.of("lambda", "" + lambda)),
        vector(ROWS, i -> lambda * steps[i]),
        vector(ROWS - 1, i -> -v[i]),
        optimum,
        optimum.doubleValue(),
        point -> 0);
  }

  /** No completion of the diagonal of uuᵀ has a nuclear norm below the trace. */
  static Planted completion(Draws draws) {
    double[] u = vector(3, i -> draws.integer(i == 2 ? 0 : 1, 3) * draws.unit());
    double[] row = {1, 2, 3, 1, 2};
    double[] column = {1, 2, 3, 2, 3};
    double[] value = vector(row.length, k -> u[(int) row[k] - 1] * u[(int) column[k] - 1]);
    double[][] picks =
        IntStream.range(0, row.length)
            .mapToObj(k -> vector(9, j -> j == 3 * row[k] + column[k] - 4 ? 1 : 0))
            .toArray(double[][]::new);
    return new Planted(
        Planted.named(
            "matrix-completion", Map.of("row", row, "column", column, "value", value), Map.of()),
        vector(9, j -> u[j / 3] * u[j % 3]),
        new double[] {1, 1, 1, 0, 0},
        exactDot(u, u),
        exactDot(u, u).doubleValue(),
        point -> Planted.violation(picks, point, value, row.length, 0));
  }

  /**
   * Each feature is ±s on a pair of rows, one of each class. At λ = ¼ its share of the objective is
   * (max(0, 1 − sβ) + β²/2)/4, which is least at β = min(s, 1/s).
   */
  static Planted svm(Draws draws) {
    double[] s = draws.units(COLUMNS);
    double[] beta = vector(COLUMNS, j -> Math.min(s[j], 1 / s[j]));
    double[] y = vector(ROWS, i -> i % 2 == 0 ? 1 : -1);
    double[][] x =
        IntStream.range(0, ROWS)
            .mapToObj(i -> vector(COLUMNS, j -> j == i / 2 ? y[i] * s[j] : 0))
            .toArray(double[][]::new);
    BigDecimal sum =
        new BigDecimal(COLUMNS)
            .subtract(exactDot(s, beta))
            .add(exactDot(beta, beta).multiply(HALF));
    return new Planted(
        Planted.named("svm", Map.of("X", x, "y", y), Map.of("lambda", "0.25")),
        beta,
        vector(ROWS, i -> -y[i] * beta[i / 2] / s[i / 2] / ROWS),
        sum.multiply(HALF).multiply(HALF),
        1,
        point -> 0);
  }

  private static double[][] hadamard() {
    return IntStream.range(0, ROWS)
        .mapToObj(i -> vector(COLUMNS, j -> 1 - 2 * (Integer.bitCount(i & (j + 1)) % 2)))
        .toArray(double[][]::new);
  }

  private static double[][] diagonal(double[] entries) {
    return IntStream.range(0, entries.length)
        .mapToObj(i -> vector(entries.length, j -> i == j ? entries[i] : 0))
        .toArray(double[][]::new);
  }
}
