package org.lariat.certificates;

import static org.lariat.certificates.Draws.column;
import static org.lariat.certificates.Draws.vector;
import static org.lariat.certificates.Planted.exactDot;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.problem.Problem;
import org.lariat.problems.Functions;
import org.lariat.problems.Operators;
import org.lariat.problems.Problems;

/** Least xᵀQx + c·x with Ax ≤ b, held in integers and posed with rows and columns in any units. */
final class Program {
  /** The ways to pose it. Only the last has a Q. */
  enum Form {
    LP,
    PARTS,
    LAMBDAS,
    QP
  }

  private static final double LOOSE = 0x1p30;

  private final Form form;
  private final int n;
  private final int m;
  private final double[] rows;
  private final double[] columns;
  private final double[][] root;
  private final double[][] a;
  private final double[] x;
  private final double[] y;
  private final double[] b;
  private final double[] c;

  /** Some rows are tight, with or without a multiplier; some are slack; some are very loose. */
  Program(Form form, Draws draws) {
    this.form = form;
    n = draws.integer(2, 5);
    m = n + draws.integer(2, 4);
    rows = draws.units(m);
    columns = draws.units(n);
    root = draws.matrix(form == Form.QP ? draws.integer(0, n) : 0, n);
    a = draws.matrix(m, n);
    x = vector(n, j -> draws.integer(-3, 3));
    y = vector(m, i -> i < n ? draws.integer(0, 4) : 0);
    b = Planted.times(a, x);
    for (int i = n; i < m; i++) {
      b[i] += draws.random.nextBoolean() ? LOOSE : draws.integer(0, 3);
    }
    double[] qx = Planted.times(q(), x);
    c = vector(n, j -> -2 * qx[j] - exactDot(column(a, j), y).doubleValue());
  }

  /** Makes the last row contradict the sum of the first two. The dual is then the proof. */
  Planted infeasible() {
    a[m - 1] = vector(n, j -> -a[0][j] - a[1][j]);
    b[m - 1] = -b[0] - b[1] - 1;
    Arrays.setAll(y, i -> i < 2 || i == m - 1 ? 1 : 0);
    return planted();
  }

  /** Lets the first variable grow for ever, at a gain. */
  Planted unbounded() {
    for (int i = 0; i < m; i++) {
      b[i] += (-Math.abs(a[i][0]) - a[i][0]) * x[0];
      a[i][0] = -Math.abs(a[i][0]);
    }
    Arrays.stream(root).forEach(row -> row[0] = 0);
    c[0] = -1;
    return planted();
  }

  Planted planted() {
    double[][] matrix = Draws.scaled(rows, a, columns);
    double[] limits = vector(m, i -> rows[i] * b[i]);
    BigDecimal optimum = exactDot(c, x).add(exactDot(Planted.times(q(), x), x));
    return new Planted(
        pose(matrix, limits, vector(n, j -> c[j] * columns[j])),
        vector(n, j -> x[j] / columns[j]),
        vector(m, i -> y[i] / rows[i] * multiplierFactor(matrix[i])),
        optimum,
        // The data are integers, so 1 stands for the terms of an optimum of 0.
        Math.max(1, optimum.abs().doubleValue()),
        point -> Planted.violation(matrix, point, limits, 0, 0));
  }

  private double multiplierFactor(double[] row) {
    return switch (form) {
      case LP -> -Math.sqrt(exactDot(row, row).doubleValue());
      case PARTS, LAMBDAS, QP -> 1;
    };
  }

  private Problem pose(double[][] matrix, double[] limits, double[] costs) {
    Proximable linear = Functions.plusLinear(Functions.zero(), costs);
    return switch (form) {
      case LP -> Planted.named("lp", Map.of("A", matrix, "b", limits, "c", costs), Map.of());
      case PARTS -> conic(linear, matrix, limits, Functions.scale(2, Functions.orthant()));
      case LAMBDAS -> conic(opaque(linear), matrix, limits, opaque(Functions.orthant()));
      case QP ->
          Planted.named(
              "qp",
              Map.of(
                  "Q", Draws.scaled(columns, q(), columns), "p", costs, "A", matrix, "b", limits),
              Map.of());
    };
  }

  static Proximable opaque(Proximable function) {
    return Functions.of(function::value, function::prox);
  }

  private static Problem conic(Proximable objective, double[][] a, double[] b, Proximable cone) {
    return Problems.conic(
            objective, Problems.block(Operators.scale(-1, Operators.dense(a)), b, cone))
        .get();
  }

  private double[][] q() {
    return IntStream.range(0, n)
        .mapToObj(j -> vector(n, k -> exactDot(column(root, j), column(root, k)).doubleValue()))
        .toArray(double[][]::new);
  }
}
