package org.lariat.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.Model;

class RidgeGridTest {
  @ParameterizedTest
  @CsvSource({"gaussian, true, false", "binomial, true, true", "binomial, false, false"})
  void passesOverTheClusterFindTheGridOfOneMachine(
      String family, boolean intercept, boolean standardize) {
    Planted data = Planted.of(100, 4, 1, family);
    List<Model> expected =
        data.onOneMachine()
            .alpha(0)
            .intercept(intercept)
            .standardize(standardize)
            .lambdaCount(2)
            .path()
            .get();
    List<Model> actual =
        data.estimator()
            .setElasticNetParam(0)
            .setFitIntercept(intercept)
            .setStandardization(standardize)
            .setMaxGramFeatures(0)
            .setNumLambdas(2)
            .setNumFolds(0)
            .setMaxIter(1)
            .fit(data.frame(1))
            .path();
    for (int k = 0; k < 2; k++) {
      assertThat(actual.get(k).lambda())
          .isCloseTo(expected.get(k).lambda(), withinPercentage(1e-7));
    }
  }
}
