package org.lariat.all;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lariat.CrossValidation;
import org.lariat.Lariat;
import org.lariat.Plugins;

/** Past δ, a response's distance adds the same to Huber's held-out deviance at every λ. */
class WildHeldOutTest {
  private static final Lariat LARIAT = Lariat.create(Plugins.onClassPath()).get();

  @ParameterizedTest
  @ValueSource(doubles = {1e5, 1e16, 1e100})
  void theLambdaOfLeastErrorDoesNotDependOnHowWildAResponseIs(double wild) {
    CrossValidation curve = withResponse(wild);
    assertThat(curve.lambdaMin()).isEqualTo(withResponse(50).lambdaMin()).isLessThan(1);
    assertThat(curve.model().notes()).singleElement().asString().contains("data row 8");
  }

  @Test
  void anOrdinaryOutlierGetsNoNote() {
    assertThat(withResponse(50).model().notes()).isEmpty();
  }

  private static CrossValidation withResponse(double outlier) {
    Random random = new Random(1);
    double[][] x = new double[40][];
    double[] y = new double[x.length];
    for (int i = 0; i < y.length; i++) {
      x[i] = new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      y[i] = 3 * x[i][0] + random.nextGaussian();
    }
    y[7] = outlier;
    return LARIAT
        .lasso(x, y)
        .family("huber")
        .lambdas(2, 0.5, 0.1, 0.01)
        .folds(4)
        .crossValidate()
        .get();
  }
}
