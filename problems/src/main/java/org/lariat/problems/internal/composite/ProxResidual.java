package org.lariat.problems.internal.composite;

import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.operator.Terms;

/**
 * x − prox(x − t∇), which is 0 exactly at a minimiser. Its length is measured against that at the
 * origin. A length hides a variable in small units, so each entry is also measured against the
 * terms of its own gradient.
 */
final class ProxResidual {
  private final CompositeProblem problem;
  private final double step;
  private final double atOrigin;
  private final double[] termsAtOrigin;

  ProxResidual(CompositeProblem problem) {
    this.problem = problem;
    double[] origin = new double[problem.dimension()];
    double[] first = gradient(origin);
    // The step is the inverse of the curvature along the first gradient, so it has the right units.
    double[] probe = new double[origin.length];
    Vectors.scale(-1e-3 / Vectors.norm(first), first, probe);
    double[] change = gradient(probe);
    Vectors.axpy(-1, first, change);
    double secant = Vectors.norm(probe) / Vectors.norm(change);
    step = secant > 0 && Double.isFinite(secant) ? secant : 1;
    double residual = Vectors.norm(residual(origin, first));
    termsAtOrigin = Terms.ofColumns(problem.operator(), slope(origin));
    atOrigin = residual > 0 && Double.isFinite(residual) ? residual : 1;
  }

  double relative(double[] x) {
    double[] gradient = gradient(x);
    double[] residual = residual(x, gradient);
    double[] jittered = gradient(Terms.jittered(x));
    double worst = Vectors.norm(residual) / atOrigin;
    for (int j = 0; j < x.length; j++) {
      double size = Math.abs(gradient[j]) + finite(termsAtOrigin[j]) + finite(jittered[j]);
      worst = size > 0 ? Math.max(worst, Terms.change(residual[j], x[j]) / (step * size)) : worst;
    }
    return worst;
  }

  /** The size of a number, or 0 if it came from outside the loss's domain. */
  private static double finite(double value) {
    return Double.isFinite(value) ? Math.abs(value) : 0;
  }

  private double[] residual(double[] x, double[] gradient) {
    double[] moved = new double[x.length];
    Vectors.combine(1, x, -step, gradient, moved);
    double[] next = new double[x.length];
    problem.penalty().prox(moved, step, next);
    Vectors.axpy(-1, x, next);
    return next;
  }

  private double[] gradient(double[] x) {
    double[] gradient = new double[x.length];
    problem.operator().adjoint(slope(x), gradient);
    return gradient;
  }

  /** ∇f(Ax). */
  private double[] slope(double[] x) {
    LinearOperator operator = problem.operator();
    double[] image = new double[operator.rows()];
    double[] slope = new double[image.length];
    operator.apply(x, image);
    problem.loss().gradient(image, slope);
    return slope;
  }
}
