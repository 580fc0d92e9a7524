package org.lariat.solvers.firstorder.internal.frame;

import org.lariat.linalg.toolkit.Vectors;

/** The sequences x, y and z, and the moves from which each {@link Variant} is put together. */
final class Trial {
  final Iterate y;
  Iterate x;
  Iterate z;
  Iterate nextX;
  Iterate nextZ;
  double theta;
  double lipschitz;

  /** f(Ay), ∇f(Ay) and g = Aᵀ∇f(Ay). */
  double value;

  final double[] slope;
  final double[] gradient;

  private final Oracles oracles;
  private final double[] anchor;
  private final double[] shifted;
  private double[] meanGradient;
  private double[] nextMeanGradient;

  Trial(Oracles oracles) {
    this.oracles = oracles;
    x = Iterate.zero(oracles);
    y = Iterate.zero(oracles);
    z = Iterate.zero(oracles);
    nextX = Iterate.zero(oracles);
    nextZ = Iterate.zero(oracles);
    slope = new double[oracles.rows()];
    gradient = new double[oracles.columns()];
    anchor = new double[gradient.length];
    shifted = new double[gradient.length];
    meanGradient = new double[gradient.length];
    nextMeanGradient = new double[gradient.length];
  }

  /** Forgets the past: z = x₀ = x. The next θ is 1, which wipes out the mean gradient. */
  void restart() {
    z.set(x);
    Vectors.copy(x.point(), anchor);
  }

  /** Sets y and the gradient there, and returns whether y is in f's domain. */
  boolean linearise() {
    y.interpolate(x, z, theta);
    value = oracles.gradient(y.image(), slope);
    if (!Double.isFinite(value)) {
      return false;
    }
    oracles.adjoint(slope, gradient);
    return true;
  }

  /** x⁺ = P(y − g/L). */
  void stepFromY() {
    proxStep(y.point(), gradient, 1 / lipschitz, nextX);
  }

  /** z⁺ = P(z − g/(θL)). */
  void stepFromZ() {
    proxStep(z.point(), gradient, 1 / (theta * lipschitz), nextZ);
  }

  /** z⁺ = P(x₀ − ḡ/(θ²L)), with ḡ ← (1−θ)ḡ + θg. */
  void stepFromAnchor() {
    Vectors.combine(1 - theta, meanGradient, theta, gradient, nextMeanGradient);
    proxStep(anchor, nextMeanGradient, 1 / (theta * theta * lipschitz), nextZ);
  }

  /** x⁺ = (1−θ)x + θz⁺. */
  void average() {
    nextX.interpolate(x, nextZ, theta);
  }

  /** Makes the trial's points the current ones. */
  void accept() {
    Iterate spare = x;
    x = nextX;
    nextX = spare;
    spare = z;
    z = nextZ;
    nextZ = spare;
    double[] mean = meanGradient;
    meanGradient = nextMeanGradient;
    nextMeanGradient = mean;
  }

  private void proxStep(double[] from, double[] direction, double step, Iterate into) {
    Vectors.combine(1, from, -step, direction, shifted);
    oracles.prox(shifted, step, into.point());
    oracles.apply(into.point(), into.image());
  }
}
