package org.lariat.solvers.activeset.internal;

import java.util.function.DoubleUnaryOperator;
import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The objective's minimum along a step, found from its slope. A slope keeps its digits where a
 * difference of values does not, and it finds a narrow valley that halving would step over.
 */
final class LineMinimum {
  private static final int MOST_TRIALS = 120;
  private static final double GROWTH = 4;

  /** The search ends where the slope is this share of its first value. */
  private static final double FLAT = 1e-3;

  private final RowLoss loss;

  private final double[] trial;
  private final double[] slope;
  private final double[] curvature;

  LineMinimum(RowLoss loss, int rows) {
    this.loss = loss;

    trial = new double[rows];
    slope = new double[rows];
    curvature = new double[rows];
  }

  /**
   * The points x + t·direction.
   *
   * @param eta Ax
   * @param change A·direction
   * @param penaltySlope the penalty's slope at t
   */
  record Line(double[] eta, double[] change, DoubleUnaryOperator penaltySlope) {}

  /** The best t from 0 to a limit. It is 0 if the line does not descend. */
  double along(Line line, double limit) {
    double first = slopeAt(line, 0);
    if (!(first < 0)) {
      return 0;
    }
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = Math.min(1, limit);
    for (int count = 0; count < MOST_TRIALS; count++) {
      double rise = slopeAt(line, length);
      double bend = Vectors.weightedSquares(line.change, curvature);
      // Until the minimum is bracketed, a flat slope may be that of an exponential tail.
      boolean flat = Math.abs(rise) <= -FLAT * first;
      if ((flat && (count == 0 || high < Double.POSITIVE_INFINITY))
          || (rise <= 0 && length == limit)) {
        return length;
      }
      low = rise < 0 ? length : low;
      high = rise < 0 ? high : length;
      if (high - low <= 4 * Math.ulp(low)) {
        break;
      }
      double newton = length - rise / bend;
      if (high == Double.POSITIVE_INFINITY) {
        length = Math.min(limit, GROWTH * length);
      } else if (newton > low && newton < high && count % 2 == 0) {
        length = newton;
      } else {
        length = low > 0 ? (low + high) / 2 : high / GROWTH;
      }
    }
    return low;
  }

  private double slopeAt(Line line, double length) {
    Vectors.combine(1, line.eta, length, line.change, trial);
    loss.derivatives(trial, slope, curvature);
    return Vectors.dot(slope, line.change) + line.penaltySlope.applyAsDouble(length);
  }
}
