package org.lariat.solvers.firstorder.internal.subgradient;

import java.util.List;
import java.util.Optional;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;

/** The solver {@code subgradient}. */
public final class Subgradient implements Solver {
  private static final Setting<StepRule> RULE =
      Setting.choice("rule", "the step: h, h/‖g‖, h/(k+1) or h/√(k+1)", StepRule.class)
          .withDefault(StepRule.DIMINISHING);
  private static final Setting<Double> H =
      Setting.positive("h", "the rule's constant; scaled to the data if not given");

  @Override
  public String name() {
    return "subgradient";
  }

  @Override
  public String description() {
    return "subgradient descent with four step rules; low accuracy";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(RULE, H);
  }

  @Override
  public Optional<String> refusal(Problem problem, Settings settings) {
    return SubgradientOracles.of(problem).isPresent()
        ? Optional.empty()
        : Optional.of("it needs a loss with a gradient or a subgradient, plus a penalty");
  }

  @Override
  public int rank(Problem problem) {
    return 1;
  }

  @Override
  public Run start(Problem problem, Context context) {
    return new SubgradientRun(
        SubgradientOracles.of(problem).orElseThrow(),
        context.settings().get(RULE),
        context.settings().find(H),
        context.start().toArray());
  }
}
