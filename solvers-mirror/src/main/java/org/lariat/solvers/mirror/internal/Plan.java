package org.lariat.solvers.mirror.internal;

import org.lariat.api.Settings;
import org.lariat.api.oracle.Geometry;

/**
 * A geometry, and steps to suit it. If subgradients are at most M in its terms and the solution is
 * at divergence D from the start, the bound on the error is least at t₀ = √(2D)/M.
 *
 * @param geometry h
 * @param rule the step rule
 * @param first t₀
 * @param mu the strong convexity relative to h
 */
record Plan(Geometry geometry, MirrorSettings.Rule rule, double first, double mu) {
  /** A constant step is by default the best one for a run of this length. */
  private static final double HORIZON = 10_000;

  /** The room that the entropy's ball leaves a variable with no penalty, in estimated norms. */
  private static final double FREE_ROOM = 4;

  static Plan of(Objective objective, Growth growth, Settings settings) {
    Plan natural = natural(objective, growth, settings);
    double share = natural.rule == MirrorSettings.Rule.CONSTANT ? 1 / Math.sqrt(HORIZON) : 1;
    return new Plan(
        natural.geometry,
        natural.rule,
        settings.find(MirrorSettings.T0).orElse(share * natural.first),
        settings.find(MirrorSettings.MU).orElse(natural.mu));
  }

  private static Plan natural(Objective objective, Growth growth, Settings settings) {
    MirrorSettings.Rule rule = settings.get(MirrorSettings.STEP);
    double ridge = objective.leastRidge();
    double norm = growth.norm();
    int p = objective.operator.columns();
    return switch (settings.get(MirrorSettings.GEOMETRY)) {
      case POLYNOMIAL -> {
        PolynomialGeometry h = new PolynomialGeometry(growth.sigma(), growth.rho());
        yield new Plan(h, rule, Math.sqrt(2 * h.valueAt(norm)), ridge / h.curvatureAt(norm));
      }
      case EUCLIDEAN ->
          new Plan(
              PolynomialGeometry.EUCLIDEAN,
              rule,
              norm / (growth.sigma() * norm + growth.rho()),
              ridge);
      case ENTROPY -> {
        double radius =
            settings.find(MirrorSettings.RADIUS).orElseGet(() -> radius(objective, growth));
        // At zero the Hessian of h is (p/R)I.
        yield new Plan(
            new EntropyGeometry(radius),
            rule,
            Math.sqrt(2 * Math.log(2.0 * p)) / growth.steepest(),
            ridge * radius / p);
      }
      case PROBLEM -> new Plan((Geometry) objective.problem, rule, 1, ridge);
    };
  }

  /** The solution's penalty is at most the objective at zero, which bounds its ℓ₁ norm. */
  private static double radius(Objective objective, Growth growth) {
    double[] l1 = objective.l1();
    double[] l2 = objective.l2();
    double lasso = 0;
    double inverseRidge = 0;
    int free = 0;
    for (int j = 0; j < l1.length; j++) {
      if (l1[j] > 0) {
        lasso = Math.max(lasso, growth.nullValue() / l1[j]);
      } else if (l2[j] > 0) {
        inverseRidge += 1 / l2[j];
      } else {
        free++;
      }
    }
    double radius =
        lasso
            + Math.sqrt(2 * growth.nullValue() * inverseRidge)
            + FREE_ROOM * Math.sqrt(free) * growth.norm();
    return radius > 0 ? radius : 1;
  }

  /** The k-th step, counting from 0. */
  double step(long k) {
    return switch (rule) {
      case CONSTANT -> first;
      case DIMINISHING -> first / Math.sqrt(k + 1.0);
      case STRONGLY_CONVEX -> 2 / (mu * (k + 1));
    };
  }

  /** The k-th point's weight in the average for which the rule's bound holds. */
  double weight(long k) {
    return rule == MirrorSettings.Rule.STRONGLY_CONVEX ? (double) k : step(k);
  }
}
