package org.lariat.problems.internal.model;

import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.NullModel;
import org.lariat.problems.internal.loss.TrimmedHuber;

/**
 * What a tolerance is a share of: the null model's loss less the saturated one's. Huber's loss
 * grows with distances that have no bearing on its minimiser, so there it can be less.
 *
 * @param constant what the loss leaves out of the objective
 * @param whole the null model's loss less the saturated one's
 * @param trimmed the same without the constant
 * @param least an objective below this tightens the scale no further
 */
record Yardstick(double constant, double whole, double trimmed, double least) {
  /** The scale is at most this many times the objective reached. */
  private static final double OF_OBJECTIVE = 100;

  /** A tolerance is left at least this many times the rounding in its gap. */
  private static final double OF_ROUNDING = 100;

  static Yardstick of(RowLoss loss, NullModel base, int rows) {
    double whole = base.scale();
    if (!(loss instanceof TrimmedHuber huber)) {
      return new Yardstick(0, whole, whole, whole);
    }
    double trimmed = Math.abs(huber.value(Vectors.filled(rows, base.intercept())));
    return new Yardstick(
        huber.constant(), whole, Math.min(whole, trimmed), huber.delta() * huber.delta());
  }

  /** Whether outliers outweigh all other rows, so that a dual point cannot afford to be shrunk. */
  boolean isDwarfed() {
    return constant > trimmed;
  }

  /** The scale at a point with this objective, which lacks the constant. */
  double at(double objective) {
    double reached = OF_OBJECTIVE * Math.max(Math.abs(objective), least);
    return reached < trimmed ? reached : trimmed;
  }

  /** The same, raised as far towards the whole as a gap's rounding demands of a tolerance. */
  double at(double objective, double rounding, double tolerance) {
    double reachable = tolerance > 0 ? Math.min(whole, OF_ROUNDING * rounding / tolerance) : 0;
    double scale = at(objective);
    return reachable > scale ? reachable : scale;
  }
}
