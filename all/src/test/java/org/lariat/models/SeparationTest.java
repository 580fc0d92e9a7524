package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lariat.models.Table.LARIAT;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;

class SeparationTest {
  private final Random random = new Random(5);

  /** Whole numbers from −3 to 3, so that sums tie exactly. */
  private double[][] rows(int count, int columns) {
    double[][] x = new double[count][];
    Arrays.setAll(x, i -> random.ints(columns, -3, 4).asDoubleStream().toArray());
    return x;
  }

  /** The class is the score's sign, and a coin's where that is 0. */
  private Lasso classes(double[][] x, ToDoubleFunction<double[]> score) {
    return LARIAT.lasso(x, labels(x, score)).family("binomial").lambda(0);
  }

  private double[] labels(double[][] x, ToDoubleFunction<double[]> score) {
    return Arrays.stream(x)
        .mapToDouble(score)
        .map(value -> value == 0 ? random.nextInt(2) : value > 0 ? 1 : 0)
        .toArray();
  }

  private static List<String> notes(Lasso request) {
    return request.fit().get().notes();
  }

  private static void says(Lasso request, String words) {
    assertThat(notes(request)).singleElement().asString().contains(words);
  }

  @Test
  void oneColumnThatSeparatesAllRowsIsNamedAndSaved(@TempDir Path folder) {
    Model model = classes(rows(60, 4), row -> 0.5 - row[2]).fit().get();
    assertThat(model.notes()).singleElement().asString().contains("by \"3\", with all 60 rows");
    assertThat(model.save(folder.resolve("m.json")).flatMap(LARIAT::load).get()).isEqualTo(model);
  }

  @Test
  void aCombinationIsFoundInAnyUnitsWithTheRowsOffItsPlane() {
    double[][] x = rows(400, 6);
    double[] y = labels(x, row -> row[1] - row[4] - 1);
    long off = Arrays.stream(x).filter(row -> row[1] - row[4] != 1).count();
    for (double unit : new double[] {1, 1e-9, 1e9}) {
      double[][] scaled = Arrays.stream(x).map(double[]::clone).toArray(double[][]::new);
      Arrays.stream(scaled).forEach(row -> row[4] = (row[4] + 100) * unit);
      says(
          LARIAT.lasso(scaled, y).family("binomial").lambda(0),
          "by \"2\", \"5\", with " + off + " of 400 rows");
    }
  }

  @Test
  void oneRowOnTheWrongSideEndsTheSeparationUnlessItsWeightIsZero() {
    double[][] x = rows(200, 3);
    double[] y = labels(x, row -> row[0] + row[1] + 0.5);
    x[0] = new double[] {1, 1, 0};
    y[0] = 0;
    Dataset data = Dataset.of(Matrix.ofRows(x).get(), y);
    assertThat(notes(LARIAT.lasso(data).family("binomial").lambda(0))).isEmpty();
    double[] weights = IntStream.range(0, 200).mapToDouble(i -> Math.min(i, 2)).toArray();
    says(
        LARIAT.lasso(data.withWeights(weights)).family("binomial").lambda(0),
        "by \"1\", \"2\", with all 199 rows");
  }

  @Test
  void anOutlierOrARepeatedColumnIsNoSeparation() {
    double[][] x = rows(200, 3);
    double[] y = labels(x, row -> row[0] + 2 * random.nextGaussian());
    Arrays.stream(x).forEach(row -> row[2] = row[1] / 3);
    y[0] = 1;
    for (double huge : new double[] {1e3, 1e9, 1e15}) {
      x[0][0] = huge;
      assertThat(notes(LARIAT.lasso(x, y).family("binomial").lambda(0).maxIterations(50)))
          .allMatch(note -> note.startsWith("\"3\" is a combination"));
    }
  }

  @Test
  void onlyColumnsThatMayGrowFreelyCount() {
    double[][] x = rows(100, 3);
    ToDoubleFunction<double[]> rare = row -> row[0] == 3 ? 1 : 0;
    Arrays.stream(x).forEach(row -> row[0] = row[0] == 3 ? 3 : 0);
    assertThat(notes(classes(x, rare).lambda(0.01))).isEmpty();
    assertThat(notes(classes(x, rare).lambda(0.01).penaltyFactor("2", 0))).isEmpty();
    assertThat(notes(classes(x, rare).upper(5))).isEmpty();
    assertThat(notes(classes(x, rare).penaltyFactor("1", Double.POSITIVE_INFINITY))).isEmpty();
    says(classes(x, rare).lambda(0.01).penaltyFactor("1", 0), "by \"1\", with");
    says(classes(x, rare).lambda(0.01).relax(true), "by \"1\", with");
    says(classes(x, rare).lower(0), "by \"1\", with");
    assertThat(classes(x, rare).lambdas(0.1, 0.01, 0).path().get())
        .extracting(model -> model.notes().size())
        .containsExactly(0, 0, 1);
  }

  @Test
  void aBoundOrAMissingInterceptCanRuleOutACombination() {
    double[][] x = rows(200, 2);
    assertThat(notes(classes(x, row -> row[0] - row[1]).lower(0))).isEmpty();
    assertThat(notes(classes(x, row -> row[0] + row[1] - 2.5).intercept(false))).isEmpty();
    says(classes(x, row -> row[0] - row[1]).intercept(false).lower("1", 0), "by \"1\", \"2\"");
  }

  @Test
  void aLevelWithOnlyZeroCountsIsNamedEvenIfItHasNoIndicator() {
    // Three rows for each of two indicators, and three for neither.
    Matrix x =
        Matrix.ofSparseColumns(
                9,
                new int[] {0, 3, 6},
                new int[] {0, 1, 2, 3, 4, 5},
                new double[] {1, 1, 1, 1, 1, 1})
            .get();
    says(counts(x, 0, 0, 0, 1, 0, 2, 3, 0, 1), "3 of 9 rows have only zero counts");
    says(counts(x, 0, 0, 0, 1, 0, 2, 3, 0, 1), "by \"1\".");
    says(counts(x, 3, 0, 1, 1, 0, 2, 0, 0, 0), "by \"1\", \"2\".");
    assertThat(notes(counts(x, 0, 0, 1, 1, 0, 2, 3, 0, 1))).isEmpty();
  }

  @Test
  void aFitThatIsWithinRoundingOfItsInfimumIsStillSearched() {
    double[][] x = {
      {0, 1, 0, 0, 0},
      {0, 0, 1, 1, 1},
      {0, 0, 0, 0, 0},
      {0, 0, 0, 0, 1},
      {0, 0, 0, 0, 0},
      {1, 0, 1, 0, 0},
      {1, 0, 0, 0, 0},
      {0, 0, 0, 0, 0},
      {0, 0, 0, 0, 1},
      {1, 0, 0, 0, 0}
    };
    says(counts(Matrix.ofRows(x).get(), 0, 1, 0, 0, 1, 0, 0, 2, 0, 0), "6 of 10 rows");
  }

  private static Lasso counts(Matrix x, double... y) {
    return LARIAT.lasso(x, y).family("poisson").lambda(0);
  }

  @Test
  void moreColumnsThanRowsAlwaysSeparate() {
    says(classes(rows(20, 30), row -> 0), "all 20 rows");
    says(classes(rows(20, 450), row -> 0), "all 20 rows");
  }
}
