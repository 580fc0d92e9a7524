package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.RowSource;
import org.lariat.Status;
import org.lariat.Verdict;
import org.lariat.linalg.Dataset;

/** Data at the edge of double precision. The optima are mpmath's, at 120 digits. */
class HardDataTest {
  /** The optimum of {@link #twoColumns} on any columns that span a and b. */
  private static final double ON_BOTH = 0.0816492918346055317;

  private static final double SENTINEL_OPTIMUM = 0.503407977130068003;

  private static double noise(int i) {
    return ((7 * i * i + 3 * i) % 23 - 11) / 16.0;
  }

  private static double a(int i) {
    return 5 * i % 17 - 8;
  }

  private static double b(int i) {
    return i * i % 13 - 6;
  }

  private static Table table(int rows, IntFunction<double[]> row, IntToDoubleFunction response) {
    return new Table(
        IntStream.range(0, rows).mapToObj(row).toArray(double[][]::new),
        IntStream.range(0, rows).mapToDouble(response).toArray());
  }

  private static Table twoColumns(IntFunction<double[]> row) {
    return table(400, row, i -> noise(i) + b(i));
  }

  private static double[] powers(double base, int count) {
    return DoubleStream.iterate(base, power -> power * base).limit(count).toArray();
  }

  private static Lasso lasso(Dataset data) {
    return Table.LARIAT.lasso(data);
  }

  private static Lasso streamed(Dataset data) {
    RowSource batches =
        RowSource.ofBatches(
            sink -> {
              sink.accept(data);
              return Either.right(data.schema());
            });
    return Table.LARIAT.lasso(batches);
  }

  private static void assertHonest(Verdict verdict, double optimum) {
    assertThat(verdict.gap().orElseThrow()).isGreaterThanOrEqualTo(verdict.objective() - optimum);
  }

  private static void assertProved(Verdict verdict, double optimum) {
    assertHonest(verdict, optimum);
    assertThat(verdict.status()).isEqualTo(Status.CONVERGED);
    assertThat(verdict.objective()).isCloseTo(optimum, within(verdict.tolerance()));
  }

  private static void assertProvedInEveryForm(Table table, double optimum) {
    for (Dataset data : List.of(table.dense(), table.sparse())) {
      for (boolean standardize : new boolean[] {false, true}) {
        assertProved(lasso(data).lambda(0).standardize(standardize).fit().get().verdict(), optimum);
      }
    }
  }

  @Test
  void aQuarticInYearsReachesItsOptimum() {
    assertProvedInEveryForm(
        table(31, i -> powers(1990 + i, 4), i -> noise(i) + Math.pow(i - 15, 4) / 8192),
        0.0655326770730176112);
  }

