package org.lariat.solvers.activeset.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.internal.Vectors;

/**
 * Minimises the loss's quadratic model, searches along the step, and repeats. A Hessian costs more
 * than a step and changes slowly along a path, so it is kept until the extra steps that it has
 * caused would have paid for a new one.
 */
final class ProximalNewton implements Descent {
  private static final int MOST_STEPS = 30;
  private static final int MOST_HALVINGS = 80;
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** Each model is solved until its gap is this share of the current one. */
  private static final double FORCING = 3e-3;

  /** A step on an old Hessian that leaves more of the gap than this has a new one computed. */
  private static final double POOR_CONTRACTION = 0.3;

  private final RowLoss loss;
  private final WorkingSet set;
  private final InnerSolver inner;
  private final Solver.Context context;
  private final double scale;
  private final double[] slope;
  private final double[] curvature;
  private final double[] change;
  private final NewtonDual dual;
  private double[] eta;
  private double[] trial;
  private double value;
  private double damping;
  private boolean onPath;
  private double debt = Double.POSITIVE_INFINITY;

  ProximalNewton(
      RowLoss loss, WorkingSet set, InnerSolver inner, Solver.Context context, double scale) {
    this.loss = loss;
    this.set = set;
    this.inner = inner;
    this.context = context;
    this.scale = scale;
    int rows = set.columns().rows();
    slope = new double[rows];
    curvature = new double[rows];
    change = new double[rows];
    dual = new NewtonDual(loss, set, inner);
    eta = new double[rows];
    trial = new double[rows];
  }

  @Override
  public Optional<SparseVector> descend(
      @Nullable SparseVector screened, boolean continuing, double target) {
    begin(continuing);
    onPath |= continuing;
    // A lone fit has few steps to save, and a refinement follows a proof that has just failed.
    boolean trusting = onPath && screened != null && context.tolerance() >= NewtonDual.TIGHTEST;
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS && !context.shouldStop(); step++) {
      set.columns().adjoint(slope, set.gradient);
      double gap = inner.estimateGap();
      if (gap <= target) {
        break;
      }
      debt += step > 0 ? inner.stepCost() : 0;
      boolean fresh = debt >= inner.hessianCost() || gap > POOR_CONTRACTION * previous;
      if (fresh) {
        reweight();
      }
      previous = gap;
      double[] from = set.x.clone();
      double[] gradient = set.gradient.clone();
      inner.minimise(Math.max(target / 2, FORCING * Math.min(gap, scale)), false);
      double[] direction = set.x.clone();
      Vectors.axpy(-1, from, direction);
      set.columns().apply(direction, change);
      Optional<SparseVector> proof =
          trusting && damping < 1e-6
              ? dual.offer(slope, curvature, direction, change, target)
              : Optional.empty();
      if (proof.isPresent()) {
        return proof;
      }
      if (!search(from, gradient, direction) && fresh) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Starts from the path's extrapolation, unless the loss soars there. */
  private void begin(boolean continuing) {
    double[] current = set.x.clone();
    double limit = value + scale;
    if (!(continuing && evaluateAt(set.extrapolate(true)) <= limit)
        && !Double.isFinite(evaluateAt(current))) {
      evaluateAt(new double[current.length]);
    }
  }

  private double evaluateAt(double[] x) {
    Vectors.copy(x, set.x);
    set.columns().apply(x, eta);
    value = loss.derivatives(eta, slope, curvature);
    return value;
  }

  /** Huber's curvature vanishes on outliers and the logistic's on sure rows; damping fills in. */
  private void reweight() {
    double added =
        Math.max(damping, 1e-12)
            * Vectors.dot(slope, slope)
            / (2 * Math.max(scale, Double.MIN_NORMAL));
    for (int i = 0; i < trial.length; i++) {
      trial[i] = Math.sqrt(curvature[i] + added);
    }
    inner.reweight(trial);
    dual.reweight(trial);
    debt = 0;
  }

  /** Backtracks from the model's minimiser towards {@code from}; returns whether it moved. */
  private boolean search(double[] from, double[] gradient, double[] direction) {
    double predicted = Vectors.dot(gradient, direction) + set.penaltyChange(from, set.x);
    double noise = 1e-14 * (Math.abs(value) + scale);
    double length = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      Vectors.combine(1, eta, length, change, trial);
      double reached = loss.derivatives(trial, slope, curvature);
      if (reached - value + set.penaltyChange(from, set.x)
          <= SUFFICIENT_DECREASE * length * predicted + noise) {
        double[] old = eta;
        eta = trial;
        trial = old;
        value = reached;
        damping = length == 1 ? damping / 8 : Math.min(Math.max(4 * damping, 1e-3), 1e3);
        debt = length == 1 ? debt : Double.POSITIVE_INFINITY;
        return length < 1 || predicted < -1e-32 * scale;
      }
      length /= 2;
      Vectors.combine(1, from, length, direction, set.x);
    }
    Vectors.copy(from, set.x);
    value = loss.derivatives(eta, slope, curvature);
    damping = Math.max(4 * damping, 1);
    debt = Double.POSITIVE_INFINITY;
    return false;
  }
}
