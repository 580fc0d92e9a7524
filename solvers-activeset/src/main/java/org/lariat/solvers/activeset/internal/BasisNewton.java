package org.lariat.solvers.activeset.internal;

import org.lariat.api.oracle.RowLoss;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.PreciseColumns;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Newton's method on the support, for when the usual steps have failed to finish. They use the
 * Hessian, which squares the columns' condition number; these use a well-conditioned basis. Each
 * costs a new Hessian and some exact sums, so a well-conditioned fit never comes here.
 */
final class BasisNewton {
  private static final int MOST_STEPS = 40;
  private static final int LARGEST_SUPPORT = 1500;

  /**
   * The steps end when their gains are below this share of the target, and have stopped falling.
   */
  private static final double FINISHED = 1e-6;

  /** A gain below this share of the target ends them in any case. */
  private static final double NEGLIGIBLE = 1e-12;

  /** A minimum this many steps away is at the end of an exponential tail, and more may lie past. */
  private static final double FAR = 2;

  /** The longest search, in Newton steps. With separated classes the tail has no end. */
  private static final double LONGEST = 16;

  private final RowLoss loss;
  private final WorkingSet set;
  private final Solver.Context context;
  private final LineMinimum search;
  private final double[] eta;
  private final double[] slope;
  private final double[] curvature;
  private double lastGain = Double.POSITIVE_INFINITY;

  BasisNewton(RowLoss loss, WorkingSet set, Solver.Context context) {
    this.loss = loss;
    this.set = set;
    this.context = context;
    eta = new double[set.columns().rows()];
    slope = new double[eta.length];
    curvature = new double[eta.length];
    search = new LineMinimum(loss, eta.length);
  }

  /** Minimises over the variables that are at no bound or kink, until they meet one. */
  void minimise(double target) {
    if (!(set.columns() instanceof PreciseColumns columns) || set.supportSize() > LARGEST_SUPPORT) {
      return;
    }
    double value = evaluate(columns);
    boolean worthwhile = true;
    for (int step = 0; worthwhile && step < MOST_STEPS && !context.shouldStop(); step++) {
      double[] from = set.x.clone();
      worthwhile = step(columns, target);
      double before = value;
      value = evaluate(columns);
      // Rounding the new point can undo a step whose terms cancel by sixteen digits.
      if (!(value - before + set.penaltyChange(from, set.x) <= target + 1e-14 * Math.abs(before))) {
        Vectors.copy(from, set.x);
        return;
      }
    }
  }

  private double evaluate(PreciseColumns columns) {
    columns.applyExactly(set.x, eta);
    return loss.derivatives(eta, slope, curvature);
  }

  /** Takes a step, and returns whether another is worth while. */
  private boolean step(PreciseColumns columns, double target) {
    double[] linear = new double[set.size()];
    double[] ridge = new double[set.size()];
    int[] free = set.smoothModel(linear, ridge);
    if (free.length == 0) {
      return false;
    }
    linear = Vectors.gather(linear, free);
    PreciseColumns.Step ascent =
        columns
            .select(free)
            .solveNormalEquations(slope, curvature, linear, Vectors.gather(ridge, free));
    double[] direction = new double[set.size()];
    double limit = LONGEST;
    for (int k = 0; k < free.length; k++) {
      direction[free[k]] = -ascent.coefficients()[k];
      limit = Math.min(limit, room(free[k], direction[free[k]]));
    }
    double[] change = ascent.image();
    double decrement = Vectors.dot(slope, change) + Vectors.dot(linear, ascent.coefficients());
    Vectors.scale(-1, change, change);
    double length =
        search.along(
            new LineMinimum.Line(eta, change, t -> set.penaltySlope(set.x, direction, t)), limit);
    for (int j : free) {
      set.x[j] =
          room(j, direction[j]) <= length
              ? barrier(j, direction[j])
              : Vectors.clip(set.x[j] + length * direction[j], set.lower[j], set.upper[j]);
    }
    double gain = length * decrement;
    boolean worthwhile = gain > FINISHED * target || gain < lastGain / 2 || length > FAR;
    lastGain = gain;
    return gain > NEGLIGIBLE * target && worthwhile;
  }

  /** The length of step at which a variable meets its barrier. */
  private double room(int j, double direction) {
    return direction == 0
        ? Double.POSITIVE_INFINITY
        : (barrier(j, direction) - set.x[j]) / direction;
  }

  private double barrier(int j, double direction) {
    boolean kink = set.blockLength[j] == 1 && set.l1[j] > 0 && direction * set.x[j] < 0;
    return kink ? 0 : direction > 0 ? set.upper[j] : set.lower[j];
  }
}
