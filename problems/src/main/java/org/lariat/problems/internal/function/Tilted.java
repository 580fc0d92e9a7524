package org.lariat.problems.internal.function;

import java.util.Optional;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.part.Part;

/** f(x) + ⟨c, x⟩. Its conjugate is f*(u − c). */
public final class Tilted extends Rule {
  private final double[] slope;

  /** It takes over the array. */
  public Tilted(Atom inner, double[] slope) {
    super(inner);
    this.slope = slope;
  }

  @Override
  public Optional<String> fault(int length) {
    return Part.length("the linear term", slope.length, length).or(() -> inner.fault(length));
  }

  @Override
  public double value(double[] x) {
    return inner.value(x) + Vectors.dot(slope, x);
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    inner.prox(plus(x, -step, slope), step, into);
  }

  @Override
  public double conjugate(double[] u) {
    return inner.conjugateNear(plus(u, -1, slope), i -> Math.abs(u[i]) + Math.abs(slope[i]));
  }

  @Override
  Atom newDomain() {
    return inner.domain();
  }

  @Override
  Atom newDualDomain() {
    return inner.dualDomain().shifted(slope);
  }
}
