package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The curvature that a Newton model adds to the loss's, which vanishes on Huber's outliers and the
 * logistic's sure rows. Every row gets a little, more after a step that had to be cut short. After
 * such a step a straight row also gets some of the curvature that a like step would run into.
 */
final class Damping {
  private static final double LEAST = 1e-12;
  private static final double LEAST_AFTER_CUT = 1e-9;
  private static final double MOST = 1e3;
  private static final double SLIGHT = 1e-6;

  /**
   * The share of a step that should survive its search. A step far too long costs only a longer
   * search, while one too short costs another Hessian.
   */
  private static final double AIMED_LENGTH = 0.03;

  /** The half-widths over which curvature is averaged, in units of the last step's change in η. */
  private static final double[] WINDOWS = {4, 1, 0.25};

  private static final double SHARE_AHEAD = 0.3;

  private final RowLoss loss;
  private final double scale;
  private double level;

  /** The root mean square change in η of the last step, if that was cut short; otherwise 0. */
  private double stride;

  Damping(RowLoss loss, double scale) {
    this.loss = loss;
    this.scale = Math.max(scale, Double.MIN_NORMAL);
  }

  /** Whether the model is all but Newton's own. */
  boolean isSlight() {
    return level < SLIGHT && stride == 0;
  }

  void afterFullStep() {
    level /= 8;
    stride = 0;
  }

  /** Learns from a step of which only a share was taken; {@code change} is the whole step's. */
  void afterCut(double length, double[] change) {
    level = Math.min(MOST, Math.max(level, LEAST_AFTER_CUT) * AIMED_LENGTH / length);
    stride = length * Vectors.norm(change) / Math.sqrt(change.length);
  }

  void afterFailure() {
    level = Math.max(4 * level, 1);
    stride = 0;
  }

  /** Writes the square root of each row's damped curvature. */
  void rowFactors(double[] eta, double[] slope, double[] curvature, double[] into) {
    double added = Math.max(level, LEAST) * Vectors.dot(slope, slope) / (2 * scale);
    Vectors.copy(curvature, into);
    if (stride > 0) {
      lookAhead(eta, curvature, into);
    }
    for (int i = 0; i < into.length; i++) {
      into[i] = Math.sqrt(into[i] + added);
    }
  }

  private void lookAhead(double[] eta, double[] curvature, double[] into) {
    double[] moved = new double[eta.length];
    double[] above = new double[eta.length];
    double[] below = new double[eta.length];
    for (double window : WINDOWS) {
      double width = window * stride;
      Arrays.setAll(moved, i -> eta[i] + width);
      loss.gradient(moved, above);
      Arrays.setAll(moved, i -> eta[i] - width);
      loss.gradient(moved, below);
      for (int i = 0; i < into.length; i++) {
        double mean = SHARE_AHEAD * (above[i] - below[i]) / (2 * width);
        into[i] = curvature[i] == 0 && mean > into[i] && Double.isFinite(mean) ? mean : into[i];
      }
    }
  }
}
