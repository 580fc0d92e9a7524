package org.lariat.solvers.activeset.internal;

import java.util.Map;
import java.util.stream.IntStream;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.SquaredError;
import org.lariat.api.problem.LinearModel;
import org.lariat.api.solver.Solver;

/**
 * Minimises the quadratic model on the working set, by the cheaper of two methods. The exact one
 * does not care how correlated the columns are, but its cost is cubic in the support. Descent costs
 * only the stored entries for each sweep, and hands over if it has spent what the exact one would.
 * Costs are counted, in dense multiply-adds, and never timed, so the choice is repeatable.
 */
final class InnerSolver {
  /** The {@code inner} setting. */
  enum Method {
    AUTO,
    CHOLESKY,
    DESCENT
  }

  private static final int MOST_SWEEPS = 1000;
  private static final double SPARSE_ENTRY_COST = 4;

  /** A Gram matrix with no more entries than this always fits. */
  private static final long SMALL_GRAM = 250_000;

  /** A whole factorisation works in the cache, so each of its operations costs only this much. */
  private static final double BLOCKED_SHARE = 0.4;

  private final Columns all;
  private final WorkingSet set;
  private final Solver.Context context;
  private final Method method;
  private final double scale;
  private final boolean constantHessian;
  private final boolean grouped;
  private final Hessian hessian;
  private final SupportNewton exact;
  private final AcceleratedDescent descent;
  private long allEntries = -1;
  private double expectedSweeps = 20;
  private long sweeps;
  private long exactSolves;
  private long hessians;

  InnerSolver(LinearModel model, WorkingSet set, Solver.Context context, double scale) {
    this.all = model.operator();
    this.set = set;
    this.context = context;
    this.scale = scale;
    method = context.settings().get(ActiveSetSolver.INNER);
    constantHessian = model.loss() instanceof SquaredError;
    grouped = !model.penalty().groups().isEmpty();
    hessian = new Hessian(set, all.rows());
    exact = new SupportNewton(context, scale);
    descent = new AcceleratedDescent(set, hessian, this::estimateGap, context);
  }

  /** Moves the set's variables to the model's minimum, and updates their gradient to match. */
  void minimise(double target, boolean continuing) {
    boolean fits = method != Method.DESCENT && gramFits();
    if (!prefersExact()) {
      int budget =
          (int)
              (fits
                  ? Math.min(
                      MOST_SWEEPS,
                      (gramCost() + BLOCKED_SHARE * factorCost() + exactCost()) / sweepCost())
                  : MOST_SWEEPS);
      int used =
          descent.minimise(continuing ? set.extrapolate(false) : set.x.clone(), target, budget);
      sweeps += used;
      expectedSweeps = used < budget ? (expectedSweeps + used) / 2 : 2 * used;
      if (used < budget || !fits) {
        return;
      }
    }
    exactSolves++;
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
    hessian.reweight(rowFactors);
    exact.forget();
  }

  void retain(int[] kept) {
    hessian.retain(kept);
    exact.retain(kept);
  }

  /** What a Newton step costs on a Hessian that is already there. */
  double stepCost() {
    double solve =
        prefersExact() ? 5.0 * set.size() * set.size() : expectedSweeps * sweepCost() / 2;
    return sweepCost() + 40.0 * all.rows() + solve;
  }

  /** What a new Hessian costs. */
  double hessianCost() {
    return prefersExact() ? gramCost() + BLOCKED_SHARE * factorCost() : 2 * sweepCost();
  }

  private boolean prefersExact() {
    return method != Method.DESCENT
        && gramFits()
        && (method == Method.CHOLESKY || exactCost() <= expectedSweeps * sweepCost());
  }

  private boolean isSparse() {
    return set.entries() < 0.5 * all.rows() * set.size();
  }

  private double sweepCost() {
    return set.entries() * (isSparse() ? 2 * SPARSE_ENTRY_COST : 3)
        + 60.0 * set.size()
        + 8.0 * all.rows();
  }

  private double gramCost() {
    double pairs = (double) set.entries() * set.entries() / all.rows();
    return pairs * (isSparse() ? 2 * SPARSE_ENTRY_COST : 0.2)
        + 4.0 * set.size() * set.size()
        + (isSparse() ? 4 * sweepCost() : 0);
  }

  private double factorCost() {
    return Math.pow(set.supportSize(), 3) / 6;
  }

  /** A typical exact solve along a path, where about a twentieth of the support is new. */
  private double exactCost() {
    boolean refactors = grouped || (set.size() > 0 && set.l2[0] + set.l2[set.size() - 1] > 0);
    double gramShare = constantHessian ? 0.1 : 0.15;
    double factorShare = grouped ? 3 : refactors ? BLOCKED_SHARE : constantHessian ? 0.15 : 0.2;
    return gramShare * gramCost() + factorShare * factorCost() + 5.0 * set.size() * set.size();
  }

  /**
   * The Gram matrix and its factor may take a little less than the data does plus 32 MB, less what
   * the arrays with an entry for each column take. A large heap allows more.
   */
  private boolean gramFits() {
    long square = (long) set.size() * set.size();
    if (square <= SMALL_GRAM) {
      return true;
    }
    if (allEntries < 0) {
      allEntries = IntStream.range(0, all.columns()).mapToLong(all::entries).sum();
    }
    long ample = Math.min(allEntries, Runtime.getRuntime().maxMemory() / 128);
    return square <= Math.max(allEntries / 5 + 1_000_000 - 2L * all.columns(), ample);
  }

  Map<String, Long> counts() {
    return Map.of("sweeps", sweeps, "exact-solves", exactSolves, "hessians", hessians);
  }
}
