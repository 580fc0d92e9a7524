package org.lariat.solvers.activeset.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;

/** Supports larger than n are solved in n dimensions, and give the plain method's answers. */
class WideSupportTest {
  private static final Lariat LARIAT = Lariat.create();
  private static final int ROWS = 21;
  private static final int COLUMNS = 270;

  /** With weights, one of them 0, an offset, a repeated row, a constant and uneven factors. */
  private static Lasso request(String family, double alpha) {
    Random random = new Random(5);
    double[][] x = new double[ROWS][COLUMNS];
    for (double[] row : x) {
      double common = random.nextGaussian();
      Arrays.setAll(row, j -> j == 7 ? 3 : 2 + common + random.nextGaussian() * (1 + j % 3));
    }
    x[4] = x[3].clone();
    double[] y = new double[ROWS];
    Arrays.setAll(y, i -> x[i][2] - x[i][5] + random.nextGaussian() > 0 ? 1 : 0);
    double[] weights = random.doubles(ROWS, 0.5, 2).toArray();
    weights[9] = 0;
    Dataset data =
        Dataset.of(Matrix.ofRows(x).get(), y)
            .withWeights(weights)
            .withOffset(random.doubles(ROWS, -0.3, 0.3).toArray());
    Lasso request =
        LARIAT
            .lasso(data)
            .family(family)
            .alpha(alpha)
            .penaltyFactor("1", 0)
            .penaltyFactor("2", 0.2)
            .penaltyFactor("4", Double.POSITIVE_INFINITY)
            .lambdas(IntStream.range(0, 12).mapToDouble(k -> 3 * Math.pow(0.7, k)).toArray());
    return family.equals("huber") ? request.set("delta", 0.1) : request;
  }

  private static void assertSameModel(Model actual, Model expected, double error) {
    assertThat(actual.verdict().converged()).isTrue();
    assertThat(actual.verdict().objective() - expected.verdict().objective())
        .isBetween(-1e-11, actual.verdict().gap().orElseThrow() + 1e-14);
    assertThat(actual.intercept()).isCloseTo(expected.intercept(), within(30 * error));
    assertThat(actual.coefficients().toArray())
        .containsExactly(expected.coefficients().toArray(), within(error));
  }

  @ParameterizedTest
  @CsvSource({
    "gaussian, 0.03, false",
    "binomial, 0.03, false",
    "poisson, 0.03, true",
    "huber, 0.01, false",
    "gaussian, 0, true",
    "binomial, 0, false"
  })
  void theKernelGivesThePathOfTheCholeskyFactor(String family, double alpha, boolean bounded) {
    Lasso request = request(family, alpha).tolerance(1e-12);
    IntStream.range(10, bounded ? 100 : 0)
        .forEach(j -> request.lower("" + j, j % 2 == 0 ? 0 : -1e-3).upper("" + j, 2e-3));
    List<Model> path = request.path().get();
    List<Model> plain = request.set("inner", "cholesky").path().get();
    assertThat(path.get(11).coefficients().count()).isGreaterThan(2 * ROWS);
    assertThat(path.get(11).verdict().counts()).containsEntry("sweeps", 0L);
    for (int k = 0; k < path.size(); k++) {
      assertSameModel(path.get(k), plain.get(k), 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({"gaussian", "binomial", "poisson", "huber"})
  void aRotatedRidgePathIsThatOfTheColumnsThemselves(String family) {
    List<Model> path = request(family, 0).tolerance(1e-9).path().get();
    List<Model> plain = request(family, 0).tolerance(1e-12).set("inner", "cholesky").path().get();
    for (int k = 0; k < path.size(); k++) {
      assertSameModel(path.get(k), plain.get(k), 1e-4);
    }
  }

  @Test
  void anOldRidgeTermInALargeFactorGivesTheSamePath() {
    Random random = new Random(8);
    double[][] x = new double[190][];
    Arrays.setAll(x, i -> random.doubles(160).toArray());
    Lasso request =
        LARIAT
            .lasso(x, random.doubles(190).toArray())
            .alpha(0.01)
            .tolerance(1e-12)
            .lambdas(IntStream.range(0, 6).mapToDouble(k -> 0.2 * Math.pow(0.95, k)).toArray());
    Model last = request.set("inner", "cholesky").path().get().get(5);
    assertThat(last.coefficients().count()).isGreaterThan(130);
    assertThat(last.verdict().iterations()).isOne();
    assertSameModel(last, request.set("inner", "descent").path().get().get(5), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"gaussian", "poisson"})
  void columnsOfWildlyDifferentSizesConverge(String family) {
    Random random = new Random(2);
    double[] sizes = random.doubles(200, -3, 3).map(power -> Math.pow(10, power)).toArray();
    double[][] x = new double[12][200];
    for (double[] row : x) {
      double common = 10 * random.nextGaussian();
      Arrays.setAll(row, j -> sizes[j] * (common + random.nextGaussian()));
    }
    double[] y = random.ints(12, 0, 50).asDoubleStream().toArray();
    assertThat(
            LARIAT
                .lasso(x, y)
                .family(family)
                .alpha(0.05)
                .standardize(false)
                .lambdaCount(12)
                .lambdaMinRatio(1e-5)
                .path()
                .get())
        .allMatch(model -> model.verdict().converged() && model.verdict().iterations() < 20);
  }

  @Test
  void aFoldScoresItsDenseModelsInStretches() {
    Random random = new Random(6);
    double[][] x = new double[6][];
    Arrays.setAll(x, i -> random.doubles(1 << 16).toArray());
    double[] grid = IntStream.range(0, 18).mapToDouble(k -> 1e6 * Math.pow(0.7, k)).toArray();
    Lasso request = LARIAT.lasso(x, random.doubles(6).toArray()).alpha(0).folds(2);
    double[] all = request.lambdas(grid).crossValidate().get().mean();
    assertThat(Arrays.copyOfRange(all, 15, 18))
        .containsExactly(
            request.lambdas(Arrays.copyOfRange(grid, 15, 18)).crossValidate().get().mean(),
            within(1e-6));
  }

  @Test
  void aRidgePathThatEndsAtZeroEndsAtItsLimit() {
    List<Model> path =
        request("gaussian", 0).lambdas(10, 1, 0.1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 0).path().get();
    assertThat(path.get(8).coefficients().toArray())
        .containsExactly(path.get(7).coefficients().toArray(), within(1e-4));
  }

  @Test
  void rotatedFoldsScoreAsPlainOnes() {
    Lasso request = request("binomial", 0).folds(3);
    assertThat(request.tolerance(1e-9).crossValidate().get().mean())
        .containsExactly(request.tolerance(1e-12).crossValidate().get().mean(), within(1e-4));
  }

  /** Five equal columns, orthogonal to a huge one, each get the slope 1 ÷ (5 + λ). */
  @Test
  void aColumnThatDwarfsTheOthersCostsTheRotationItsProofButNotTheAnswer() {
    double[][] x = new double[2][6];
    x[0][0] = 1e9;
    x[1][0] = 1e9;
    for (int j = 1; j < 6; j++) {
      x[0][j] = 1;
      x[1][j] = -1;
    }
    List<Model> path =
        LARIAT
            .lasso(x, new double[] {3, 1})
            .alpha(0)
            .intercept(false)
            .standardize(false)
            .lambdas(9, 8, 7, 6, 5, 4, 3, 2, 1)
            .path()
            .get();
    for (Model model : path) {
      assertThat(model.verdict().converged()).isTrue();
      assertThat(model.coefficients().get(1)).isCloseTo(1 / (5 + model.lambda()), within(1e-4));
    }
  }
}
