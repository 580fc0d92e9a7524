package org.lariat.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lariat.tck.Plain.dot;
import static org.lariat.tck.Plain.norm;
import static org.lariat.tck.Plain.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.LinearOperator;

/** A matrix spelled out column by column, against which an operator's other answers are checked. */
final class Spelled {
  private final double[][] columns;
  private final int rows;
  private final double size;

  /** The rounding allowed in one entry. */
  private final double slack;

  private final RandomGenerator random = new Random(1);

  private Spelled(double[][] columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    size = norm(vector(columns.length, j -> norm(columns[j])));
    slack = 1e-10 * size;
  }

  static Spelled of(LinearOperator a) {
    return new Spelled(
        IntStream.range(0, a.columns())
            .mapToObj(
                j ->
                    Expectations.written(
                        vector(a.columns(), k -> k == j ? 1 : 0), a.rows(), a::apply))
            .toArray(double[][]::new),
        a.rows());
  }

  void products(LinearOperator a) {
    assertEquals(List.of(rows, columns.length), List.of(a.rows(), a.columns()), "its shape");
    double[] x = Plain.gaussian(columns.length, random);
    Expectations.close(
        Plain.times(columns, x), Expectations.written(x, rows, a::apply), slack, "Ax");
  }

  void adjoint(LinearOperator a) {
    double[] y = Plain.gaussian(rows, random);
    Expectations.close(
        correlations(y), Expectations.written(y, columns.length, a::adjoint), slack, "the adjoint");
  }

  void norms(Columns a) {
    for (int j = 0; j < columns.length; j++) {
      double square = dot(columns[j], columns[j]);
      Expectations.close(
          square, a.squaredNorm(j), square == 0 ? 0 : slack * size, "squaredNorm(" + j + ")");
      assertTrue(a.entries(j) >= 0, "a column has a negative number of entries");
    }
  }

  void rows(Columns a) {
    for (int i = 0; i < rows; i++) {
      int row = i;
      double[] into = Plain.dirty(columns.length);
      a.row(row, into);
      Expectations.close(vector(columns.length, j -> columns[j][row]), into, slack, "row " + row);
    }
  }

  void gram(Columns a) {
    for (int first : new int[] {0, columns.length / 2}) {
      double[][] into = new double[columns.length][];
      Arrays.setAll(into, j -> Plain.dirty(columns.length));
      a.gram(first, into);
      for (int j = first; j < columns.length; j++) {
        Expectations.close(
            Arrays.copyOf(correlations(columns[j]), j + 1), into[j], slack * size, "Gram row " + j);
      }
    }
  }

  void accumulator(Columns a) {
    Columns.Accumulator sum = a.accumulator();
    holds(sum, new double[rows], "a new accumulator");
    double[] expected = Plain.scaled(size, Plain.gaussian(rows, random));
    double[] given = expected.clone();
    sum.set(given);
    Arrays.fill(given, Double.NaN);
    for (int j = 0; j < columns.length; j++) {
      double factor = random.nextGaussian();
      sum.add(j, factor);
      expected = Plain.plus(expected, factor, columns[j]);
      holds(sum, expected, "the accumulator after adding column " + j);
    }
  }

  private void holds(Columns.Accumulator sum, double[] expected, String what) {
    Expectations.close(
        correlations(expected), vector(columns.length, sum::dot), slack * size, "dot of " + what);
    double[] held = Plain.dirty(rows);
    sum.get(held);
    Expectations.close(expected, held, slack, what);
  }

  void selection(Columns a) {
    int[] chosen = IntStream.iterate(columns.length - 1, j -> j >= 0, j -> j - 2).toArray();
    new Spelled(Arrays.stream(chosen).mapToObj(j -> columns[j]).toArray(double[][]::new), rows)
        .everything(a.select(chosen));
  }

  void scaling(Columns a) {
    double[] factors = vector(rows, i -> (i + 1) % 4 * 0.7);
    double[] given = factors.clone();
    Columns scaled = a.scaleRows(given);
    Arrays.fill(given, Double.NaN);
    new Spelled(
            Arrays.stream(columns)
                .map(column -> vector(rows, i -> factors[i] * column[i]))
                .toArray(double[][]::new),
            rows)
        .everything(scaled);
  }

  private void everything(Columns a) {
    products(a);
    adjoint(a);
    norms(a);
    rows(a);
    gram(a);
    accumulator(a);
  }

  private double[] correlations(double[] y) {
    return vector(columns.length, j -> dot(columns[j], y));
  }
}
