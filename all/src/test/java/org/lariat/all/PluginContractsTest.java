package org.lariat.all;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.Plugins;
import org.lariat.api.Setting;
import org.lariat.api.oracle.Loss;
import org.lariat.api.oracle.Penalty;
import org.lariat.tck.LossContract;
import org.lariat.tck.PenaltyContract;

/** Sound losses and penalties pass their contracts, and each flaw fails the check for it. */
class PluginContractsTest {
  private static final Map<String, String> OPTIONS =
      Map.of("rows", "3", "group-size", "3", "radius", "1.5", "lower", "-0.5", "levels", "2");

  @TestFactory
  Stream<DynamicContainer> losses() {
    return Stream.concat(
            Plugins.onClassPath().all(Loss.class).stream(),
            Stream.of(
                Formula.SQUARES,
                Formula.POISSON,
                Formula.GAMMA,
                Formula.TWEEDIE,
                Formula.huber(1),
                Formula.pseudoHuber(1),
                new Flawed("")))
        .map(loss -> DynamicContainer.dynamicContainer(loss.name(), ofLoss(loss)));
  }

  @TestFactory
  Stream<DynamicContainer> penalties() {
    return Stream.concat(
            Plugins.onClassPath().all(Penalty.class).stream(), Stream.of(new Flawed("")))
        .map(penalty -> DynamicContainer.dynamicContainer(penalty.name(), ofPenalty(penalty)));
  }

  @ParameterizedTest
  @CsvSource({
    "gradient doubled, its gradient matches",
    "curvature halved, its curvature matches",
    "loss conjugate halved, its conjugate meets",
    "loss conjugate NaN, has a least value",
    "unweighted, is the weighted sum",
    "unweighted, ignores a row",
    "mean, its mean",
  })
  void aFlawedLossFails(String flaw, String check) {
    fails(ofLoss(new Flawed(flaw)), check);
  }

  @ParameterizedTest
  @CsvSource({
    "prox halved, its prox is optimal",
    "dualGauge halved, its conjugate meets",
    "dualGauge doubled, its prox and conjugate",
    "divides by 0, gives numbers at 0",
  })
  void aFlawedPenaltyFails(String flaw, String check) {
    fails(ofPenalty(new Flawed(flaw)), check);
  }

  private static void fails(List<DynamicTest> checks, String name) {
    DynamicTest check =
        checks.stream()
            .filter(test -> test.getDisplayName().startsWith(name))
            .findFirst()
            .orElseThrow();
    assertThatThrownBy(check.getExecutable()::execute).isInstanceOf(AssertionError.class);
  }

  private static List<DynamicTest> ofLoss(Loss loss) {
    return new LossContract() {
      @Override
      protected Loss loss() {
        return loss;
      }
    }.contract();
  }

  private static List<DynamicTest> ofPenalty(Penalty penalty) {
    return new PenaltyContract() {
      @Override
      protected Penalty penalty() {
        return penalty;
      }

      @Override
      protected List<Integer> dimensions() {
        return List.of(9);
      }

      @Override
      protected Map<String, String> settings() {
        Map<String, String> own = new HashMap<>(OPTIONS);
        own.keySet().retainAll(penalty.settings().stream().map(Setting::name).toList());
        return own;
      }
    }.contract();
  }
}
