package org.lariat.all;

import java.util.Arrays;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.Proximable;

/** The penalty of {@link Flawed}. */
record FlawedNorm(Flaw flawed) implements Proximable, Conjugable {
  @Override
  public double value(double[] x) {
    return flawed.spoil("penalty value", Arrays.stream(x).map(Math::abs).sum());
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    double cut = flawed.spoil("prox", step);
    double atZero = flawed.flaw().equals("divides by 0") ? 0 / value(x) : 0;
    Arrays.setAll(into, j -> Math.signum(x[j]) * Math.max(0, Math.abs(x[j]) - cut) + atZero);
  }

  @Override
  public double conjugate(double[] u) {
    return flawed.spoil("penalty conjugate", dualGauge(u) <= 1 ? 0 : Double.POSITIVE_INFINITY);
  }

  @Override
  public double dualGauge(double[] u) {
    return flawed.spoil("dualGauge", Arrays.stream(u).map(Math::abs).max().orElse(0));
  }
}
