package org.lariat.api.problem;

/** What a problem has proved about a candidate. */
public sealed interface Certificate {
  /** The objective at the candidate's point. */
  double objective();

  /** Whether this proves convergence at a relative tolerance. It is false if anything is NaN. */
  default boolean within(double tolerance) {
    return false;
  }

  /**
   * A bound on the distance from the optimum.
   *
   * @param objective the objective at the point
   * @param gap at least the objective less the optimum, with an allowance for rounding; infinite if
   *     no dual point was feasible
   * @param scale what the tolerance is a share of, in the objective's units
   * @param infeasibility the largest violation of a constraint, as a share of its own terms
   */
  record Gap(double objective, double gap, double scale, double infeasibility)
      implements Certificate {
    @Override
    public boolean within(double tolerance) {
      return Double.isFinite(objective)
          && Double.isFinite(gap)
          && gap <= tolerance * scale
          && infeasibility <= tolerance;
    }
  }

  /**
   * A measure of stationarity, for a problem with no known dual.
   *
   * @param objective the objective at the point
   * @param residual how far the optimality conditions are from holding, relative to their terms
   */
  record Stationarity(double objective, double residual) implements Certificate {
    @Override
    public boolean within(double tolerance) {
      return Double.isFinite(objective) && residual <= tolerance;
    }
  }

  /**
   * No point meets the constraints.
   *
   * @param objective the objective at the point, which is not feasible
   */
  record Infeasible(double objective) implements Certificate {}

  /**
   * The objective has no lower bound.
   *
   * @param objective the objective at the point
   */
  record Unbounded(double objective) implements Certificate {}
}
