package org.lariat.solvers.activeset.internal;

import java.util.Optional;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The dual point that a Newton step predicts. A step δ that minimises the model with row weights W
 * makes u + WAδ satisfy the optimality conditions on the working set exactly, however old W is. Its
 * gap is then of second order in the model's error, where that of the rescaled gradient is of first
 * order, so one step can prove what would otherwise take three or four.
 */
final class NewtonDual {
  /**
   * The coefficients are then only as exact as the gap's square root. Whoever asks for a tighter
   * tolerance than this wants their digits, and gets the further steps.
   */
  static final double TIGHTEST = 1e-7;

  /** Where the objective is flat a small gap says little, so this relative error is a limit too. */
  private static final double COEFFICIENT_ERROR = 1e-3;

  /** For large errors, a row's gap grows by about this much for each unit of error. */
  private static final double STEEPEST = 20;

  private final RowLoss loss;
  private final WorkingSet set;
  private final InnerSolver inner;
  private final double[] weights;
  private final double[] dual;
  private final double[] errors;
  private boolean hasStraightRows;

  NewtonDual(RowLoss loss, WorkingSet set, InnerSolver inner) {
    this.loss = loss;
    this.set = set;
    this.inner = inner;
    weights = new double[set.columns().rows()];
    dual = new double[weights.length];
    errors = new double[weights.length];
  }

  /** Takes the square roots of W. */
  void reweight(double[] factors) {
    Vectors.multiply(factors, factors, weights);
  }

  /**
   * The dual point for the step that the inner solver has just taken, if its gap is likely to meet
   * a target. The slope and curvature are the loss's before the step.
   *
   * @param step δ
   * @param change Aδ
   */
  Optional<SparseVector> offer(
      double[] slope, double[] curvature, double[] step, double[] change, double target) {
    double gap = predict(slope, curvature, change);
    // The model's error, as a share of the step, is about what the coefficients are left with.
    double share = Math.sqrt(2 * gap / Vectors.weightedSquares(change, weights));
    if (!(gap < target
        && share * Vectors.maxAbs(step) <= COEFFICIENT_ERROR * Vectors.maxAbs(set.x))) {
      return Optional.empty();
    }
    if (loss.dualGauge(dual) == Double.POSITIVE_INFINITY) {
      holdTurnedRows(slope);
    }
    return gap + inner.estimateGap() <= target
        ? Optional.of(SparseVector.of(dual))
        : Optional.empty();
  }

  /**
   * Whether the loss's part of the offered point's gap is within a target. A row that pulls without
   * curvature gives the estimate no warning, so if there is one the gap is computed.
   */
  boolean holdsAt(double[] eta, double[] change, double target) {
    if (!hasStraightRows) {
      return true;
    }
    double[] reached = new double[eta.length];
    double[] inside = new double[eta.length];
    Vectors.combine(1, eta, 1, change, reached);
    Vectors.scale(1 / Math.max(1, loss.dualGauge(dual)), dual, inside);
    return loss.value(reached) + loss.conjugate(inside) - Vectors.dot(inside, reached) <= target;
  }

  /**
   * Forms the dual point, and estimates the loss's part of its gap: Σ e²/(2·curvature) for its
   * difference e from the gradient after the step, if no curvature changes faster than e^η.
   */
  private double predict(double[] slope, double[] curvature, double[] change) {
    writeErrors(curvature, change);
    writeSlopes(curvature);
    double gap = Vectors.dot(errors, dual);
    Vectors.multiply(weights, change, dual);
    Vectors.combine(1, slope, 1, dual, dual);
    hasStraightRows = anyStraight(slope, curvature);
    return gap;
  }

  /** This loop and the next are short, and free of sums and branches, so they are vectorised. */
  private void writeErrors(double[] curvature, double[] change) {
    for (int i = 0; i < errors.length; i++) {
      double size = Math.abs(change[i]);
      errors[i] = size * (Math.abs(weights[i] - curvature[i]) + curvature[i] * size * 0.5);
    }
  }

  /** Writes each row's gap for a unit of its error, with {@link #dual} as scratch space. */
  private void writeSlopes(double[] curvature) {
    for (int i = 0; i < errors.length; i++) {
      dual[i] = errors[i] / (2 * curvature[i] + errors[i] * (1 / STEEPEST) + Double.MIN_NORMAL);
    }
  }

  private static boolean anyStraight(double[] slope, double[] curvature) {
    for (int i = 0; i < slope.length; i++) {
      if (curvature[i] == 0 && slope[i] != 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * A row that has become sure since W was taken can overshoot 0, the edge of the dual domain. Such
   * rows keep their slope, and the set's gradient follows, so that the estimate counts the harm.
   */
  private void holdTurnedRows(double[] slope) {
    double[] correction = new double[dual.length];
    for (int i = 0; i < dual.length; i++) {
      if (dual[i] * slope[i] <= 0) {
        correction[i] = slope[i] - dual[i];
        dual[i] = slope[i];
      }
    }
    double[] products = new double[set.size()];
    set.columns().adjoint(correction, products);
    Vectors.axpy(1, products, set.gradient);
  }
}
