package org.lariat.problems.internal.function;

import org.lariat.api.oracle.Smooth;
import org.lariat.linalg.toolkit.Vectors;

/** ‖x‖²/2, which is its own conjugate. */
public final class HalfSquare extends Atom implements Smooth {
  @Override
  public double value(double[] x) {
    return Vectors.dot(x, x) / 2;
  }

  @Override
  public double gradient(double[] x, double[] into) {
    Vectors.copy(x, into);
    return value(x);
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    Vectors.scale(1 / (1 + step), x, into);
  }

  @Override
  public double conjugate(double[] u) {
    return value(u);
  }

  @Override
  Atom newDomain() {
    return Box.everything();
  }

  @Override
  Atom newDualDomain() {
    return Box.everything();
  }
}
