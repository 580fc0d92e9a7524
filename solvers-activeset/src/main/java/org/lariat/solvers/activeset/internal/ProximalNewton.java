package org.lariat.solvers.activeset.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Minimises the loss's quadratic model, searches along the step, and repeats. A Hessian costs more
 * than a step and changes slowly along a path, so it is kept until the extra steps that it has
 * caused would have paid for a new one.
 */
final class ProximalNewton implements Descent {
  private static final int MOST_STEPS = 30;

  /**
   * A full step is taken if it gains this share of what its slope promises. Newton's gains half.
   */
  private static final double SUFFICIENT_DECREASE = 0.25;

  /** Where this many steps were cut short, the path has corners and is not extrapolated. */
  private static final int CUTS_AT_CORNERS = 2;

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
  private final Damping damping;
  private final LineMinimum line;
  private final Forerunners forerunners;
  private double[] eta;
  private double[] trial;
  private double value;
  private int cuts;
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
    damping = new Damping(loss, scale);
    line = new LineMinimum(loss, rows);
    forerunners = new Forerunners(set);
    eta = new double[rows];
    trial = new double[rows];
  }

  @Override
  public Optional<SparseVector> descend(
      @Nullable SparseVector screened, boolean continuing, double target) {
    onPath |= continuing;
    // A lone fit has few steps to save, and a refinement follows a proof that has just failed.
    boolean trusting = onPath && screened != null && context.tolerance() >= NewtonDual.TIGHTEST;
    boolean thrifty = trusting && forerunners.pay();
    begin(continuing && cuts < CUTS_AT_CORNERS, thrifty);
    cuts = continuing ? 0 : cuts;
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
      if (thrifty) {
        // The certificate will ask for Ax, and the columns remember it.
        set.columns().apply(set.x, change);
        Vectors.axpy(-1, eta, change);
      } else {
        set.columns().apply(direction, change);
      }
      Optional<SparseVector> proof =
          trusting && damping.isSlight()
              ? dual.offer(slope, curvature, direction, change, target)
              : Optional.empty();
      if (proof.isPresent() && dual.holdsAt(eta, change, target)) {
        return proof;
      }
      if ((!search(from, gradient, direction) && fresh) || inner.isOverspent()) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Starts from the path's extrapolation, unless the loss soars there. */
  private void begin(boolean continuing, boolean thrifty) {
    double[] current = set.x.clone();
    double limit = value + scale;
    if (!(continuing && evaluateAhead(thrifty) <= limit) && !Double.isFinite(evaluateAt(current))) {
      evaluateAt(new double[current.length]);
    }
  }

  private double evaluateAhead(boolean thrifty) {
    double[] guess = set.extrapolate(true);
    if (!thrifty) {
      return evaluateAt(guess);
    }
    forerunners.approximate(guess, eta);
    Vectors.copy(guess, set.x);
    value = loss.derivatives(eta, slope, curvature);
    return value;
  }

  private double evaluateAt(double[] x) {
    Vectors.copy(x, set.x);
    set.columns().apply(x, eta);
    value = loss.derivatives(eta, slope, curvature);
    return value;
  }

  private void reweight() {
    damping.rowFactors(eta, slope, curvature, trial);
    inner.reweight(trial);
    dual.reweight(trial);
    debt = 0;
  }

  /**
   * Stays at the model's minimiser, or goes back towards {@code from}; returns whether it moved.
   */
  private boolean search(double[] from, double[] gradient, double[] direction) {
    double penaltyChange = set.penaltyChange(from, set.x);
    double predicted = Vectors.dot(gradient, direction) + penaltyChange;
    double noise = 1e-14 * (Math.abs(value) + scale);
    Vectors.combine(1, eta, 1, change, trial);
    double reached = loss.derivatives(trial, slope, curvature);
    if (reached - value + penaltyChange <= SUFFICIENT_DECREASE * predicted + noise) {
      double[] old = eta;
      eta = trial;
      trial = old;
      value = reached;
      damping.afterFullStep();
      return predicted < -1e-32 * scale;
    }
    double length =
        line.along(new LineMinimum.Line(eta, change, t -> set.penaltySlope(from, direction, t)), 1);
    if (length > 0) {
      damping.afterCut(length, change);
      Vectors.axpy(length, change, eta);
      cuts++;
    } else {
      damping.afterFailure();
    }
    for (int j = 0; length < 1 && j < from.length; j++) {
      set.x[j] =
          length == 0
              ? from[j]
              : Vectors.clip(from[j] + length * direction[j], set.lower[j], set.upper[j]);
    }
    value = loss.derivatives(eta, slope, curvature);
    debt = Double.POSITIVE_INFINITY;
    return length > 0;
  }
}
