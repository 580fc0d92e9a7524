package org.lariat.solvers.mirror.internal;

import org.lariat.api.oracle.Geometry;
import org.lariat.linalg.toolkit.Vectors;

/**
 * h = a₀‖β‖²/2 + a₁‖β‖³/3 + a₂‖β‖⁴/4 with (a₀, a₁, a₂) = (ρ², 2σρ, σ²), so that ∇h = (ρ + σ‖β‖)²β.
 * A function with ‖g‖ ≤ σ‖β‖ + ρ is 1-continuous relative to it.
 *
 * @param sigma σ
 * @param rho ρ, which is positive
 */
record PolynomialGeometry(double sigma, double rho) implements Geometry {
  /** ‖β‖²/2. */
  static final PolynomialGeometry EUCLIDEAN = new PolynomialGeometry(0, 1);

  private static final int MOST_NEWTON_STEPS = 50;

  @Override
  public double value(double[] beta) {
    return valueAt(Vectors.norm(beta));
  }

  double valueAt(double norm) {
    double rise = sigma * norm;
    return norm * norm * (rho * rho / 2 + 2 * rho * rise / 3 + rise * rise / 4);
  }

  /** The largest eigenvalue of ∇²h at a norm. */
  double curvatureAt(double norm) {
    return (rho + sigma * norm) * (rho + 3 * sigma * norm);
  }

  @Override
  public double gradient(double[] beta, double[] into) {
    double norm = Vectors.norm(beta);
    Vectors.scale(Math.pow(rho + sigma * norm, 2), beta, into);
    return valueAt(norm);
  }

  /**
   * θu, where θ is the positive root of a₂‖u‖²θ³ + a₁‖u‖θ² + a₀θ = 1. In s = σθ‖u‖/ρ that reads s(1
   * + s)² = σ‖u‖/ρ³. The left side is convex, so Newton's method falls to the root from any upper
   * bound.
   */
  @Override
  public void inverseGradient(double[] u, double[] into) {
    double goal = sigma / rho * (Vectors.norm(u) / rho / rho);
    double s = Math.min(goal, Math.cbrt(goal));
    for (int k = 0; k < MOST_NEWTON_STEPS; k++) {
      double next = s - (s * (1 + s) * (1 + s) - goal) / ((1 + s) * (1 + 3 * s));
      if (!(next < s)) {
        break;
      }
      s = next;
    }
    double stretch = rho * (1 + s);
    Vectors.scale(1 / (stretch * stretch), u, into);
  }
}
