package org.lariat.problems.internal.named;

import io.vavr.control.Either;
import org.lariat.api.Failure;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.Problem;
import org.lariat.problems.Functions;
import org.lariat.problems.internal.composite.Composite;
import org.lariat.problems.internal.loss.LeastSquares;
import org.lariat.problems.internal.part.SharedSettings;

/** Minimise ‖y − Xβ‖²/(2n) subject to ‖β‖₁ ≤ τ: a composite problem, which needs no smoothing. */
public final class BallRegression extends TableProblem {
  /** A fit may be perfect, so its objective counts as no less than this share of the null one. */
  private static final double LEAST_SCALE = 1e-6;

  private static final Setting<Double> TAU = SharedSettings.nonNegative("tau", "the bound on ‖β‖₁");

  public BallRegression() {
    super("l1-ball", "least squares with ‖β‖₁ ≤ tau", TAU);
  }

  @Override
  Either<Failure, Problem> pose(Columns x, double[] y, Inputs inputs, Settings settings) {
    LeastSquares loss = new LeastSquares(y);
    double floor = LEAST_SCALE * loss.value(new double[y.length]);
    return settings
        .require(TAU)
        .map(tau -> Functions.ball(Functions.l1(), tau))
        .map(ball -> new Composite(loss, x, ball, objective -> Math.max(objective, floor)));
  }
}
