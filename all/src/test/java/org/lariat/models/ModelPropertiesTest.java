package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lariat.models.Table.LARIAT;
import static org.lariat.models.Table.all;
import static org.lariat.models.Table.converged;
import static org.lariat.models.Table.convergedPath;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.lariat.CrossValidation;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.Verdict;
import org.lariat.api.SparseVector;
import org.lariat.linalg.Dataset;

@PropertyDefaults(tries = 24, shrinking = ShrinkingMode.OFF)
class ModelPropertiesTest {
  @Provide
  Arbitrary<String> families() {
    return Arbitraries.of(Table.FAMILIES);
  }

  private static Model tight(Dataset data, String family) {
    return converged(
        LARIAT.lasso(data).family(family).lambdaRatio(0.1).alpha(0.9).tolerance(1e-13));
  }

  @Property(seed = "1")
  void theGapBoundsTheTrueErrorOfAnUnfinishedRun(
      @ForAll long seed, @ForAll("families") String family) {
    Random random = new Random(seed);
    Table table = Table.random(random, family, 10 + random.nextInt(40), 1 + random.nextInt(70));
    double alpha = new double[] {1, 1, 0.5, 0}[random.nextInt(4)];
    Model best =
        converged(
            LARIAT
                .lasso(table.dense())
                .family(family)
                .alpha(alpha)
                .lambdaRatio(0.02)
                .tolerance(1e-11));
    double optimum = table.objective(best, alpha);
    for (int steps : new int[] {1, 5, 40}) {
      Model rough =
          LARIAT
              .lasso(table.dense())
              .family(family)
              .alpha(alpha)
              .lambda(best.lambda())
              .solver("fista")
              .maxIterations(steps)
              .fit()
              .get();
      double objective = table.objective(rough, alpha);
      assertThat(rough.verdict().objective()).isCloseTo(objective, within(1e-10));
      assertThat(rough.verdict().gap().orElseThrow())
          .isGreaterThanOrEqualTo(objective - optimum - 1e-12);
    }
  }

  @Property(seed = "2")
  void denseEqualsSparse(@ForAll long seed, @ForAll("families") String family) {
    Table table = Table.random(new Random(seed), family, 30, 45);
    assertThat(all(tight(table.sparse(), family)))
        .containsExactly(all(tight(table.dense(), family)), within(1e-6));
  }

  @Property(seed = "3")
  void coefficientsFollowAScalingShiftAndPermutationOfTheData(
      @ForAll long seed, @ForAll("families") String family) {
    Random random = new Random(seed);
    Table table = Table.random(random, family, 40, 8);
    double[] scales = random.doubles(8).map(u -> Math.pow(-1e6, Math.round(4 * u - 2))).toArray();
    double[][] moved = new double[40][8];
    for (int i = 0; i < 40; i++) {
      for (int j = 0; j < 8; j++) {
        moved[i][7 - j] = scales[j] * (table.x()[i][j] + 1000);
      }
    }
    int[] shuffled = IntStream.range(0, 40).map(i -> i * 7 % 40).toArray();
    SparseVector after =
        tight(new Table(moved, table.y()).rows(shuffled).dense(), family).coefficients();
    double[] restored =
        IntStream.range(0, 8).mapToDouble(j -> after.get(7 - j) * scales[j]).toArray();
    assertThat(restored)
        .containsExactly(tight(table.dense(), family).coefficients().toArray(), within(1e-6));
  }

  @Property(seed = "4")
  void aWeightOfTwoRepeatsARowAndZeroDeletesIt(
      @ForAll long seed, @ForAll("families") String family, @ForAll boolean sparse) {
    Random random = new Random(seed);
    Table table = Table.random(random, family, 40, 12);
    double[] weights =
        IntStream.range(0, 40).mapToDouble(i -> i < 4 ? 1 : random.nextInt(3)).toArray();
    int[] repeated =
        IntStream.range(0, 40)
            .flatMap(i -> IntStream.generate(() -> i).limit((long) weights[i]))
            .toArray();
    Model weighted = tight((sparse ? table.sparse() : table.dense()).withWeights(weights), family);
    Model explicit = tight(table.rows(repeated).dense(), family);
    assertThat(weighted.lambda()).isCloseTo(explicit.lambda(), withinPercentage(1e-9));
    assertThat(all(weighted)).containsExactly(all(explicit), within(1e-6));
  }

  /** A request with a random mix of everything that can be combined. */
  private static Lasso mixed(Random random, String family) {
    int rows = 25 + random.nextInt(random.nextBoolean() ? 20 : 200);
    Table table = Table.random(random, family, rows, 10 + random.nextInt(50));
    return mixed(random, family, random.nextBoolean() ? table.sparse() : table.dense());
  }

