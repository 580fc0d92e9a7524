package org.lariat.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.Status;
import org.lariat.Verdict;

/** Fits on Spark, against those of one machine that holds every row. */
class AgreementTest {
  @ParameterizedTest
  @CsvSource({
    // family, rows, features, density, maxGramFeatures, alpha, intercept, standardize, solver
    "gaussian, 400, 12, 1,    2048, 1,   true,  true,  active-set",
    "gaussian, 900, 60, 0.05, 2048, 0.5, false, false, active-set",
    "gaussian, 90,  400, 0.5, 300,  1,   true,  true,  active-set",
    "gaussian, 600, 60, 0.1,  4,    1,   true,  false, orthant-lbfgs",
    "gaussian, 300, 20, 1,    0,    0,   false, true,  orthant-lbfgs",
    "binomial, 500, 12, 1,    2048, 1,   true,  true,  active-set",
    "binomial, 500, 40, 0.1,  2048, 0.3, false, false, active-set",
    "binomial, 600, 30, 0.2,  0,    1,   true,  true,  orthant-lbfgs"
  })
  void aCrossValidatedPathIsThatOfOneMachine(
      String family,
      int rows,
      int features,
      double density,
      int widest,
      double alpha,
      boolean intercept,
      boolean standardize,
      String solver) {
    Planted data = Planted.of(rows, features, density, family);
    CrossValidation expected =
        data.onOneMachine()
            .alpha(alpha)
            .intercept(intercept)
            .standardize(standardize)
            .lambdaCount(12)
            .lambdaMinRatio(0.1)
            .crossValidate()
            .get();
    LariatModel fitted =
        data.estimator()
            .setElasticNetParam(alpha)
            .setFitIntercept(intercept)
            .setStandardization(standardize)
            .setMaxGramFeatures(widest)
            .setNumLambdas(12)
            .setLambdaMinRatio(0.1)
            .setFoldCol("fold")
            .setNumFolds(3)
            .setTol(1e-8)
            .fit(data.frame(2));
    CrossValidation actual = fitted.crossValidation().orElseThrow();
    assertThat(actual.lambdas())
        .containsExactly(expected.lambdas(), within(1e-9 * expected.lambdas()[0]));
    assertThat(actual.mean()).containsExactly(expected.mean(), within(1e-4));
    assertThat(actual.standardError()).containsExactly(expected.standardError(), within(1e-4));
    assertThat(actual.shortfalls()).isEmpty();
    assertThat(fitted.path().get(11).verdict().solver()).isEqualTo(solver);
    for (int k = 0; k < 12; k++) {
      Model want = expected.path().get(k);
      Model got = actual.path().get(k);
      assertThat(got.verdict().converged()).isTrue();
      assertThat(got.verdict().objective())
          .isCloseTo(want.verdict().objective(), within(got.verdict().tolerance()));
      assertThat(got.explainedDeviance()).isCloseTo(want.explainedDeviance(), within(1e-4));
      assertThat(got.intercept()).isCloseTo(want.intercept(), within(1e-4));
      assertThat(got.coefficients().toArray())
          .containsExactly(want.coefficients().toArray(), within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"gaussian, 1", "gaussian, 0.5", "binomial, 1", "binomial, 0.5"})
  void theGapOfAnUnfinishedFitBoundsItsDistanceFromTheOptimum(String family, double alpha) {
    Planted data = Planted.of(300, 15, 1, family);
    double optimum =
        data.onOneMachine().alpha(alpha).lambda(0.02).fit().get().verdict().objective();
    Dataset<Row> frame = data.frame(1);
    for (int rounds : new int[] {1, 4, 8}) {
      Verdict verdict =
          data.estimator()
              .setElasticNetParam(alpha)
              .setRegParam(0.02)
              .setMaxGramFeatures(0)
              .setMaxIter(rounds)
              .setTol(1e-10)
              .fit(frame)
              .model()
              .verdict();
      assertThat(verdict.status()).isEqualTo(Status.ITERATION_LIMIT);
      assertThat(verdict.objective() - optimum).isBetween(0.0, verdict.gap().orElseThrow());
    }
  }

  @ParameterizedTest
  @CsvSource({"gaussian, 140", "binomial, 7"})
  void neitherFoldsNorCoefficientsDependOnPartitionsOrderOrStorage(String family, int partitions) {
    Planted data = Planted.of(120, 8, 0.4, family);
    List<Row> shuffled = new ArrayList<>(data.rows(Vector::toSparse));
    Collections.shuffle(shuffled, new Random(1));
    LariatEstimator estimator = data.estimator().setLambdas(0.1, 0.03).setNumFolds(4).setTol(1e-9);
    LariatModel whole =
        estimator.fit(Planted.frame(LocalSpark.SESSION, data.rows(Vector::toDense), 1));
    LariatModel scattered = estimator.fit(Planted.frame(LocalSpark.SESSION, shuffled, partitions));
    assertThat(scattered.crossValidation().orElseThrow().folds()).isEqualTo(4);
    assertThat(scattered.crossValidation().orElseThrow().mean())
        .containsExactly(whole.crossValidation().orElseThrow().mean(), within(1e-6));
    assertThat(scattered.coefficients().toArray())
        .containsExactly(whole.coefficients().toArray(), within(1e-6));
    assertThat(scattered.model().rows())
        .isEqualTo(Arrays.stream(data.weights()).filter(weight -> weight > 0).count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gaussian", "binomial"})
  void emptyPartitionsAndHugeMeansChangeNoSlope(String family) {
    Planted data = Planted.of(200, 8, 1, family);
    double[] expected = data.onOneMachine().lambda(0.01).fit().get().coefficients().toArray();
    Arrays.stream(data.x()).forEach(row -> row[1] += 1e8);
    Dataset<Row> gappy = Planted.frame(LocalSpark.SESSION, List.of(), 2).union(data.frame(2));
    LariatModel fitted = data.estimator().setRegParam(0.01).setTol(1e-9).fit(gappy);
    assertThat(fitted.model().verdict().converged()).isTrue();
    assertThat(fitted.coefficients().toArray()).containsExactly(expected, within(1e-6));
    assertThat(LocalSpark.SESSION.sparkContext().getPersistentRDDs().size()).isZero();
  }

  @Test
  void sumsThatTheDriverWouldRefuseGiveWayToRounds() {
    Planted data = Planted.of(60, 500, 0.2, "gaussian");
    double[] expected = data.onOneMachine().lambdas(0.5).crossValidate().get().mean();
    LariatModel fitted =
        data.estimator().setLambdas(0.5).setFoldCol("fold").setTol(1e-10).fit(data.frame(2));
    assertThat(fitted.model().verdict().counts()).containsKey("passes");
    assertThat(fitted.crossValidation().orElseThrow().mean())
        .containsExactly(expected, within(1e-4));
  }

  @Test
  void aLeastSquaresCrossValidationReadsEachRowOnce() {
    Planted data = Planted.of(200, 8, 1, "gaussian");
    LongAccumulator reads = LocalSpark.SESSION.sparkContext().longAccumulator();
    Dataset<Row> counted =
        LocalSpark.SESSION.createDataFrame(
            data.frame(3)
                .javaRDD()
                .map(
                    row -> {
                      reads.add(1);
                      return row;
                    }),
            Planted.SCHEMA);
    assertThat(data.estimator().fit(counted).path()).hasSize(100);
    assertThat(reads.value()).as("and the first once more, for its size").isEqualTo(201);
  }
}
