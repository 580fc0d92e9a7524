package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lariat.models.Table.LARIAT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lariat.Checkpoint;
import org.lariat.CrossValidation;
import org.lariat.CrossValidation.Measure;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.internal.model.ErrorCurve;
import org.lariat.internal.model.FoldResult;
import org.lariat.internal.model.ModelOptions;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;

/** How held-out scores are made, and chosen among. */
class ScoresTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void scoresThatDifferByRoundingTieAndTheLargestLambdaWins() {
    CrossValidation curve =
        curve(new double[] {0.9, 0.1 + 0.2, 0.3}, new double[] {0.9, 0.1 + 0.2, 0.3});
    assertThat(curve.lambdaMin()).isEqualTo(2);
    assertThat(curve.mean()[1]).isEqualTo(curve.mean()[2]);
    double[] tiny = {9e-30, 3.000001e-30, 3e-30};
    assertThat(curve(tiny, tiny).lambdaMin()).isEqualTo(1);
  }

  @Test
  void relaxedFitsOnOneSupportTie() {
    Table table = Table.random(new Random(4), "binomial", 80, 2);
    CrossValidation curve =
        LARIAT
            .lasso(table.dense())
            .family("binomial")
            .relax(true)
            .folds(3)
            .lambdas(1e-3, 5e-4, 2e-4, 1e-4)
            .solver("fista")
            .crossValidate()
            .get();
    assertThat(curve.mean()).containsOnly(curve.mean()[0]);
    assertThat(curve.lambdaMin()).isEqualTo(1e-3);
  }

  @Test
  void onlyAFiniteScoreIsChosen() {
    CrossValidation curve =
        curve(new double[] {Double.NaN, INFINITY, 1e200}, new double[] {1, 1, 3e200});
    assertThat(curve.lambdaMin()).isEqualTo(curve.lambda1se()).isEqualTo(1);
    assertThat(curve.standardError()[2]).isCloseTo(1e200, within(1e186));
  }

  @Test
  void withoutAFiniteScoreNothingIsChosen() {
    // Fold 3 is predicted as about e^1000.
    Dataset data =
        column(new double[] {0, 1, 2, 3, 1500}, 1, 2, 4, 8, 3).withFolds(new int[] {1, 2, 1, 2, 3});
    assertThat(
            LARIAT
                .lasso(data)
                .family("poisson")
                .lambdas(0.1, 0.01)
                .crossValidate()
                .getLeft()
                .message())
        .startsWith("fold 3 of 3")
        .contains("finite");
  }

  @Test
  void equalRowsGetEqualPredictionsAndTieInTheAuc() {
    Random random = new Random(6);
    Table table = Table.random(random, "binomial", 157, 9);
    Model model = LARIAT.lasso(table.dense()).family("binomial").lambda(1e-3).fit().get();
    for (int trial = 0; trial < 8; trial++) {
      double[][] equal = new double[159][];
      Arrays.fill(equal, random.doubles(9).toArray());
      double[] predictions = model.predict(Matrix.ofRows(equal).get()).get();
      assertThat(predictions).containsOnly(predictions[0]);

      // Fold 1 is all equal rows, so its AUC is ½. Fold 2 is scored by a constant, so it is too.
      double[][] x = new double[316][];
      Arrays.setAll(x, i -> i < 159 ? equal[i] : table.x()[i - 159]);
      double[] y = new double[x.length];
      Arrays.setAll(y, i -> i < 159 ? i / 150 : table.y()[i - 159]);
      Dataset data =
          Dataset.of(Matrix.ofRows(x).get(), y)
              .withFolds(IntStream.range(0, x.length).map(i -> i / 159).toArray());
      assertThat(auc(data).lambdas(1e-2, 1e-3).crossValidate().get().mean())
          .containsExactly(new double[] {0.5, 0.5}, within(1e-14));
    }
  }

  @Test
  void aRareClassIsScoredByThePooledAuc() {
    // With no intercept and λ above λmax, every held-out score is the offset. The positives 2.5 and
    // 4 beat 2 and 3.5 of the 4 negatives, which lose to 2, 2, 1 and 0.5 of the 2 positives.
    Dataset data =
        column(new double[] {1, 2, 3, 4, 5, 6}, 0, 0, 0, 0, 1, 1)
            .withOffset(new double[] {1, 2, 3, 4, 2.5, 4})
            .withFolds(new int[] {1, 2, 3, 3, 1, 2});
    CrossValidation curve = auc(data).intercept(false).lambdas(100).crossValidate().get();
    assertThat(curve.pooled()).isTrue();
    assertThat(curve.mean()[0]).isCloseTo(11 / 16.0, within(1e-15));
    // The sample variances of those shares are 9/128 and 9/64.
    assertThat(curve.standardError()[0])
        .isCloseTo(Math.sqrt(9 / 128.0 / 2 + 9 / 64.0 / 4), within(1e-15));

    Dataset weighted = data.withWeights(new double[] {1, 1, 1, 1, 3, 1});
    assertThat(auc(weighted).intercept(false).lambdas(100).crossValidate().get().mean()[0])
        .isCloseTo((3 * 2 + 3.5) / 16, within(1e-15));
  }

  @Test
  void aFoldWhoseResponsesCannotBeFittedFailsBeforeAnySolving() {
    Dataset data =
        column(new double[] {1, 2, 3, 4, 5, 6}, 0, 0, 0, 1, 0, 1)
            .withFolds(new int[] {1, 1, 2, 3, 2, 3});
    List<Checkpoint> steps = new ArrayList<>();
    assertThat(auc(data).trace(steps::add).crossValidate().getLeft().message())
        .startsWith("fold 3 of 3: it holds every row of class \"1\"");
    assertThat(
            LARIAT
                .lasso(data)
                .family("poisson")
                .trace(steps::add)
                .crossValidate()
                .getLeft()
                .message())
        .startsWith("fold 3 of 3");
    assertThat(steps).isEmpty();
    assertThat(LARIAT.lasso(data).trace(steps::add).lambdaCount(3).crossValidate().isRight())
        .isTrue();
    assertThat(steps).isNotEmpty();
  }

  private static Lasso auc(Dataset data) {
    return LARIAT.lasso(data).family("binomial").measure(Measure.AUC);
  }

  private static Dataset column(double[] x, double... y) {
    return Dataset.of(Matrix.ofColumns(new double[][] {x}).get(), y);
  }

  /** The curve of two equal folds with these scores at λ = 3, 2 and 1. */
  private static CrossValidation curve(double[] first, double[] second) {
    List<Model> path =
        LARIAT.lasso(column(new double[] {0, 1}, 0, 1)).lambdas(3, 2, 1).path().get();
    return ErrorCurve.of(
            path,
            new double[] {0.5, 0.5},
            List.of(
                new FoldResult(first, List.of(), List.of()),
                new FoldResult(second, List.of(), List.of())),
            new ModelOptions())
        .get();
  }
}
