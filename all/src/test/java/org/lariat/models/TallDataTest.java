package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lariat.models.Table.LARIAT;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lariat.CrossValidation;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;

/** The short cuts for tall data, against the same request at a tolerance too tight for them. */
class TallDataTest {
  private static final int ROWS = 400;
  private static final int COLUMNS = 20;
  private static final double PLAIN = 1e-12;

  private final Random random = new Random(3);

  private double[][] features() {
    double[][] x = new double[COLUMNS][];
    Arrays.setAll(x, j -> random.doubles(ROWS, j, 2 * j + 1).toArray());
    Arrays.fill(x[3], 7);
    Arrays.setAll(x[4], i -> i == 5 ? 1 : 0);
    return x;
  }

  @Property
  void foldsFromSumsScoreAsFoldsFromRows(
      @ForAll boolean intercept, @ForAll boolean standardize, @ForAll boolean weighted) {
    double[][] x = features();
    double[] y = new double[ROWS];
    Arrays.setAll(y, i -> 5 + x[0][i] - x[1][i] + x[9][i] / 9 + random.nextGaussian());
    Dataset data = Dataset.of(Matrix.ofColumns(x).get(), y);
    if (weighted) {
      data =
          data.withWeights(random.ints(ROWS, 0, 4).asDoubleStream().toArray())
              .withOffset(random.doubles(ROWS).toArray());
    }
    Lasso request =
        LARIAT.lasso(data).intercept(intercept).standardize(standardize).lambdaCount(10).folds(3);
    CrossValidation quick = request.crossValidate().get();
    CrossValidation plain = request.tolerance(PLAIN).crossValidate().get();
    assertThat(quick.shortfalls()).isEmpty();
    for (int k = 0; k < 10; k++) {
      assertThat(quick.mean()[k]).isCloseTo(plain.mean()[k], withinPercentage(1e-6));
      assertThat(quick.path().get(k).verdict().objective())
          .isCloseTo(plain.path().get(k).verdict().objective(), withinPercentage(1e-6));
    }
  }

  @Property
  void startsFromEarlierAnswersProveThePlainPathInOneIterationEach(
      @ForAll boolean counts, @ForAll boolean bounded) {
    double[][] x = features();
    double[] y = new double[ROWS];
    Arrays.setAll(y, i -> x[0][i] - x[1][i] + x[9][i] / 9 + random.nextGaussian() > 0 ? 1 : 0);
    Lasso request =
        LARIAT
            .lasso(Dataset.of(Matrix.ofColumns(x).get(), y))
            .family(counts ? "poisson" : "binomial")
            .lambdaCount(30)
            .lambdaMinRatio(0.01);
    request = bounded ? request.lower(-0.02).upper(0.5) : request;
    List<Model> quick = request.path().get();
    List<Model> plain = request.tolerance(PLAIN).path().get();
    for (int k = 0; k < 30; k++) {
      assertThat(quick.get(k).verdict().converged()).isTrue();
      assertThat(quick.get(k).verdict().objective() - plain.get(k).verdict().objective())
          .isBetween(-PLAIN, quick.get(k).verdict().gap().orElseThrow());
    }
    assertThat(quick.stream().mapToLong(model -> model.verdict().iterations()).sum())
        .isLessThan(36);
  }
}
