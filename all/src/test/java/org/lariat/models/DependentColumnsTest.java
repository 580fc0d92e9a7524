package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lariat.Lasso;
import org.lariat.Model;

/** Columns that are combinations of one another, or all but. */
class DependentColumnsTest {
  private static Table table(int rows, IntFunction<double[]> row) {
    double[][] x = new double[rows][];
    Arrays.setAll(x, row);
    return new Table(x, new Random(1).doubles(rows).toArray());
  }

  private static double[] powers(double base, int count) {
    return DoubleStream.iterate(base, power -> power * base).limit(count).toArray();
  }

  private static Lasso lasso(Table table) {
    return Table.LARIAT.lasso(table.dense());
  }

  @Test
  void aColumnThatTheGapPassesOverIsNamed() {
    Table table = table(31, i -> new double[] {i / 7.0, i * i / 3.0, i / 7.0 + i * i / 3.0});
    assertThat(Table.converged(lasso(table).lambda(0)).notes())
        .singleElement()
        .asString()
        .startsWith("\"3\" is a combination");
    assertThat(Table.converged(lasso(table).lambda(1e-3)).notes()).isEmpty();
  }

  @Test
  void indicatorsSoundColumnsAndPerfectFitsGetNoNote() {
    Random random = new Random(2);
    for (Table table :
        new Table[] {
          table(
              30,
              i -> new double[] {i % 3 == 0 ? 1 : 0, i % 3 == 1 ? 1 : 0, i % 3 == 2 ? 1 : 0, i}),
          table(31, i -> powers(1990 + i, 4)),
          table(5, i -> random.doubles(9).toArray())
        }) {
      assertThat(Table.converged(lasso(table).lambda(0)).notes()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gaussian", "huber"})
  void theGapSpeaksOfTheCoefficientsAsReported(String family) {
    Random random = new Random(3);
    for (Table table :
        new Table[] {
          table(31, i -> powers(1990 + i, 5)),
          table(40, i -> new double[] {1 + i / 41.0, 1 + i / 41.0 + 1e-13 * random.nextGaussian()})
        }) {
      Model model = lasso(table).family(family).lambda(0).fit().get();
      assertThat(halfMeanSquare(table, model) - model.verdict().objective())
          .isLessThanOrEqualTo(model.verdict().gap().orElseThrow());
    }
  }

  /** Both losses, since no residual here reaches δ. The residuals are exact. */
  private static double halfMeanSquare(Table table, Model model) {
    double sum = 0;
    for (int i = 0; i < table.y().length; i++) {
      BigDecimal residual =
          new BigDecimal(model.intercept()).subtract(new BigDecimal(table.y()[i]));
      for (int j = 0; j < table.x()[i].length; j++) {
        residual =
            residual.add(
                new BigDecimal(table.x()[i][j])
                    .multiply(new BigDecimal(model.coefficients().get(j))));
      }
      sum += Math.pow(residual.doubleValue(), 2);
    }
    return sum / (2 * table.y().length);
  }
}
