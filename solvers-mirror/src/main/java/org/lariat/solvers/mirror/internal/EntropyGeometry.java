package org.lariat.solvers.mirror.internal;

import org.lariat.api.oracle.Geometry;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Entropy on the simplex, carried to the ℓ₁ ball by β = R(w⁺ − w⁻): h(β) is the least R·Σ w
 * log(2pw) over the 2p weights that give β. Its step is the exponentiated gradient, βⱼ = R·sinh uⱼ
 * / Σ cosh u.
 *
 * @param radius R
 */
record EntropyGeometry(double radius) implements Geometry {
  private static final int BISECTIONS = 200;

  @Override
  public double value(double[] beta) {
    return gradient(beta, new double[beta.length]);
  }

  /** With b = β/R and z = 1/Σ cosh u, w⁺ⱼ + w⁻ⱼ = √(bⱼ² + z²), and these must add up to 1. */
  @Override
  public double gradient(double[] beta, double[] into) {
    if (!(mass(beta, 0) < 1)) {
      return Double.POSITIVE_INFINITY;
    }
    double low = 0;
    double z = 1.0 / beta.length;
    for (int k = 0; k < BISECTIONS && z - low > Math.ulp(z); k++) {
      double middle = (low + z) / 2;
      if (mass(beta, middle) < 1) {
        low = middle;
      } else {
        z = middle;
      }
    }
    for (int j = 0; j < beta.length; j++) {
      double ratio = Math.abs(beta[j]) / (radius * z);
      into[j] = Math.copySign(Math.log(ratio + Math.hypot(ratio, 1)), beta[j]);
    }
    return Vectors.dot(into, beta) + radius * Math.log(z * beta.length);
  }

  private double mass(double[] beta, double z) {
    double sum = 0;
    for (double entry : beta) {
      sum += Math.sqrt(entry / radius * (entry / radius) + z * z);
    }
    return sum;
  }

  @Override
  public void inverseGradient(double[] u, double[] into) {
    double largest = Vectors.maxAbs(u);
    double sum = 0;
    for (int j = 0; j < u.length; j++) {
      double up = Math.exp(u[j] - largest);
      double down = Math.exp(-u[j] - largest);
      into[j] = up - down;
      sum += up + down;
    }
    Vectors.scale(radius / sum, into, into);
  }
}
