package org.lariat.problems.internal.function;

import java.util.Optional;
import org.lariat.linalg.toolkit.Vectors;

/** A norm. Its conjugate is the indicator of the dual norm's unit ball. */
public abstract class Norm extends Atom {
  /** A new oracle for the dual norm. */
  abstract Norm dual();

  /** Writes the nearest point whose norm is at most the radius. */
  abstract void project(double[] x, double radius, double[] into);

  /** The set where this norm is at most a radius. */
  public final Atom ball(double radius) {
    return new Ball(this, radius);
  }

  @Override
  public final double conjugate(double[] u) {
    return dualDomain().value(u);
  }

  @Override
  final Atom newDomain() {
    return Box.everything();
  }

  @Override
  final Atom newDualDomain() {
    return dual().ball(1);
  }

  /** Scales x into a ball that it may have missed by rounding. */
  final void confine(double[] x, double radius) {
    double norm = value(x);
    if (norm > radius) {
      Vectors.scale(radius / norm, x, x);
    }
  }

  private static final class Ball extends ConvexSet {
    private final Norm norm;
    private final Norm dual;
    private final double radius;

    Ball(Norm norm, double radius) {
      this.norm = norm;
      this.dual = norm.dual();
      this.radius = radius;
    }

    @Override
    public Optional<String> fault(int length) {
      return norm.fault(length);
    }

    @Override
    public double value(double[] x) {
      return indicator(norm.value(x) <= radius * (1 + SLACK));
    }

    @Override
    void project(double[] x, double[] into) {
      norm.project(x, radius, into);
    }

    @Override
    public double conjugate(double[] u) {
      return radius * dual.value(u);
    }

    @Override
    double gauge(double[] x) {
      double length = norm.value(x);
      return length == 0 ? 0 : length / radius;
    }

    @Override
    Atom newDualDomain() {
      return Box.everything();
    }
  }
}
