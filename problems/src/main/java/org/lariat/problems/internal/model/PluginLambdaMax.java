package org.lariat.problems.internal.model;

import java.util.OptionalDouble;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.Proximable;
import org.lariat.linalg.toolkit.Vectors;

/**
 * λmax for a plugin's penalty P. With d the loss's negative gradient at 0, the coefficients are 0
 * exactly when d/λ ∈ ∂P(0). That set is the conjugate's whole domain for a norm, but for other
 * penalties it is smaller, and it is {0} for one that is smooth at 0.
 */
final class PluginLambdaMax {
  /** ∂P(0) is sought between this size and its inverse. Beyond them a prox rounds to 0 or to x. */
  private static final double LEAST_SIZE = 1e-12;

  /** Enough to narrow that range to neighbouring numbers. */
  private static final int BISECTIONS = 60;

  /** Moves a point on the edge of the conjugate's domain inside it, whatever the rounding. */
  private static final double INWARD = 1 - 1e-9;

  private PluginLambdaMax() {}

  /** Empty if no λ makes every coefficient 0, or if λ has no say in it, as for a set. */
  static OptionalDouble of(Proximable penalty, double[] descent) {
    double size = Vectors.maxAbs(descent);
    if (size == 0) {
      return isSubgradient(penalty, descent) ? OptionalDouble.of(0) : OptionalDouble.empty();
    }
    if (penalty instanceof Conjugable conjugable) {
      double gauge = conjugable.dualGauge(descent);
      // Fenchel's equality at the domain's edge, which spares a norm the search.
      if (gauge > 0
          && Double.isFinite(gauge)
          && conjugable.conjugate(times(INWARD / gauge, descent))
              <= -penalty.value(new double[descent.length])) {
        return OptionalDouble.of(gauge);
      }
    }
    double[] direction = times(1 / size, descent);
    double inside = LEAST_SIZE;
    double outside = 1 / LEAST_SIZE;
    if (!isSubgradient(penalty, times(inside, direction))
        || isSubgradient(penalty, times(outside, direction))) {
      return OptionalDouble.empty();
    }
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = Math.sqrt(inside * outside);
      if (isSubgradient(penalty, times(middle, direction))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return OptionalDouble.of(size / inside);
  }

  /** u ∈ ∂P(0) exactly when the prox of u is 0. */
  private static boolean isSubgradient(Proximable penalty, double[] u) {
    double[] image = new double[u.length];
    penalty.prox(u, 1, image);
    return Vectors.maxAbs(image) == 0;
  }

  private static double[] times(double factor, double[] x) {
    double[] product = new double[x.length];
    Vectors.scale(factor, x, product);
    return product;
  }
}
