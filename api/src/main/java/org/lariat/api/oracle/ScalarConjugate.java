package org.lariat.api.oracle;

/**
 * An upper bound, tight but for rounding, on ℓ*(s) = sup over η of sη − ℓ(η), for one response.
 *
 * <p>The supremum is where ℓ′(η) = s. As sη − ℓ is concave, it exceeds its value at any η by at
 * most |s − ℓ′(η)| times the distance to that root, so a bracket proves a bound however the search
 * ends. Brackets are halved in the order of the floating-point numbers, which has no units.
 */
final class ScalarConjugate {
  private static final double ROUNDING = 2 * Math.ulp(1.0);

  /** No η is tried whose square would overflow. */
  private static final double FARTHEST = 1e150;

  /** Halvings that find the largest usable η: 11 for its exponent, and 3 for its leading bits. */
  private static final int REACH_HALVINGS = 14;

  /** A slope that still grows by this factor over the last half of the reach has no limit. */
  private static final double GROWING = 1.001;

  /** A point past the root is used only if its rounding is within this factor of the near one's. */
  private static final double MOST_COARSENING = 16;

  private final ScalarLoss loss;
  private final double y;
  private final End left;
  private final End right;
  private final double atZero;

  /**
   * The most extreme slope on one side at which the loss can be computed.
   *
   * @param limit where the conjugate's domain ends: that slope, or infinity
   */
  private record End(double eta, double slope, double limit) {}

  /**
   * sη − ℓ at one η.
   *
   * @param rise its derivative, s − ℓ′(η)
   * @param size that of its two terms, on which its rounding depends
   */
  private record Probe(double eta, double value, double rise, double size) {
    double bound(double distance) {
      return value + Math.abs(rise) * distance + ROUNDING * size;
    }
  }

  ScalarConjugate(ScalarLoss loss, double y) {
    this.loss = loss;
    this.y = y;
    left = end(-1);
    right = end(1);
    atZero = search(0, 0);
  }

  /** The least factor by which a slope other than 0 must be divided to lie in the domain. */
  double gauge(double s) {
    return Math.abs(s / (s > 0 ? right : left).limit);
  }

  /** ℓ*(s), searched for from an η that may be near the root. */
  double at(double s, double start) {
    return s == 0 ? atZero : search(s, start);
  }

  private End end(int side) {
    double eta = 0;
    double slope = number("gradient", 0, loss.gradient(y, 0));
    double usable = 0;
    double beyond = side * FARTHEST;
    for (int k = 0; k < REACH_HALVINGS; k++) {
      double trial = halfway(usable, beyond);
      double there = loss.gradient(y, trial);
      // The slope of a convex function never turns back, so that too is a sign of overflow.
      boolean turns = side * (slope - there) > (GROWING - 1) * Math.abs(slope);
      if (turns || !Double.isFinite(there) || !Double.isFinite(loss.value(y, trial))) {
        beyond = trial;
        continue;
      }
      usable = trial;
      if (side * there >= side * slope) {
        eta = trial;
        slope = there;
      }
    }
    // A slope that only tends to 0 may not get there before some other term overflows.
    double fall = Math.abs(loss.value(y, 0) - loss.value(y, eta));
    if (side * slope < 0 && Math.abs(slope * eta) < ROUNDING * fall) {
      return new End(eta, 0, 0);
    }
    boolean grows = side * slope > GROWING * side * loss.gradient(y, eta / 2) && side * slope > 0;
    return new End(eta, slope, grows ? side * Double.POSITIVE_INFINITY : slope);
  }

  private double search(double wanted, double start) {
    // Weighting a slope and dividing again can carry it just past an end.
    double s = Math.max(left.slope, Math.min(wanted, right.slope));
    if (!(Math.abs(s - wanted) <= 2 * ROUNDING * Math.abs(s)) || left.slope > right.slope) {
      return Double.POSITIVE_INFINITY;
    }
    Probe near = probe(s, start > left.eta && start < right.eta ? start : 0);
    double side = Math.signum(near.rise);
    double far = (side > 0 ? right : left).eta;
    Probe best = near;
    // Newton's step, then a doubled one to cross the root, then a halving to be sure of progress.
    for (int turn = 1; ; turn = (turn + 1) % 3) {
      double distance = Math.max(Math.abs(best.eta - near.eta), Math.abs(best.eta - far));
      if (Math.abs(best.rise) * distance <= ROUNDING * best.size
          && best.size <= MOST_COARSENING * near.size) {
        return best.bound(distance);
      }
      double middle = halfway(near.eta, far);
      if (middle == near.eta || middle == far) {
        return near.bound(Math.abs(far - near.eta));
      }
      double step = best.eta + turn * best.rise / loss.curvature(y, best.eta);
      boolean inside = turn > 0 && side * (step - near.eta) > 0 && side * (far - step) > 0;
      Probe next = probe(s, inside ? step : middle);
      if (side * next.rise > 0) {
        near = next;
      } else {
        far = next.eta;
      }
      best = Math.abs(next.rise) <= Math.abs(best.rise) ? next : best;
    }
  }

  private Probe probe(double s, double eta) {
    double value = number("value", eta, loss.value(y, eta));
    double slope = number("gradient", eta, loss.gradient(y, eta));
    return new Probe(eta, s * eta - value, s - slope, Math.abs(s * eta) + Math.abs(value));
  }

  /** Between the ends, overflow is no excuse for a NaN. */
  private double number(String method, double eta, double result) {
    if (Double.isNaN(result)) {
      throw new ArithmeticException(method + "(" + y + ", " + eta + ") returned NaN");
    }
    return result;
  }

  /** The number with as many doubles between it and either end. */
  private static double halfway(double a, double b) {
    long rank = (rank(a) & rank(b)) + ((rank(a) ^ rank(b)) >> 1);
    return Math.copySign(Double.longBitsToDouble(Math.abs(rank)), (double) rank);
  }

  private static long rank(double x) {
    return (long) Math.signum(x) * Double.doubleToLongBits(Math.abs(x));
  }
}
