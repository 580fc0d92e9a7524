package org.lariat.solvers.activeset.internal;

import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.LinearModel;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Solves for a support larger than n in n dimensions, which a ridge term allows: every penalised
 * variable is then a function of aⱼ·θ, for θ = −∇f/ρ. It is Newton's method on the dual. A round
 * fixes the {@link KernelPattern}, finds θ by {@link KernelNewton}, and reads the columns once to
 * see where that leaves the variables. Ridge regression has one pattern, and so one round.
 */
final class KernelDescent {
  private static final int MOST_ROUNDS = 50;
  private static final int MOST_HALVINGS = 30;

  /** Steps in n dimensions are cheap, so they go to this share of the target, for x's digits. */
  private static final double OVERSOLVING = 1e-3;

  private final WorkingSet set;
  private final KernelNewton newton;
  private final KernelPattern pattern;
  private final Trajectory thetas = new Trajectory();
  private final Trajectory frees = new Trajectory();

  /** The columns without a penalty. */
  private final int[] unpenalised;

  /** Whether the penalty has more than one piece. */
  private final boolean pieced;

  /** Whether the set's variables are those of θ. */
  private boolean current;

  /** ρ: the ridge term of one column. */
  private double ridge;

  /** The dual point at which the last round began: θ, the η whose gradient it is, and Aᵀ∇f. */
  private record Anchor(double[] theta, double[] free, double[] eta, double[] gradient) {}

  KernelDescent(
      LinearModel model, WorkingSet set, int[] unpenalised, Solver.Context context, double scale) {
    this.set = set;
    this.unpenalised = unpenalised;
    Columns all = model.operator();
    double[][] columns = new double[unpenalised.length][all.rows()];
    for (int k = 0; k < columns.length; k++) {
      all.select(new int[] {unpenalised[k]}).apply(new double[] {1}, columns[k]);
    }
    RowKernel kernel = new RowKernel(all, context.workers());
    newton = new KernelNewton(model.loss(), kernel, columns, context, scale);
    pattern = new KernelPattern(all, set, kernel, newton.offset);
    boolean any = false;
    for (int k = 0; k < set.size() && !any; k++) {
      any = set.l1[k] > 0 || Double.isFinite(set.lower[k]) || Double.isFinite(set.upper[k]);
    }
    pieced = any;
  }

  /** The factors computed so far. */
  long factors() {
    return newton.factors();
  }

  /** Says that another method has moved the variables. */
  void forget() {
    current = false;
  }

  /**
   * Moves the set's variables to their minimum and writes their gradient, or returns false and
   * leaves both as they were.
   *
   * @param continuing whether λ has just changed
   */
  boolean minimise(double target, boolean continuing) {
    double[] x = set.x.clone();
    double[] gradient = set.gradient.clone();
    ridge = set.ridgeLevel();
    if (!current) {
      start();
    } else if (continuing) {
      extrapolate();
    } else {
      correctOffset();
    }
    boolean first = !current;
    current = rounds(OVERSOLVING * target);
    if (!current) {
      set.x = x;
      set.gradient = gradient;
    } else if (first) {
      thetas.restart(newton.theta);
      frees.restart(newton.free);
    }
    return current;
  }

  private void start() {
    pattern.dropOutsiders(ridge);
    pattern.follow(ridge);
    set.columns().apply(set.x, newton.eta);
    for (int k = 0; k < unpenalised.length; k++) {
      newton.free[k] = set.x[set.position(unpenalised[k])];
    }
    newton.start(ridge);
  }

  private void extrapolate() {
    thetas.follow(newton.theta, set.pace(true));
    frees.follow(newton.free, set.pace(true));
    if (pieced) {
      read();
      pattern.follow(ridge);
    }
  }

  /** The offset takes up what rounding has put between K and the columns. */
  private void correctOffset() {
    double[] actual = new double[newton.eta.length];
    set.columns().apply(set.x, actual);
    Vectors.axpy(-1, newton.eta, actual);
    Vectors.axpy(1, actual, newton.offset);
  }

  private boolean rounds(double target) {
    Anchor anchor = null;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      KernelNewton.Outcome outcome = newton.minimise(ridge, target);
      if (outcome == KernelNewton.Outcome.FAILED) {
        return false;
      }
      if (outcome == KernelNewton.Outcome.UNMOVED && anchor != null) {
        return true;
      }
      read();
      boolean cut = anchor != null && retreat(anchor);
      if (!pieced || !(pattern.follow(ridge) || cut)) {
        return true;
      }
      anchor =
          new Anchor(
              newton.theta.clone(), newton.free.clone(), newton.eta.clone(), set.gradient.clone());
    }
    return false;
  }

  /** Writes the gradient and the variables that go with θ. */
  private void read() {
    double[] slope = new double[newton.theta.length];
    Vectors.scale(-ridge, newton.theta, slope);
    set.columns().adjoint(slope, set.gradient);
    place();
  }

  private void place() {
    for (int k = 0; k < set.size(); k++) {
      set.x[k] = variable(k, set.gradient[k]);
    }
    for (int k = 0; k < unpenalised.length; k++) {
      set.x[set.position(unpenalised[k])] = newton.free[k];
    }
  }

  private double variable(int k, double gradient) {
    if (set.l2[k] == 0) {
      return 0;
    }
    double loose = Vectors.softThreshold(-gradient, set.l1[k]) / set.l2[k];
    return Vectors.clip(loose, set.lower[k], set.upper[k]);
  }

  /**
   * A round's step descends the dual, but new pieces can turn it uphill, and whole steps may then
   * go round in circles. This halves it until it has not gone far past the minimum.
   */
  private boolean retreat(Anchor from) {
    double first = dualSlope(from, 0);
    double length = 1;
    for (int k = 0; k < MOST_HALVINGS && first < 0 && dualSlope(from, length) > -first / 2; k++) {
      length /= 2;
    }
    if (length == 1) {
      return false;
    }
    Vectors.combine(1 - length, from.theta, length, newton.theta, newton.theta);
    Vectors.combine(1 - length, from.free, length, newton.free, newton.free);
    Vectors.combine(1 - length, from.eta, length, newton.eta, newton.eta);
    Vectors.combine(1 - length, from.gradient, length, set.gradient, set.gradient);
    place();
    return true;
  }

  /** δu·(η − Ax) at a share of the step, with η taken to be linear in u. */
  private double dualSlope(Anchor from, double length) {
    double slope = 0;
    for (int i = 0; i < from.eta.length; i++) {
      double eta = from.eta[i] + length * (newton.eta[i] - from.eta[i]);
      slope -= ridge * (newton.theta[i] - from.theta[i]) * eta;
    }
    for (int k = 0; k < set.size(); k++) {
      double change = set.gradient[k] - from.gradient[k];
      slope -= change * variable(k, from.gradient[k] + length * change);
    }
    return slope;
  }
}
