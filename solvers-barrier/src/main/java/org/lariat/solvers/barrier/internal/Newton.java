package org.lariat.solvers.barrier.internal;

import org.lariat.api.Settings;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Damped Newton steps towards the minimiser of a {@link Barrier}.
 *
 * <p>Let ρᵢ = (Ad)ᵢ/sᵢ, and let q be the quadratic's share of dᵀHd. The squared decrement is δ² = q
 * + ‖ρ‖², and a step α changes the value by −αδ² + α²q/2 − Σ(log(1 − αρᵢ) + αρᵢ). No term of that
 * grows with t, so the Armijo test stays accurate where the two values agree in every digit.
 */
final class Newton {
  /** Below this δ² every exact step shrinks δ², so one that does not has met rounding error. */
  private static final double QUADRATIC_REGION = 0.01;

  private static final int MOST_STEPS = 500;
  private static final double LEAST_SHARE = 1e-30;

  private final Barrier barrier;
  private final double tolerance;
  private final double armijo;
  private final double shrink;
  private final double[] ratios;
  private final double[] multipliers;
  private double lastDecrement = Double.POSITIVE_INFINITY;
  private int steps;

  /** Where a step left the point. */
  enum Outcome {
    MOVING,
    CENTRED,
    BROKEN
  }

  Newton(Barrier barrier, Settings settings) {
    this.barrier = barrier;
    tolerance = settings.get(BarrierSolver.NEWTON_TOLERANCE);
    armijo = settings.get(BarrierSolver.ARMIJO);
    shrink = settings.get(BarrierSolver.SHRINK);
    ratios = new double[barrier.slacks().length];
    multipliers = new double[ratios.length];
  }

  Outcome step(double t) {
    double[] slacks = barrier.slacks();
    double quadratic = barrier.direct(t, ratios);
    double steepest = 0;
    for (int i = 0; i < slacks.length; i++) {
      ratios[i] /= slacks[i];
      steepest = Math.max(steepest, ratios[i]);
    }
    double decrement = quadratic + Vectors.dot(ratios, ratios);
    if (!Double.isFinite(decrement)) {
      return Outcome.BROKEN;
    }
    double share = 1;
    while (share * steepest >= 1) {
      share *= shrink;
    }
    while (share > LEAST_SHARE
        && change(share, decrement, quadratic) > -armijo * share * decrement) {
      share *= shrink;
    }
    barrier.advance(share);
    for (int i = 0; i < slacks.length; i++) {
      multipliers[i] = Math.max(0, 1 + ratios[i]) / (t * slacks[i]);
      slacks[i] *= 1 - share * ratios[i];
    }
    boolean centred =
        decrement / 2 <= tolerance
            || (decrement < QUADRATIC_REGION && decrement >= lastDecrement)
            || ++steps == MOST_STEPS;
    lastDecrement = centred ? Double.POSITIVE_INFINITY : decrement;
    steps = centred ? 0 : steps;
    return centred ? Outcome.CENTRED : Outcome.MOVING;
  }

  /** The multipliers 1/(tsᵢ), linearised along the last step so that they are stationary. */
  double[] multipliers() {
    return multipliers;
  }

  private double change(double share, double decrement, double quadratic) {
    double change = share * (share * quadratic / 2 - decrement);
    for (double ratio : ratios) {
      change -= Math.log1p(-share * ratio) + share * ratio;
    }
    return change;
  }
}
