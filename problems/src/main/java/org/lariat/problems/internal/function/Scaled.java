package org.lariat.problems.internal.function;

import org.lariat.linalg.toolkit.Vectors;

/** a·f(x/s) for positive a and s. Its conjugate is a·f*(su/a). */
public final class Scaled extends Rule {
  private final double weight;
  private final double stretch;

  /** {@code weight}·f(x/{@code stretch}). */
  public Scaled(Atom inner, double weight, double stretch) {
    super(inner);
    this.weight = weight;
    this.stretch = stretch;
  }

  @Override
  public double value(double[] x) {
    return weight * inner.valueNear(times(1 / stretch, x), i -> Math.abs(x[i]) / stretch);
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    inner.prox(times(1 / stretch, x), step * weight / (stretch * stretch), into);
    Vectors.scale(stretch, into, into);
  }

  @Override
  public double conjugate(double[] u) {
    double[] scaled = times(stretch / weight, u);
    return weight * inner.conjugateNear(scaled, i -> Math.abs(scaled[i]));
  }

  @Override
  public double dualGauge(double[] u) {
    return inner.dualGauge(times(stretch / weight, u));
  }

  @Override
  double gauge(double[] x) {
    return inner.domain().gauge(times(1 / stretch, x));
  }

  @Override
  Atom newDomain() {
    return new Scaled(inner.domain(), 1, stretch);
  }

  @Override
  Atom newDualDomain() {
    return new Scaled(inner.dualDomain(), 1, weight / stretch);
  }
}
