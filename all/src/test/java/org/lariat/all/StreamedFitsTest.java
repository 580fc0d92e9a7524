package org.lariat.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lariat.CrossValidation;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.RowSource;
import org.lariat.Verdict;
import org.lariat.api.Failure;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;

/** Fits from Gram sums, against those that keep every row. */
class StreamedFitsTest {
  private static final Lariat LARIAT = Lariat.create();
  private static final int ROWS = 3000;
  private static final double[][] X = new double[ROWS][];
  private static final double[] Y = new double[ROWS];
  private static final double[] WEIGHTS = new double[ROWS];
  private static final double[] OFFSET = new double[ROWS];
  private static final int[] FOLDS = new int[ROWS];

  static {
    Random random = new Random(5);
    for (int i = 0; i < ROWS; i++) {
      double shared = random.nextGaussian();
      X[i] =
          new double[] {
            shared + random.nextGaussian(),
            50 + 9 * shared,
            random.nextGaussian() / 100,
            7,
            i % 50 == 0 ? 1 : 0,
            random.nextGaussian() + i / 1000.0
          };
      OFFSET[i] = random.nextDouble();
      Y[i] =
          3
              + 2 * X[i][0]
              - X[i][1] / 5
              + 40 * X[i][2]
              + X[i][4]
              + OFFSET[i]
              + random.nextGaussian();
      WEIGHTS[i] = random.nextInt(4);
      FOLDS[i] = 10 * random.nextInt(4);
    }
  }

  private static Dataset rows(double[][] x, int from, int to) {
    return Dataset.of(
            Matrix.ofRows(Arrays.copyOfRange(x, from, to)).get(), Arrays.copyOfRange(Y, from, to))
        .withWeights(Arrays.copyOfRange(WEIGHTS, from, to))
        .withOffset(Arrays.copyOfRange(OFFSET, from, to));
  }

  private static Lasso streamed(double[][] x, int size, boolean ownFolds) {
    RowSource batches =
        RowSource.ofBatches(
            sink -> {
              for (int from = 0; from < ROWS; from += size) {
                int to = Math.min(ROWS, from + size);
                sink.accept(
                    ownFolds
                        ? rows(x, from, to).withFolds(Arrays.copyOfRange(FOLDS, from, to))
                        : rows(x, from, to));
              }
              return Either.right(Schema.numbered(x[0].length));
            });
    return LARIAT.lasso(batches);
  }

  static Stream<Named<UnaryOperator<Lasso>>> models() {
    return Stream.of(
        Named.of("the Lasso", request -> request),
        Named.of("the elastic net in raw units", request -> request.alpha(0.4).standardize(false)),
        Named.of("no intercept", request -> request.intercept(false)),
        Named.of(
            "bounds and factors",
            request ->
                request
                    .lower(-0.1)
                    .upper("1", 1)
                    .penaltyFactor("6", 0)
                    .penaltyFactor("3", Double.POSITIVE_INFINITY)),
        Named.of("groups", request -> request.group("1", "2", "6")),
        Named.of("a relaxed fit", request -> request.relax(true).lambdas(1, 0.3, 0.01, 0)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aCrossValidationIsThatOfTheRowsInMemory(UnaryOperator<Lasso> model) {
    CrossValidation expected =
        model
            .apply(LARIAT.lasso(rows(X, 0, ROWS).withFolds(FOLDS)))
            .lambdaCount(12)
            .tolerance(1e-11)
            .crossValidate()
            .get();
    CrossValidation actual =
        model.apply(streamed(X, 700, true)).lambdaCount(12).tolerance(1e-11).crossValidate().get();
    assertThat(actual.lambdas()).containsExactly(expected.lambdas(), within(1e-9));
    assertThat(actual.mean()).containsExactly(expected.mean(), within(1e-6));
    assertThat(actual.standardError()).containsExactly(expected.standardError(), within(1e-6));
    assertThat(actual.shortfalls()).isEmpty();
    for (int k = 0; k < expected.path().size(); k++) {
      Model want = expected.path().get(k);
      Model got = actual.path().get(k);
      assertThat(got.verdict().converged()).isTrue();
      assertThat(got.rows()).isEqualTo(ROWS);
      assertThat(got.settings()).isEqualTo(want.settings());
      assertThat(got.verdict().objective()).isCloseTo(want.verdict().objective(), within(1e-9));
      assertThat(got.explainedDeviance()).isCloseTo(want.explainedDeviance(), within(1e-6));
      assertThat(got.intercept()).isCloseTo(want.intercept(), within(1e-5));
      assertThat(got.coefficients().toArray())
          .containsExactly(want.coefficients().toArray(), within(1e-5));
    }
  }

  @Test
  void dependentColumnsAndHugeMeansStillConverge() {
    double[][] x = new double[ROWS][];
    Arrays.setAll(x, i -> new double[] {X[i][0] + 1e10, X[i][4], 1 - X[i][4], X[i][1], X[i][1]});
    for (double lambda : new double[] {0.05, 0}) {
      Verdict want = LARIAT.lasso(rows(x, 0, ROWS)).lambda(lambda).fit().get().verdict();
      Verdict got = streamed(x, 97, false).lambda(lambda).fit().get().verdict();
      assertThat(got.converged()).isTrue();
      assertThat(got.objective()).isCloseTo(want.objective(), within(want.tolerance()));
    }
  }

  @Test
  void aToleranceBelowTheRoundingOfTheSumsIsNotClaimed() {
    assertThat(
            streamed(X, 700, false).lambda(0.1).tolerance(1e-15).fit().get().verdict().converged())
        .isFalse();
  }

  @Test
  void dealtFoldsDependOnTheSeedAndNotOnTheBatches() {
    double[] curve = streamed(X, 700, false).lambdaCount(5).crossValidate().get().mean();
    assertThat(streamed(X, 33, false).lambdaCount(5).crossValidate().get().mean()).isEqualTo(curve);
    assertThat(streamed(X, 700, false).lambdaCount(5).seed(2).crossValidate().get().mean())
        .isNotEqualTo(curve);
  }

  @Test
  void otherFamiliesAreRefusedBeforeAnythingIsRead() {
    RowSource unread = RowSource.ofBatches(sink -> Either.left(Failure.invalid("it was read")));
    assertThat(LARIAT.lasso(unread).family("poisson").path().getLeft().message())
        .contains("family poisson", "-Xmx");
  }
}
