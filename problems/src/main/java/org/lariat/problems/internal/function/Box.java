package org.lariat.problems.internal.function;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.part.Part;

/** lower ≤ x ≤ upper. Special cases are the whole space, a point and the orthant. */
public final class Box extends ConvexSet {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final double[] lower;
  private final double[] upper;
  private final boolean uniform;

  private Box(double[] lower, double[] upper, boolean uniform) {
    this.lower = lower;
    this.upper = upper;
    this.uniform = uniform;
  }

  /** A box with each coordinate's own bounds. It takes over the arrays. */
  public Box(double[] lower, double[] upper) {
    this(lower, upper, false);
  }

  /** The same bounds on any number of coordinates. */
  public Box(double lower, double upper) {
    this(new double[] {lower}, new double[] {upper}, true);
  }

  /** Every vector: the function that is 0 everywhere. */
  public static Box everything() {
    return new Box(-INFINITY, INFINITY);
  }

  /** x ≥ 0. */
  public static Box orthant() {
    return new Box(0, INFINITY);
  }

  @Override
  public Optional<String> fault(int length) {
    return uniform ? Optional.empty() : Part.length("the box", lower.length, length);
  }

  @Override
  public double value(double[] x) {
    for (int i = 0; i < x.length; i++) {
      if (!(x[i] >= lower(i) && x[i] <= upper(i))) {
        return INFINITY;
      }
    }
    return 0;
  }

  @Override
  void project(double[] x, double[] into) {
    for (int i = 0; i < x.length; i++) {
      into[i] = Vectors.clip(x[i], lower(i), upper(i));
    }
  }

  @Override
  public double conjugate(double[] u) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += u[i] == 0 ? 0 : u[i] * (u[i] > 0 ? upper(i) : lower(i));
    }
    return sum;
  }

  /** Each bound is a constraint of its own. */
  @Override
  public void pool(double[] sizes) {}

  @Override
  double gauge(double[] x) {
    double gauge = 0;
    for (int i = 0; i < x.length; i++) {
      if (lower(i) > 0 || upper(i) < 0) {
        return super.gauge(x);
      }
      gauge =
          x[i] == 0 ? gauge : Math.max(gauge, Math.abs(x[i] / (x[i] > 0 ? upper(i) : lower(i))));
    }
    return gauge;
  }

  @Override
  public Atom shifted(double[] centre) {
    if (!uniform && centre.length != lower.length) {
      return super.shifted(centre);
    }
    return new Box(
        IntStream.range(0, centre.length).mapToDouble(i -> lower(i) + centre[i]).toArray(),
        IntStream.range(0, centre.length).mapToDouble(i -> upper(i) + centre[i]).toArray());
  }

  @Override
  Atom newDualDomain() {
    return new Box(
        Arrays.stream(lower).map(bound -> bound == -INFINITY ? 0 : -INFINITY).toArray(),
        Arrays.stream(upper).map(bound -> bound == INFINITY ? 0 : INFINITY).toArray(),
        uniform);
  }

  private double lower(int i) {
    return lower[uniform ? 0 : i];
  }

  private double upper(int i) {
    return upper[uniform ? 0 : i];
  }
}
