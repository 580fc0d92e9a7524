package org.lariat.solvers.homotopy.internal;

import java.util.Map;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.oracle.SquaredError;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.PowerMethod;
import org.lariat.linalg.toolkit.Vectors;

/** The loss ‖y − Xβ‖²/(2n) = βᵀGβ/2 − c·β + constant, with its products counted. */
final class SquaredLoss {
  private static final int POWER_ITERATIONS = 100;

  final LinearOperator x;
  final double[] y;
  final double[] c;
  private final double[] image;
  private long applies;
  private long adjoints;

  SquaredLoss(CompositeProblem problem) {
    this(problem.operator(), ((SquaredError) problem.loss()).response());
  }

  SquaredLoss(LinearOperator x, double[] y) {
    this.x = x;
    this.y = y;
    c = new double[x.columns()];
    image = new double[y.length];
    correlate(y, c);
  }

  /** Writes Xβ. */
  void apply(double[] beta, double[] into) {
    applies++;
    x.apply(beta, into);
  }

  /** Writes Xᵀv/n. */
  void correlate(double[] v, double[] into) {
    adjoints++;
    x.adjoint(v, into);
    Vectors.scale(1.0 / y.length, into, into);
  }

  /** Writes Gβ. */
  void multiply(double[] beta, double[] into) {
    apply(beta, image);
    correlate(image, into);
  }

  /** Writes Gβ − c, by way of the residual, which loses fewer digits. */
  void gradient(double[] beta, double[] into) {
    apply(beta, image);
    Vectors.axpy(-1, y, image);
    correlate(image, into);
  }

  /**
   * σ, the largest eigenvalue of G, by the power method. It errs a little low, which is safe: the
   * accelerated steps are stable up to 4/(3σ).
   */
  double largestEigenvalue(Solver.Context context) {
    return PowerMethod.largestEigenvalue(
        c.length, v -> multiply(v, v), 1e-7, POWER_ITERATIONS, context::shouldStop);
  }

  Map<String, Long> counts() {
    return Map.of("apply", applies, "adjoint", adjoints);
  }
}