  @Test
  void theGapOfADegreeTenPolynomialCoversItsError() {
    assertProvedInEveryForm(
        table(64, i -> powers(i / 64.0, 10), HardDataTest::noise), 0.0656577473494328273);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 30, 42})
  void aSignalInTheLastBitsOfAColumnIsFound(int bits) {
    assertProvedInEveryForm(
        twoColumns(i -> new double[] {a(i), a(i) + Math.scalb(b(i), -bits)}), ON_BOTH);
  }

  @Test
  void columnsThatDependOnOthersUpToRoundingConverge() {
    Table table =
        twoColumns(i -> new double[] {a(i), b(i), a(i), a(i) / 3 + b(i) / 7, b(i) / 3 + 273.15});
    assertProvedInEveryForm(table, ON_BOTH);
    assertProved(streamed(table.dense()).lambda(0).fit().get().verdict(), ON_BOTH);
  }

  @ParameterizedTest
  @ValueSource(doubles = {273.15, 1e4, 1e6})
  void aColumnThatRepeatsAnotherAtALargeLevelGetsNoHugeCoefficient(double level) {
    Table table = twoColumns(i -> new double[] {a(i), b(i) / 70, b(i) / 70 + level});
    for (Dataset data : List.of(table.dense(), table.sparse())) {
      Model model = lasso(data).lambda(0).fit().get();
      assertThat(model.verdict().status()).isEqualTo(Status.CONVERGED);
      assertThat(model.verdict().objective()).isCloseTo(ON_BOTH, within(1e-4));
      assertThat(Math.abs(model.coefficients().get(2))).isLessThan(1e4);
    }
  }

  @Test
  void aFullSetOfIndicatorsFitsEachGroupItsMean() {
    Table table =
        table(
            600,
            i -> IntStream.range(0, 3).mapToDouble(level -> level == i % 3 ? 1 : 0).toArray(),
            i -> i / 3 % 4 <= i % 3 ? 1 : 0);
    // The groups' means are 1/4, 1/2 and 3/4.
    double entropy = -0.25 * Math.log(0.25) - 0.75 * Math.log(0.75);
    assertProvedInEveryForm(table, (3 / 16.0 + 1 / 4.0 + 3 / 16.0) / 6);
    for (Dataset data : List.of(table.dense(), table.sparse())) {
      assertProved(
          lasso(data).family("binomial").lambda(0).fit().get().verdict(),
          (2 * entropy + Math.log(2)) / 3);
    }
  }

  @Test
  void whatAGramMatrixBlursIsLeftToTheRowsOrNotClaimed() {
    Dataset data =
        twoColumns(i -> new double[] {a(i), a(i) + Math.scalb(b(i), -30), i % 2 * 1e-9}).dense();
    List<String> names = data.schema().features();
    Lasso path = lasso(data).standardize(false).lambdas(9, 8, 7, 6, 5, 4, 3, 2, 1);
    for (Model model :
        path.penaltyFactor(names.get(0), 0).penaltyFactor(names.get(1), 0).path().get()) {
      assertProved(model.verdict(), ON_BOTH);
    }
    Verdict fromSums = streamed(data).lambda(0).fit().get().verdict();
    assertHonest(fromSums, ON_BOTH);
    assertThat(fromSums.converged()).isFalse();
    assertThat(fromSums.objective()).isGreaterThan(ON_BOTH);
  }

  @Test
  void aColumnWhoseSquaresUnderflowIsRefusedWhereItWouldMatter() {
    Dataset data = twoColumns(i -> new double[] {a(i), Math.scalb(b(i), -570)}).dense();
    assertThat(lasso(data).standardize(false).lambda(1e-175).fit().getLeft().message())
        .contains("feature \"2\"", "too small", "standardise");
    assertProved(lasso(data).lambda(0).fit().get().verdict(), ON_BOTH);
    assertProved(
        lasso(data).standardize(false).lambda(1e-12).fit().get().verdict(),
        9.11601223758890097 + 1e-13);
  }

  @Test
  void anUnpenalisedColumnMayBeTooSmallToSquare() {
    assertProvedInEveryForm(twoColumns(i -> new double[] {a(i), Math.scalb(b(i), -570)}), ON_BOTH);
  }

  @Test
  void valuesBelowTheRangeOfDoublesAreRefused() {
    Table subnormal = twoColumns(i -> new double[] {a(i), Math.scalb(b(i), -1060)});
    assertThat(lasso(subnormal.dense()).lambda(0).fit().getLeft().message())
        .contains("feature \"2\"", "too small");
    Table tiny = table(20, i -> new double[] {a(i)}, i -> 1e-170 * a(i));
    assertThat(lasso(tiny.dense()).lambda(0).fit().getLeft().message())
        .contains("response", "too small");
  }

  private static Verdict withSentinel(double sentinel) {
    Table table =
        table(
            60,
            i -> new double[] {i == 0 ? sentinel : a(i), b(i)},
            i -> i == 0 || a(i) + b(i) + 16 * noise(i) > 0 ? 1 : 0);
    Lasso lasso = lasso(table.dense()).family("binomial").standardize(false).lambda(0.02);
    return lasso.fit().get().verdict();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 999_999_999, 1e13})
  void logisticRegressionGetsPastOneHugeValue(double sentinel) {
    Verdict verdict = withSentinel(sentinel);
    assertProved(verdict, SENTINEL_OPTIMUM);
    assertThat(verdict.iterations()).isLessThan(10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e17, 1e20, 1e30, 9.97e36})
  void aValueThatDrownsItsColumnGivesNoFalseProof(double sentinel) {
    assertHonest(withSentinel(sentinel), SENTINEL_OPTIMUM);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e7, 1e12})
  void largeCountsKeepTheirGap(double level) {
    double deviation = Math.rint(Math.sqrt(level));
    Table table =
        table(400, i -> new double[] {a(i)}, i -> level + deviation * (a(i) + 16 * noise(i)));
    Lasso lasso = lasso(table.dense()).family("poisson").lambda(0).tolerance(1e-8);
    Model model = lasso.fit().get();
    double slope = level == 1e7 ? 3.16497059428494034e-4 : 1.00061661444551087e-6;
    assertThat(model.verdict().status()).isEqualTo(Status.CONVERGED);
    assertThat(model.verdict().gap().orElseThrow()).isPositive();
    assertThat(model.coefficients().get(0)).isCloseTo(slope, within(1e-5 * slope));
  }

  @Test
  void separatedCountsLeaveAGapDownToTheirInfimum() {
    // The first group's mean tends to 0, and the second's is 1, so the infimum is 1/2.
    Table table = table(8, i -> new double[] {i % 2}, i -> i % 2 * (i % 4 - 1));
    for (double tolerance : new double[] {1e-6, 1e-12}) {
      Lasso lasso = lasso(table.dense()).family("poisson").lambda(0).tolerance(tolerance);
      Model model = lasso.fit().get();
      assertProved(model.verdict(), 0.5);
      assertThat(model.intercept()).isBetween(-150.0, -10.0);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e4, 1e8})
  void huberTakesFewStepsOnAResponseInLargeUnits(double unit) {
    assertThat(newtonSteps(huber(600, 20, unit).lambdas(0.02))).isLessThan(45);
    assertThat(newtonSteps(huber(40, 80, unit).lambdaCount(50))).isLessThan(500);
  }

  @Test
  void huberIsUnmovedByALargeLevelInTheResponse() {
    // With every residual inside δ, the optimum is that of least squares.
    Table table = table(400, i -> new double[] {a(i), b(i)}, i -> 1e12 + noise(i) + b(i));
    assertProved(lasso(table.dense()).family("huber").lambda(0).fit().get().verdict(), ON_BOTH);
  }

  private static Lasso huber(int rows, int columns, double unit) {
    Table table = Table.random(new Random(1), "huber", rows, columns);
    double[] response = Arrays.stream(table.y()).map(y -> unit * y).toArray();
    return lasso(new Table(table.x(), response).dense()).family("huber");
  }

  private static long newtonSteps(Lasso lasso) {
    List<Verdict> verdicts = lasso.path().get().stream().map(Model::verdict).toList();
    assertThat(verdicts).allMatch(Verdict::converged);
    return verdicts.stream().mapToLong(verdict -> verdict.counts().get("exact-solves")).sum();
  }
}
