package org.lariat.solvers.mirror.internal;

import org.lariat.api.oracle.Columns;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.PowerMethod;
import org.lariat.linalg.toolkit.Vectors;

/**
 * How subgradients grow, ‖g‖ ≤ σ‖β‖ + ρ (in root mean square, if sampled), and what else the
 * default steps are scaled by.
 *
 * @param sigma σ
 * @param rho ρ
 * @param norm an estimate of the solution's Euclidean norm
 * @param steepest an estimate of the subgradient's largest entry
 * @param nullValue the objective at zero
 */
record Growth(double sigma, double rho, double norm, double steepest, double nullValue) {
  private static final int POWER_ITERATIONS = 60;

  static Growth of(Objective objective, boolean sampled, Solver.Context context) {
    double[] pull = new double[objective.operator.columns()];
    double nullValue = objective.value(pull);
    objective.subgradient(pull);
    double[] l1 = objective.l1();
    double ridge = Vectors.maxAbs(objective.l2());
    double sigma = 0;
    double rho = Vectors.norm(pull);
    double norm;
    if (objective.isSquared()) {
      sigma =
          PowerMethod.largestEigenvalue(
              pull.length, objective::multiplyByGram, 0, POWER_ITERATIONS, context::shouldStop);
      norm = rho / sigma;
    } else {
      // The first is where the tangent at zero reaches 0; the second bounds a ridged solution.
      norm = Math.min(nullValue / rho, Math.sqrt(nullValue / ridge));
    }
    if (sampled || !objective.isSquared()) {
      RowMeans means = RowMeans.of(objective, context);
      rho = sampled ? Math.sqrt(means.squaredPull) : means.pull;
      sigma = objective.isSquared() ? Math.sqrt(means.fourthPower) : 0;
    }
    double steepest =
        Math.max(Vectors.maxAbs(pull), rho / Math.sqrt(pull.length)) + Vectors.maxAbs(l1);
    return new Growth(
        sigma + ridge, orOne(rho + Vectors.norm(l1)), orOne(norm), orOne(steepest), nullValue);
  }

  /** Data that is all zero has no scale, and any will do. */
  private static double orOne(double size) {
    return size > 0 && Double.isFinite(size) ? size : 1;
  }

  /**
   * Means over the rows aᵢ. Row i's subgradient at zero has length |sᵢ|‖aᵢ‖, where the slope sᵢ is
   * −yᵢ for the squared loss and ±1 for the hinge.
   */
  private static final class RowMeans {
    private double pull;
    private double squaredPull;
    private double fourthPower;

    static RowMeans of(Objective objective, Solver.Context context) {
      RowMeans means = new RowMeans();
      Columns rows = (Columns) objective.operator;
      int n = rows.rows();
      double[] row = new double[rows.columns()];
      for (int i = 0; i < n && !context.shouldStop(); i++) {
        rows.row(i, row);
        double squares = Vectors.dot(row, row);
        double length = n * Math.abs(objective.dual[i]) * Math.sqrt(squares);
        means.pull += length / n;
        means.squaredPull += length * length / n;
        means.fourthPower += squares * squares / n;
      }
      return means;
    }
  }
}
