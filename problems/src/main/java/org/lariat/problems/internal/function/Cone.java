package org.lariat.problems.internal.function;

import java.util.Arrays;
import org.lariat.linalg.toolkit.Vectors;

/** A closed convex cone. Its conjugate is the indicator of the polar cone. */
abstract class Cone extends ConvexSet {
  /** The projection, accurate relative to the size of x. */
  abstract void split(double[] x, double[] into);

  private final Buffer rough = new Buffer();

  /** A result far shorter than x is mostly x's rounding, and is projected again or dropped. */
  @Override
  final void project(double[] x, double[] into) {
    split(x, into);
    double share = Vectors.maxAbs(into) / Vectors.maxAbs(x);
    if (share < 1e-14) {
      Arrays.fill(into, 0);
    } else if (share < 1e-2) {
      Vectors.copy(into, rough.of(x.length));
      split(rough.of(x.length), into);
    }
  }

  @Override
  public final double conjugate(double[] u) {
    return dualDomain().value(u);
  }

  @Override
  final double gauge(double[] x) {
    return value(x);
  }

  @Override
  Atom newDualDomain() {
    return new Polar(this);
  }

  /** By Moreau's theorem, x is the sum of its projections on a cone and on the polar. */
  private static final class Polar extends Cone {
    private final Cone cone;

    Polar(Cone cone) {
      this.cone = cone;
    }

    @Override
    void split(double[] x, double[] into) {
      cone.split(x, into);
      Vectors.combine(1, x, -1, into, into);
    }

    @Override
    public void pool(double[] sizes) {
      cone.pool(sizes);
    }

    @Override
    Atom newDualDomain() {
      return cone;
    }
  }
}
