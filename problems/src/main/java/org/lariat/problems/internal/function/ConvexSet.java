package org.lariat.problems.internal.function;

/** A closed convex set, as its indicator. The conjugate is its support function. */
abstract class ConvexSet extends Atom {
  abstract void project(double[] x, double[] into);

  @Override
  public double value(double[] x) {
    return indicator(isNear(this, x, i -> Math.abs(x[i])));
  }

  @Override
  public final void prox(double[] x, double step, double[] into) {
    project(x, into);
  }

  @Override
  final Atom newDomain() {
    return this;
  }
}
