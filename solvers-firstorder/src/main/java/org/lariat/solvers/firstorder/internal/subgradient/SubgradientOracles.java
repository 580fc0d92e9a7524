package org.lariat.solvers.firstorder.internal.subgradient;

import java.util.Optional;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.Smooth;
import org.lariat.api.oracle.Subdifferentiable;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.NonsmoothProblem;
import org.lariat.api.problem.Problem;

/** f(Ax) + h(x), where the "gradient" of f may be any subgradient. */
record SubgradientOracles(
    Smooth loss, LinearOperator operator, Proximable penalty, boolean smooth) {
  static Optional<SubgradientOracles> of(Problem problem) {
    if (problem instanceof CompositeProblem p) {
      return Optional.of(new SubgradientOracles(p.loss(), p.operator(), p.penalty(), true));
    }
    return problem instanceof NonsmoothProblem p
        ? Optional.of(
            new SubgradientOracles(new Kinked(p.loss()), p.operator(), p.penalty(), false))
        : Optional.empty();
  }

  private record Kinked(Subdifferentiable function) implements Smooth {
    @Override
    public double value(double[] x) {
      return function.value(x);
    }

    @Override
    public double gradient(double[] x, double[] into) {
      return function.subgradient(x, into);
    }
  }
}