  private static Lasso mixed(Random random, String family, Dataset plain) {
    int rows = plain.features().rows();
    Dataset data =
        random.nextBoolean()
            ? plain
            : plain.withWeights(
                IntStream.range(0, rows).mapToDouble(i -> i < 4 ? 1 : random.nextInt(4)).toArray());
    data = random.nextBoolean() ? data : data.withOffset(random.doubles(rows, -1, 1).toArray());
    Lasso request =
        LARIAT
            .lasso(data)
            .family(family)
            .threads(1)
            .intercept(random.nextInt(4) > 0)
            .standardize(random.nextBoolean())
            .alpha(random.nextBoolean() ? 1 : 0.3);
    if (random.nextBoolean()) {
      request
          .penaltyFactor("1", 0)
          .penaltyFactor("2", 2.5)
          .penaltyFactor("5", Double.POSITIVE_INFINITY);
    }
    if (random.nextBoolean()) {
      request
          .lower(random.nextBoolean() ? 0 : -0.2)
          .upper("1", 0.1)
          .upper("3", 0.05)
          .upper("7", 1e6);
    }
    return random.nextBoolean() ? request : request.group("2", "3", "9").group("4", "5", "6", "7");
  }

  @Property(seed = "5", tries = 120)
  void everyCombinationConvergesAlongItsPath(@ForAll long seed, @ForAll("families") String family) {
    assertThat(
            convergedPath(
                mixed(new Random(seed), family)
                    .lambdaCount(12)
                    .lambdaMinRatio(1e-3)
                    .tolerance(1e-9)))
        .hasSize(12);
  }

  /** Wide dense data is screened through a sketch, and its sparse twin by its own columns. */
  @Property(seed = "9", tries = 16)
  void aSketchChangesNeitherAPathNorItsFolds(@ForAll long seed, @ForAll("families") String family) {
    Table table = Table.random(new Random(seed), family, 41, 300);
    List<CrossValidation> twins =
        Stream.of(table.dense(), table.sparse())
            .map(
                data ->
                    mixed(new Random(seed), family, data)
                        .lambdaCount(12)
                        .lambdaMinRatio(0.2)
                        .tolerance(1e-12)
                        .folds(3)
                        .crossValidate()
                        .get())
            .toList();
    for (int k = 0; k < 12; k++) {
      Verdict sketched = twins.get(0).path().get(k).verdict();
      assertThat(sketched.converged()).isTrue();
      assertThat(sketched.objective())
          .isCloseTo(twins.get(1).path().get(k).verdict().objective(), within(1e-10));
      double error = twins.get(1).mean()[k];
      assertThat(twins.get(0).mean()[k]).isCloseTo(error, withinPercentage(1e-3));
    }
  }

  @Property(seed = "10", tries = 4)
  void threadsChangeNoBitOfAPath(@ForAll boolean wide, @ForAll boolean logistic) {
    String family = logistic ? "binomial" : "gaussian";
    Table table = Table.random(new Random(1), family, wide ? 120 : 4200, wide ? 3000 : 110);
    Lasso request = LARIAT.lasso(table.dense()).family(family).lambdaCount(8).lambdaMinRatio(0.05);
    assertThat(convergedPath(request.threads(3)).stream().map(Table::all).toList())
        .containsExactlyElementsOf(
            convergedPath(request.threads(1)).stream().map(Table::all).toList());
  }

  @Property(seed = "6", tries = 60)
  void lambdaMaxIsWhereTheFirstPenalisedFeatureEnters(
      @ForAll long seed, @ForAll("families") String family) {
    Lasso request = mixed(new Random(seed), family).tolerance(1e-12);
    Model above = converged(request.lambdaRatio(1.0001));
    Model below = converged(request.lambdaRatio(0.999));
    assertThat(Set.of("1")).containsAll(above.namedCoefficients().keySet());
    assertThat(below.coefficients().count()).isGreaterThan(above.coefficients().count());
  }

  @Property(seed = "7")
  void aReducedTallPathEqualsFitsToTheFullData(@ForAll long seed, @ForAll boolean dependent) {
    Table table = Table.random(new Random(seed), "gaussian", 400, 15);
    for (double[] row : table.x()) {
      row[14] = dependent ? row[1] - row[2] : 5;
    }
    for (Model model : convergedPath(LARIAT.lasso(table.dense()).lambdaCount(9))) {
      Model alone = converged(LARIAT.lasso(table.dense()).lambda(model.lambda()).tolerance(1e-12));
      assertThat(model.verdict().objective()).isCloseTo(table.objective(model, 1), within(1e-10));
      assertThat(table.objective(model, 1) - table.objective(alone, 1))
          .isLessThanOrEqualTo(model.verdict().gap().orElseThrow() + 1e-13);
    }
  }

  @Property(seed = "8", tries = 200)
  void noPenaltyConvergesWhateverTheRank(
      @ForAll long seed, @ForAll("families") String family, @ForAll boolean nonNegative) {
    Random random = new Random(seed);
    Table table =
        Table.random(
            random, family, 60, family.equals("gaussian") && random.nextBoolean() ? 90 : 6);
    Arrays.stream(table.x()).forEach(row -> row[5] = row[1] + row[2]);
    Model model =
        converged(
            LARIAT
                .lasso(table.sparse())
                .family(family)
                .lambda(0)
                .lower(nonNegative ? 0 : Double.NEGATIVE_INFINITY)
                .tolerance(1e-9));
    assertThat(model.verdict().objective()).isCloseTo(table.objective(model, 1), within(1e-9));
  }
}
