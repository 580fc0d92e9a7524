package org.lariat.solvers.activeset.internal;

import java.util.Map;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.LinearModel;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Minimises the quadratic model on the working set, by the cheaper of two methods. The exact one
 * does not care how correlated the columns are, but its cost is cubic in the support. Descent costs
 * only the stored entries for each sweep, and hands over if it has spent what the exact one would.
 */
final class InnerSolver {
  /** The {@code inner} setting. */
  enum Method {
    AUTO,
    CHOLESKY,
    DESCENT
  }

  private static final int MOST_SWEEPS = 1000;

  /** What a descent costs beyond its sweeps, for its start and its gradient. */
  private static final int SWEEPS_OF_OVERHEAD = 1;

  private final Columns all;
  private final WorkingSet set;
  private final Solver.Context context;
  private final Method method;
  private final double scale;
  private final CostModel costs;
  private final boolean grouped;
  private final Hessian hessian;
  private final SupportNewton exact;
  private final AcceleratedDescent descent;
  private double expectedSweeps = 20;

  /** The counted cost of all solves so far, and the most that it should reach. */
  private double spent;

  private double allowance = Double.POSITIVE_INFINITY;
  private long sweeps;
  private long exactSolves;
  private long hessians;

  InnerSolver(LinearModel model, WorkingSet set, Solver.Context context, double scale) {
    this.all = model.operator();
    this.set = set;
    this.context = context;
    this.scale = scale;
    method = context.settings().get(ActiveSetSolver.INNER);
    costs = new CostModel(model, set);
    grouped = !model.penalty().groups().isEmpty();
    hessian = new Hessian(set, all.rows());
    exact = new SupportNewton(context, scale);
    descent = new AcceleratedDescent(set, hessian, this::estimateGap, context);
  }

  /** Moves the set's variables to the model's minimum, and updates their gradient to match. */
  void minimise(double target, boolean continuing) {
    boolean fits = method != Method.DESCENT && costs.gramFits();
    if (!prefersExact()) {
      double price =
          Math.min(allowance - spent, fits ? costs.newFactor() + costs.exactSolve() : allowance);
      int budget = (int) Vectors.clip(price / costs.sweep(), 1, MOST_SWEEPS);
      int used =
          descent.minimise(continuing ? set.extrapolate(false) : set.x.clone(), target, budget);
      sweeps += used;
      spent += (used + SWEEPS_OF_OVERHEAD) * costs.sweep();
      expectedSweeps = used < budget ? (expectedSweeps + used) / 2 : 2 * used;
      if (used < budget || !fits || isOverspent()) {
        return;
      }
    }
    exactSolves++;
    spent += costs.exactSolve();
    if (grouped) {
      new GroupNewton(set, hessian, descent, context, scale)
          .minimise(() -> estimateGap() <= target);
    } else {
      exact.minimise(set, hessian.gram());
    }
  }

  /** The gap of the problem on the working set, estimated from its gradient. */
  double estimateGap() {
    double[] residuals = new double[set.size()];
    set.residuals(residuals);
    return estimateGap(residuals);
  }

  private double estimateGap(double[] residuals) {
    return set.estimateGap(residuals, scale, position -> set.squaredNorm(position) / all.rows());
  }

  void reweight(double[] rowFactors) {
    hessians++;
    spent += hessianCost();
    hessian.reweight(rowFactors);
    exact.forget();
  }

  void retain(int[] kept) {
    hessian.retain(kept);
    exact.retain(kept);
  }

  /** What a Newton step costs on a Hessian that is already there. */
  double stepCost() {
    double solve = prefersExact() ? costs.substitution() : expectedSweeps * costs.sweep() / 2;
    return costs.lossEvaluation() + solve;
  }

  /** What a new Hessian costs. */
  double hessianCost() {
    return prefersExact() ? costs.newFactor() : 2 * costs.sweep();
  }

  /** What the next solve is expected to cost. */
  double solveCost() {
    return prefersExact() ? costs.exactSolve() : expectedSweeps * costs.sweep();
  }

  double spent() {
    return spent;
  }

  /** Cuts descent short once it has spent this much more, for the sake of another method. */
  void allow(double cost) {
    allowance = spent + cost;
  }

  boolean isOverspent() {
    return spent + costs.sweep() > allowance;
  }

  /** Counts a solve that a {@link KernelDescent} made instead, and its factors. */
  void countKernel(long factors) {
    exactSolves++;
    hessians += factors;
  }

  WorkingSet set() {
    return set;
  }

  CostModel costs() {
    return costs;
  }

  private boolean prefersExact() {
    return method != Method.DESCENT
        && costs.gramFits()
        && (method == Method.CHOLESKY || costs.exactSolve() <= expectedSweeps * costs.sweep());
  }

  Map<String, Long> counts() {
    return Map.of("sweeps", sweeps, "exact-solves", exactSolves, "hessians", hessians);
  }
}
