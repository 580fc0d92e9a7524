package org.lariat.problems.internal.function;

import java.util.Optional;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.part.Part;

/** f(x − c). Its conjugate is f*(u) + ⟨u, c⟩. */
final class Shifted extends Rule {
  private final double[] centre;

  Shifted(Atom inner, double[] centre) {
    super(inner);
    this.centre = centre;
  }

  @Override
  public Optional<String> fault(int length) {
    return Part.length("the shift", centre.length, length).or(() -> inner.fault(length));
  }

  @Override
  public double value(double[] x) {
    return inner.valueNear(plus(x, -1, centre), i -> Math.abs(x[i]) + Math.abs(centre[i]));
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    double[] local = plus(x, -1, centre);
    inner.prox(local, step, into);
    for (int i = 0; i < x.length; i++) {
      // An entry that the prox left alone stays exact, which keeps an idle multiplier at zero.
      into[i] = into[i] == local[i] ? x[i] : into[i] + centre[i];
    }
  }

  @Override
  public double conjugate(double[] u) {
    return inner.conjugate(u) + Vectors.dot(u, centre);
  }

  @Override
  public double dualGauge(double[] u) {
    return inner.dualGauge(u);
  }

  @Override
  Atom newDomain() {
    return inner.domain().shifted(centre);
  }

  @Override
  Atom newDualDomain() {
    return inner.dualDomain();
  }
}
