package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lariat.models.Table.LARIAT;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.RowSource;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;

class GridTest {
  /** Orthogonal columns with deviations 1 and 2. Standardised, y's slopes are 300 and 100. */
  private static final Dataset ORTHOGONAL =
      Dataset.of(
          Matrix.ofRows(new double[][] {{1, 2}, {1, -2}, {-1, 2}, {-1, -2}}).get(),
          new double[] {400, 200, -200, -400});

  @ParameterizedTest
  @CsvSource({
    "1, true, 300, 0.03",
    "0.999, true, 300.3003003003, 0.03003003003",
    "0.5, true, 600, 0.0002",
    "0, true, 2000, 0.0001",
    "0, false, 5000, 0.0001"
  })
  void theEndsAreTheDocumentedOnesInMemoryAndStreamed(
      double alpha, boolean standardize, double start, double end) {
    RowSource batches =
        RowSource.ofBatches(
            sink -> {
              sink.accept(ORTHOGONAL);
              return Either.right(ORTHOGONAL.schema());
            });
    for (Lasso request : List.of(LARIAT.lasso(ORTHOGONAL), LARIAT.lasso(batches))) {
      assertEnds(request.alpha(alpha).standardize(standardize), start, end);
    }
  }

  @Test
  void penaltyFactorsDivideTheCurvature() {
    assertEnds(LARIAT.lasso(ORTHOGONAL).alpha(0).penaltyFactor("1", 4), 1250, 0.25e-4);
    assertEnds(LARIAT.lasso(ORTHOGONAL).alpha(0).penaltyFactor("1", 0), 1000, 1e-4);
  }

  @Test
  void aRatioThatIsGivenIsAShareOfLambdaMax() {
    assertEnds(LARIAT.lasso(ORTHOGONAL).alpha(0.5).lambdaMinRatio(0.1), 600, 60);
    assertEnds(LARIAT.lasso(ORTHOGONAL).alpha(0).lambdaMinRatio(0.1), 3e5, 3e4);
    assertThat(LARIAT.lasso(ORTHOGONAL).alpha(0).lambdaRatio(0.5).fit().get().lambda())
        .isCloseTo(1.5e5, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "gaussian, 1e-9, 1",
    "gaussian, 1e9, 1",
    "gaussian, 1, 1e-6",
    "gaussian, 1e3, 1e6",
    "binomial, 1, 1",
    "binomial, 1, 1e-6",
    "binomial, 1, 1e6",
    "poisson, 1e-9, 1",
    "poisson, 1e5, 1",
    "huber, 1e-9, 1",
    "huber, 30, 1"
  })
  void aPathRunsFromNearlyEmptyToNearlyUnpenalisedInAnyUnits(
      String family, double responseUnit, double featureUnit) {
    for (int columns : new int[] {4, 60}) {
      Dataset data = planted(family, columns, responseUnit, featureUnit);
      Lasso request = LARIAT.lasso(data).family(family).standardize(featureUnit == 1);
      // More columns than rows can fit them perfectly.
      double most = columns == 4 ? request.lambda(0).fit().get().explainedDeviance() : 1;
      for (double alpha : new double[] {0, 0.001, 0.5}) {
        List<Model> path = request.alpha(alpha).lambdaCount(7).path().get();
        assertThat(path.get(0).explainedDeviance()).isLessThan(0.002);
        assertThat(path.get(6).explainedDeviance())
            .as("%d columns, alpha %s", columns, alpha)
            .isGreaterThan(most - (columns == 4 ? 0.005 : 0.05));
      }
    }
  }

  private static Dataset planted(
      String family, int columns, double responseUnit, double featureUnit) {
    Random random = new Random(3);
    double[][] x = new double[30][columns];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Arrays.setAll(x[i], j -> featureUnit * random.nextGaussian());
      double eta = (x[i][0] - x[i][1]) / featureUnit / 2 + random.nextGaussian() / 2;
      y[i] = family.equals("binomial") ? (eta > 0 ? 1 : 0) : responseUnit * Math.exp(eta);
    }
    return Dataset.of(Matrix.ofRows(x).get(), y);
  }

  private static void assertEnds(Lasso request, double start, double end) {
    List<Model> path = request.lambdaCount(2).path().get();
    assertThat(path.get(0).lambda()).isCloseTo(start, withinPercentage(1e-8));
    assertThat(path.get(1).lambda()).isCloseTo(end, withinPercentage(1e-8));
  }
}
