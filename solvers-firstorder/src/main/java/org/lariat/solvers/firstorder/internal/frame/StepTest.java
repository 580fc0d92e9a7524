package org.lariat.solvers.firstorder.internal.frame;

import org.lariat.linalg.toolkit.Vectors;

/** Measures L̂, the curvature of f∘A along d = x⁺ − y. A step is sound if L ≥ L̂. */
final class StepTest {
  private static final double ROUNDING = 16 * Math.ulp(1.0);

  private final Oracles oracles;
  private final double gamma;
  private final double[] move;
  private final double[] imageMove;
  private final double[] slopeChange;

  StepTest(Oracles oracles, double gamma) {
    this.oracles = oracles;
    this.gamma = gamma;
    move = new double[oracles.columns()];
    imageMove = new double[oracles.rows()];
    slopeChange = new double[oracles.rows()];
  }

  /** L̂, which is 0 if d is, and infinite if x⁺ is outside f's domain. */
  double curvature(Trial t) {
    Vectors.combine(1, t.nextX.point(), -1, t.y.point(), move);
    Vectors.combine(1, t.nextX.image(), -1, t.y.image(), imageMove);
    double squared = Vectors.dot(move, move);
    if (squared == 0) {
      return 0;
    }
    double next = oracles.gradient(t.nextX.image(), slopeChange);
    if (!Double.isFinite(next) || !Double.isFinite(squared)) {
      return Double.POSITIVE_INFINITY;
    }
    Vectors.axpy(-1, t.slope, slopeChange);
    double byGradients = Math.abs(Vectors.dot(imageMove, slopeChange));
    double byValues = next - t.value - Vectors.dot(t.gradient, move);
    double size = Math.max(Math.abs(next), Math.abs(t.value));
    // A value near 0 may be what is left of much larger terms, and carries their rounding.
    double noise = ROUNDING * (size + Vectors.norm(t.slope) * Vectors.norm(t.y.image()));
    boolean trusted = Math.abs(next - t.value) >= gamma * size && byValues > noise;
    // By convexity the form with gradients is the larger, unless cancellation has ruined the other.
    double excess = trusted ? Math.min(byValues, byGradients) : byGradients;
    return Double.isNaN(excess) ? Double.POSITIVE_INFINITY : 2 * excess / squared;
  }

  /** Whether the step just measured is so short that its L̂ is rounding error. */
  boolean wasNoise(Trial t) {
    return Vectors.norm(move) <= ROUNDING * Vectors.norm(t.y.point())
        || Vectors.norm(imageMove) <= ROUNDING * Vectors.norm(t.y.image());
  }
}
