package org.lariat.solvers.barrier.internal;

import java.util.Map;
import java.util.function.BooleanSupplier;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.toolkit.Cholesky;

/** The tallies of a run, and the counted operations behind them. */
final class Work {
  long newtonSteps;
  long centerings;
  private final BooleanSupplier stop;
  private long applies;
  private long adjoints;

  Work(BooleanSupplier stop) {
    this.stop = stop;
  }

  boolean shouldStop() {
    return stop.getAsBoolean();
  }

  void apply(LinearOperator operator, double[] x, double[] into) {
    applies++;
    operator.apply(x, into);
  }

  void adjoint(LinearOperator operator, double[] y, double[] into) {
    adjoints++;
    operator.adjoint(y, into);
  }

  /** Factors a lower triangle plus a diagonal. It gives false if the run was told to stop. */
  boolean factor(double[][] lower, double[] diagonal, Cholesky into) {
    into.truncate(0);
    for (int j = 0; j < diagonal.length; j++) {
      if (shouldStop()) {
        return false;
      }
      into.append(lower[j], lower[j][j] + diagonal[j]);
    }
    return true;
  }

  Map<String, Long> counts() {
    return Map.of(
        "newton-steps",
        newtonSteps,
        "centerings",
        centerings,
        "apply",
        applies,
        "adjoint",
        adjoints);
  }
}
