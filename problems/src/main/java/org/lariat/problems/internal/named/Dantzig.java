package org.lariat.problems.internal.named;

import io.vavr.control.Either;
import org.lariat.api.Failure;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.problem.Problem;
import org.lariat.problems.Functions;
import org.lariat.problems.Operators;
import org.lariat.problems.Problems;
import org.lariat.problems.internal.operator.Gram;
import org.lariat.problems.internal.part.SharedSettings;

/** Minimise ‖β‖₁ subject to ‖Xᵀ(y − Xβ)‖∞/n ≤ δ. */
public final class Dantzig extends TableProblem {
  private static final Setting<Double> DELTA =
      SharedSettings.nonNegative(
          "delta", "the bound on each feature's mean product with the residual");

  public Dantzig() {
    super("dantzig", "the Dantzig selector: least ‖β‖₁ with ‖Xᵀ(y − Xβ)‖∞/n ≤ delta", DELTA);
  }

  @Override
  Either<Failure, ? extends Problem> pose(Columns x, double[] y, Inputs inputs, Settings settings) {
    LinearOperator correlate = Operators.scale(-1.0 / y.length, Operators.adjoint(x));
    double[] offset = new double[x.columns()];
    correlate.apply(y, offset);
    return settings
        .require(DELTA)
        .map(delta -> Problems.block(new Gram(x), offset, Functions.ball(Functions.linf(), delta)))
        .flatMap(block -> Problems.conic(Functions.l1(), block));
  }
}
