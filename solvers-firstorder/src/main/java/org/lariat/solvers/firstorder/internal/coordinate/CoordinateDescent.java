package org.lariat.solvers.firstorder.internal.coordinate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.oracle.SquaredError;
import org.lariat.api.problem.LinearModel;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/** The solver {@code cd}: one iteration is one sweep over every coordinate and group. */
public final class CoordinateDescent implements Solver {
  private enum Order {
    CYCLIC,
    RANDOM
  }

  private static final Setting<Order> ORDER =
      Setting.choice("order", "visit coordinates in turn, or shuffle each sweep", Order.class)
          .withDefault(Order.CYCLIC);

  @Override
  public String name() {
    return "cd";
  }

  @Override
  public String description() {
    return "cyclic or random coordinate descent";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ORDER);
  }

  @Override
  public Optional<String> refusal(Problem problem, Settings settings) {
    return problem instanceof LinearModel
        ? Optional.empty()
        : Optional.of("it needs a linear model with a Lasso, elastic-net or group penalty");
  }

  @Override
  public int rank(Problem problem) {
    return 40;
  }

  @Override
  public long defaultIterationLimit() {
    return 1_000_000;
  }

  @Override
  public Run start(Problem problem, Context context) {
    LinearModel model = (LinearModel) problem;
    boolean shuffled = context.settings().get(ORDER) == Order.RANDOM;
    Sweep sweep = new Sweep(model, shuffled ? new SplittableRandom(context.seed()) : null);
    double[] start = context.start().toArray();
    ElasticNet penalty = model.penalty();
    Arrays.setAll(start, j -> Vectors.clip(start[j], penalty.lower(j), penalty.upper(j)));
    return model.loss() instanceof SquaredError loss
        ? new LeastSquaresRun(model.operator(), loss.response(), sweep, start)
        : new ReweightedRun(model, sweep, start);
  }
}
