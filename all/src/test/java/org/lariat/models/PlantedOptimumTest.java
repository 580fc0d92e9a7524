package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lariat.Model;
import org.lariat.Status;

/** Linear models of every kind, with weights, responses and columns in units across 1e±12. */
class PlantedOptimumTest {
  private static final int MODELS = 300;

  private static void assertHonest(Planted planted, Model model, long seed) {
    double excess = planted.excess(model);
    assertThat(model.verdict().gap().orElse(Double.POSITIVE_INFINITY))
        .as("the gap for seed %d: %s", seed, planted)
        .isGreaterThanOrEqualTo(excess);
    if (model.verdict().converged()) {
      assertThat(excess)
          .as("the error for seed %d: %s", seed, planted)
          .isLessThanOrEqualTo(model.verdict().tolerance());
    }
  }

  @Test
  void theDefaultSolverConvergesAndTheGapCoversItsError() {
    for (long seed = 0; seed < MODELS; seed++) {
      Planted planted = new Planted(seed);
      Model model = planted.request().fit().get();
      assertHonest(planted, model, seed);
      assertThat(model.verdict().status())
          .as("seed %d: %s", seed, planted)
          .isEqualTo(Status.CONVERGED);
    }
  }

  @Test
  void theGapCoversTheErrorOfAnUnfinishedFit() {
    for (long seed = MODELS; seed < MODELS + MODELS / 2; seed++) {
      Planted planted = new Planted(seed);
      assertHonest(planted, planted.request().maxIterations(1).fit().get(), seed);
      assertHonest(planted, planted.request().solver("fista").maxIterations(30).fit().get(), seed);
    }
  }
}
