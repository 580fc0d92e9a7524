package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lariat.CrossValidation;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;

/** Values whose size must not reach the answer. */
class WildValuesTest {
  private static final double DELTA = 1.345;
  private static final int ROWS = 81;

  /** x is ±1 and y = x, but for two opposite outliers at x = 0. */
  private static Table withOutliers(double size) {
    double[][] x = new double[ROWS + 1][1];
    double[] y = new double[ROWS + 1];
    for (int i = 2; i <= ROWS; i++) {
      x[i][0] = i % 2 == 0 ? 1 : -1;
      y[i] = x[i][0];
    }
    y[0] = size;
    y[1] = -size;
    return new Table(x, y);
  }

  private static Lasso huber(Table table) {
    return Table.LARIAT.lasso(table.dense()).family("huber");
  }

  @ParameterizedTest
  @CsvSource({
    "active-set, 1",
    "active-set, 0.5",
    "active-set, 0",
    "fista, 1",
    "fista, 0.5",
    "cd, 1"
  })
  void outliersLeaveTheSlopeThatTheOtherRowsGive(String solver, double alpha) {
    double share = 80 / 82.0;
    double slope = (share - 0.1 * alpha) / (share + 0.1 * (1 - alpha));
    for (double size : new double[] {1e3, 1e9, 1e37}) {
      Model model =
          Table.converged(
              huber(withOutliers(size)).standardize(false).solver(solver).alpha(alpha).lambda(0.1));
      assertThat(model.coefficients().get(0)).isCloseTo(slope, within(5e-3));
      assertThat(model.verdict().tolerance()).isLessThan(2e-5);
      double rest =
          share * Math.pow(1 - slope, 2) / 2 + 0.1 * slope * (alpha + (1 - alpha) * slope / 2);
      assertThat(model.verdict().objective())
          .isCloseTo(DELTA * (size - DELTA / 2) / 41 + rest, within(2e-5 + 1e-15 * size));
    }
  }

  /** Beyond δ a row's slope is constant, so every size of outlier has the same minimiser. */
  @ParameterizedTest
  @CsvSource({"60, 6, 1", "60, 6, 0.5", "60, 6, 0", "40, 90, 1"})
  void aPathDoesNotDependOnHowWildAnOutlierIs(int rows, int columns, double alpha) {
    Table table = Table.random(new Random(rows), "huber", rows, columns);
    double[] grid = {0.6, 0.5, 0.4, 0.3, 0.25, 0.2, 0.15, 0.12};
    table.y()[3] = 200;
    Table mild = new Table(table.x(), table.y().clone());
    List<Model> best = Table.convergedPath(huber(mild).alpha(alpha).lambdas(grid).tolerance(1e-11));
    for (double size : new double[] {1e7, 1e12, 1e37}) {
      table.y()[3] = size;
      List<Model> path = Table.convergedPath(huber(table).alpha(alpha).lambdas(grid));
      for (int k = 0; k < grid.length; k++) {
        assertThat(mild.objective(path.get(k), alpha) - mild.objective(best.get(k), alpha))
            .isLessThanOrEqualTo(path.get(k).verdict().gap().orElseThrow() + 1e-13)
            .isLessThan(1e-4);
      }
    }
  }

  @Test
  void aWildResponseThatAColumnExplainsIsFitted() {
    Table table = withOutliers(1e7);
    table.x()[0] = new double[] {0, 1};
    IntStream.rangeClosed(1, ROWS).forEach(i -> table.x()[i] = Arrays.copyOf(table.x()[i], 2));
    // So near the λ at which the column enters, the objective falls by only 1e-6 of its slope.
    double lambda = (1 - 1e-6) * DELTA / 82;
    Model model = Table.converged(huber(table).standardize(false).lambda(lambda));
    assertThat(model.coefficients().get(1)).isCloseTo(1e7, within(1e5));
  }

  @Test
  void aDominantColumnDoesNotHideTheOthers() {
    double[][] x = new double[80][];
    Arrays.setAll(x, i -> new double[] {i / 2 - 19.5, i % 2 == 0 ? 1 : -1});
    Table table =
        new Table(x, Arrays.stream(x).mapToDouble(row -> 1e6 * row[0] + row[1]).toArray());
    Lasso request = huber(table).penaltyFactor("1", 0).alpha(0.5).lambdas(1, 0.3, 0.1);
    for (Model model : Table.convergedPath(request)) {
      double half = model.lambda() / 2;
      assertThat(model.coefficients().get(1)).isCloseTo((1 - half) / (1 + half), within(0.02));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gaussian", "binomial", "poisson", "huber"})
  void aRowOfWeightZeroIsDeletedWhateverItHolds(String family) {
    Table table = Table.random(new Random(3), family, 50, 4);
    Dataset deleted = table.rows(IntStream.range(0, 49).toArray()).dense();
    Model expected =
        Table.LARIAT
            .lasso(deleted)
            .family(family)
            .lambdaCount(10)
            .folds(3)
            .tolerance(1e-10)
            .crossValidate()
            .get()
            .model();
    double[] weights = IntStream.range(0, 50).mapToDouble(i -> i < 49 ? 1 : 0).toArray();
    for (double size : new double[] {1e30, -1e300}) {
      Arrays.fill(table.x()[49], size);
      table.y()[49] = size;
      for (Dataset data : List.of(table.dense(), table.sparse())) {
        CrossValidation masked =
            Table.LARIAT
                .lasso(data.withWeights(weights))
                .family(family)
                .lambdaCount(10)
                .folds(3)
                .tolerance(1e-10)
                .crossValidate()
                .get();
        assertThat(masked.shortfalls()).isEmpty();
        assertThat(masked.model().verdict().converged()).isTrue();
        assertThat(Table.all(masked.model())).containsExactly(Table.all(expected), within(1e-3));
      }
    }
  }

  @Test
  void aConstantCountHasNoCoefficients() {
    Table table = Table.random(new Random(4), "poisson", 30, 3);
    Arrays.fill(table.y(), 0.1);
    Model model = Table.converged(Table.LARIAT.lasso(table.dense()).family("poisson").lambda(0));
    assertThat(model.coefficients().count()).isZero();
    assertThat(model.intercept()).isCloseTo(Math.log(0.1), within(1e-14));
  }

  @Test
  void aNamedProblemRefusesDataTooSmallToSquare() {
    Map<String, double[]> signal = Map.of("y", new double[] {0, 1e-170, 3e-170});
    assertThat(
            Table.LARIAT
                .solve("tv-denoising", Map.of(), signal)
                .set("lambda", 3e-171)
                .run()
                .getLeft()
                .message())
        .contains("\"y\"", "too small to square");
    Matrix a = Matrix.ofRows(new double[][] {{1, 0, 0}, {1, 0, -1e-170}}).get();
    Map<String, double[]> vectors = Map.of("c", new double[] {1, 0, 1}, "b", new double[] {1, -1});
    assertThat(Table.LARIAT.solve("lp", Map.of("A", a), vectors).run().getLeft().message())
        .contains("column 3", "\"A\"", "too small to square");
  }
}
