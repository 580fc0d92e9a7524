package org.lariat.problems.internal.function;

import java.util.Optional;
import org.lariat.linalg.toolkit.Vectors;

/** A function made from one other. */
abstract class Rule extends Atom {
  final Atom inner;
  final Buffer argument = new Buffer();

  Rule(Atom inner) {
    this.inner = inner;
  }

  @Override
  public final boolean hasConjugate() {
    return inner.hasConjugate();
  }

  @Override
  public Optional<String> fault(int length) {
    return inner.fault(length);
  }

  @Override
  public void pool(double[] sizes) {
    inner.pool(sizes);
  }

  /** factor·x, in scratch space. */
  final double[] times(double factor, double[] x) {
    double[] scaled = argument.of(x.length);
    Vectors.scale(factor, x, scaled);
    return scaled;
  }

  /** x + factor·v, in scratch space. */
  final double[] plus(double[] x, double factor, double[] v) {
    double[] sum = argument.of(x.length);
    Vectors.combine(1, x, factor, v, sum);
    return sum;
  }
}
