package org.lariat.problems.internal.function;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.Proximable;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.part.Part;

/**
 * A function of the catalogue. Beside its prox and conjugate it knows its own domain and its
 * conjugate's, each as a set that can be projected on: that is what lets a certificate repair a
 * dual point, or check a proof of infeasibility, for any combination of atoms.
 */
public abstract class Atom implements Proximable, Conjugable, Part {
  /** A point this close to a set, relative to its own size, is in it but for rounding. */
  static final double SLACK = 1e-11;

  private static final double FAR = 1e100;

  /** With so short a step, a prox is the projection on the domain. */
  public static final double PROJECTING_STEP = 1e-100;

  private final Buffer nearby = new Buffer();
  private final Buffer entrySizes = new Buffer();
  private @Nullable Atom domain;
  private @Nullable Atom dualDomain;

  abstract Atom newDomain();

  abstract Atom newDualDomain();

  /** The indicator of the closed domain or, if that is unknown, of a set that contains it. */
  public final Atom domain() {
    if (domain == null) {
      domain = newDomain();
    }
    return domain;
  }

  /** The same for the conjugate. */
  public final Atom dualDomain() {
    if (dualDomain == null) {
      dualDomain = newDualDomain();
    }
    return dualDomain;
  }

  /** False if this wraps a caller's function whose conjugate is unknown. */
  public boolean hasConjugate() {
    return true;
  }

  @Override
  public Optional<String> fault(int length) {
    return Optional.empty();
  }

  @Override
  public double dualGauge(double[] u) {
    return dualDomain().gauge(u);
  }

  /** The nearest point at which this function is finite, as a new array. */
  public final double[] admitted(double[] x) {
    double[] nearest = new double[x.length];
    domain().prox(x, 1, nearest);
    if (!Double.isFinite(value(nearest))) {
      prox(x, PROJECTING_STEP, nearest);
    }
    return nearest;
  }

  /**
   * For a set: raises each entry's size to the largest among those that share a constraint with it.
   * By default they all do.
   */
  public void pool(double[] sizes) {
    Arrays.fill(sizes, Vectors.maxAbs(sizes));
  }

  /** x ↦ f(x − centre). */
  public Atom shifted(double[] centre) {
    return new Shifted(this, centre);
  }

  /** The least s ≥ 0 for which x/s is in the domain, by bisection unless a formula is known. */
  double gauge(double[] x) {
    double[] probe = new double[x.length];
    boolean inside = reaches(x, 1, probe);
    if (inside ? reaches(x, 1 / FAR, probe) : !reaches(x, 1 / Math.sqrt(SLACK), probe)) {
      return inside ? 0 : Double.POSITIVE_INFINITY;
    }
    double low = inside ? 1 / FAR : 1;
    double high = inside ? 1 : 1 / Math.sqrt(SLACK);
    while (high > low * (1 + SLACK)) {
      double middle = Math.sqrt(low * high);
      if (reaches(x, middle, probe)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return inside ? Math.min(1, high * (1 + SLACK)) : high * (1 + SLACK);
  }

  /** f(x), forgiving the rounding of an x that was computed from entries of the given sizes. */
  final double valueNear(double[] x, IntToDoubleFunction size) {
    double value = value(x);
    return value < Double.POSITIVE_INFINITY || !isNear(domain(), x, size)
        ? value
        : value(nearby.of(x.length));
  }

  /** The same for f*(u). */
  final double conjugateNear(double[] u, IntToDoubleFunction size) {
    double value = conjugate(u);
    return value < Double.POSITIVE_INFINITY || !isNear(dualDomain(), u, size)
        ? value
        : conjugate(nearby.of(u.length));
  }

  /** The same for the dual gauge, which jumps to infinity at the edge of a cone. */
  final double dualGaugeNear(double[] u, IntToDoubleFunction size) {
    double gauge = dualGauge(u);
    return gauge < Double.POSITIVE_INFINITY || !isNear(dualDomain(), u, size)
        ? gauge
        : dualGauge(nearby.of(u.length));
  }

  /** Whether x is within rounding of its projection on a set. */
  final boolean isNear(Atom set, double[] x, IntToDoubleFunction size) {
    double[] projection = nearby.of(x.length);
    set.prox(x, 1, projection);
    double[] sizes = entrySizes.of(x.length);
    Arrays.setAll(sizes, size);
    set.pool(sizes);
    for (int i = 0; i < x.length; i++) {
      if (!(Math.abs(x[i] - projection[i]) <= SLACK * sizes[i])) {
        return false;
      }
    }
    return true;
  }

  static double indicator(boolean inside) {
    return inside ? 0 : Double.POSITIVE_INFINITY;
  }

  private boolean reaches(double[] x, double divisor, double[] probe) {
    Vectors.scale(1 / divisor, x, probe);
    return domain().value(probe) == 0;
  }
}
