package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Minimises f(η) + ρ·θᵀKθ/2 for η = offset + Kθ + Ub, without reading a column. At the minimum r =
 * ∇f(η) + ρθ vanishes, and elsewhere the gap is rᵀKr/2ρ. A factor is kept, through changes of ρ, K
 * and the curvature, until the extra steps that it has caused would have paid for a new one.
 */
final class KernelNewton {
  private static final int MOST_STEPS = 200;

  /** A full step is taken if it gains this share of what its slope promises. */
  private static final double SUFFICIENT_DECREASE = 0.25;

  /** A step on an old factor that leaves more of r's square than this has a new one computed. */
  private static final double POOR_CONTRACTION = 0.3;

  /** Steps that stall with a larger share of the scale left have not merely met rounding. */
  private static final double MOST_ROUNDING = 1e-6;

  /**
   * The factor of an old K converges, but not always downhill. A step may climb this share of the
   * scale.
   */
  private static final double MOST_RISE = 1e-4;

  /** How a solve ended. */
  enum Outcome {
    /** The point was good enough as it stood. */
    UNMOVED,
    MOVED,
    FAILED
  }

  final double[] theta;

  /** b. */
  final double[] free;

  final double[] offset;
  final double[] eta;

  private final RowLoss loss;
  private final RowKernel kernel;
  private final double[][] unpenalised;
  private final Solver.Context context;
  private final double scale;
  private final KernelFactor factor;
  private final Damping damping;
  private final LineMinimum line;
  private final double stepsPerFactor;
  private final double[] slope;
  private final double[] curvature;
  private final double[] residual;
  private final double[] step;
  private final double[] freeStep;
  private final double[] change;
  private final double[] work;
  private double ridge;
  private double value;

  /** The steps that the factor's age has cost. */
  private double debt;

  /** The square of the residual that the last step began with. */
  private double square;

  /** Whether an old factor has failed in this solve, so that every further step must descend. */
  private boolean wary;

  private long factors;

  /** For the columns U, which are given one by one. */
  KernelNewton(
      RowLoss loss,
      RowKernel kernel,
      double[][] unpenalised,
      Solver.Context context,
      double scale) {
    this.loss = loss;
    this.kernel = kernel;
    this.unpenalised = unpenalised;
    this.context = context;
    this.scale = scale;
    int rows = kernel.size();
    factor = new KernelFactor(rows, unpenalised);
    damping = new Damping(loss, scale);
    line = new LineMinimum(loss, rows);
    stepsPerFactor = CostModel.kernelFactor(rows, unpenalised.length) / CostModel.kernelStep(rows);
    theta = new double[rows];
    free = new double[unpenalised.length];
    offset = new double[rows];
    eta = new double[rows];
    slope = new double[rows];
    curvature = new double[rows];
    residual = new double[rows];
    step = new double[rows];
    freeStep = new double[free.length];
    change = new double[rows];
    work = new double[rows];
  }

  /** The factors computed so far. */
  long factors() {
    return factors;
  }

  /**
   * Starts from the minimum of the loss's quadratic model at {@link #eta}, which no θ need give.
   */
  void start(double level) {
    ridge = level;
    value = loss.derivatives(eta, slope, curvature);
    renew();
    Arrays.fill(theta, 0);
    predict(change);
    for (int i = 0; i < eta.length; i++) {
      residual[i] = slope[i] + curvature[i] * (change[i] - eta[i]);
    }
    factor.solve(residual, theta, step, freeStep);
    move(1);
  }

  /** Moves θ and b until the gap meets a target, or only rounding is left of it. */
  Outcome minimise(double level, double target) {
    ridge = level;
    Vectors.copy(eta, change);
    double limit = value + scale;
    if (!(evaluate() <= limit)) {
      // A new K has thrown η where the loss soars, and Newton's method would take long to return.
      Vectors.copy(change, eta);
      start(level);
      evaluate();
    }
    square = Double.POSITIVE_INFINITY;
    wary = false;
    for (int count = 0; count < MOST_STEPS && !context.shouldStop(); count++) {
      double gap = gap();
      if (!Double.isFinite(gap + value)) {
        break;
      }
      if (gap <= target) {
        return count == 0 ? Outcome.UNMOVED : Outcome.MOVED;
      }
      debt += count > 0 ? 1 : 0;
      boolean fresh = debt >= stepsPerFactor;
      if (fresh) {
        renew();
      }

      if (!advance(fresh) && fresh) {
        return gap <= MOST_ROUNDING * scale ? Outcome.MOVED : Outcome.FAILED;
      }
    }
    return Outcome.FAILED;
  }

  private double evaluate() {
    predict(eta);
    value = loss.derivatives(eta, slope, curvature);
    return value;
  }

  /** Writes offset + Kθ + Ub. */
  private void predict(double[] into) {
    kernel.times(theta, into);
    Vectors.axpy(1, offset, into);
    Vectors.addCombination(unpenalised, free, free.length, into, into.length);
  }

  private double gap() {
    Vectors.combine(1, slope, ridge, theta, residual);
    kernel.times(residual, work);
    return (Math.abs(Vectors.dot(residual, work)) + factor.freeGain(slope)) / (2 * ridge);
  }

  private void renew() {
    damping.rowFactors(eta, slope, curvature, work);
    factor.renew(kernel, ridge, work);
    debt = 0;
    factors++;
  }

  /** Takes a step, and returns whether it gained more than rounding. Only a fresh one is cut. */
  private boolean advance(boolean fresh) {
    double before = square;
    square = factor.solve(residual, theta, step, freeStep);
    if (!fresh && square > POOR_CONTRACTION * before) {
      debt = Double.POSITIVE_INFINITY;
      wary = true;
    }
    kernel.times(step, change);
    double rise = ridge * Vectors.dot(theta, change);
    double bend = ridge * Vectors.dot(step, change);
    Vectors.addCombination(unpenalised, freeStep, freeStep.length, change, change.length);
    double predicted = Vectors.dot(slope, change) + rise;

    double noise = 1e-14 * (Math.abs(value) + scale);
    Vectors.combine(1, eta, 1, change, work);
    double reached = loss.derivatives(work, slope, curvature);
    double allowed = fresh || wary ? SUFFICIENT_DECREASE * predicted + noise : MOST_RISE * scale;
    if (reached - value + rise + bend / 2 <= allowed) {
      move(1);
      Vectors.copy(work, eta);
      value = reached;
      damping.afterFullStep();
      return predicted < -1e-6 * noise;
    }
    double length =
        fresh ? line.along(new LineMinimum.Line(eta, change, t -> rise + t * bend), 1) : 0;
    if (length > 0) {
      damping.afterCut(length, change);
      move(length);
      Vectors.axpy(length, change, eta);
    }
    value = loss.derivatives(eta, slope, curvature);
    debt = Double.POSITIVE_INFINITY;
    return length > 0;
  }

  private void move(double length) {
    Vectors.axpy(length, step, theta);
    Vectors.axpy(length, freeStep, free);
  }
}
