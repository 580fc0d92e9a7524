package org.lariat.problems.internal.function;

import java.util.Arrays;
import org.lariat.linalg.toolkit.Vectors;

/**
 * A symmetric norm of some magnitudes of x, such as its groups' lengths or its singular values. The
 * prox and the projection act on the magnitudes and keep the directions.
 */
abstract class LiftedNorm extends Norm {
  final Norm outer;
  private final Buffer shrunk = new Buffer();

  LiftedNorm(Norm outer) {
    this.outer = outer;
  }

  /** The magnitudes, in scratch space. If asked, it prepares for {@link #rebuild}. */
  abstract double[] magnitudes(double[] x, boolean directions);

  /** Writes x with other magnitudes. */
  abstract void rebuild(double[] x, double[] before, double[] after, double[] into);

  @Override
  public final double value(double[] x) {
    return outer.value(magnitudes(x, false));
  }

  @Override
  public final void prox(double[] x, double step, double[] into) {
    double[] before = magnitudes(x, true);
    double[] after = shrunk.of(before.length);
    outer.prox(before, step, after);
    finish(x, before, after, into);
  }

  @Override
  final void project(double[] x, double radius, double[] into) {
    double[] before = magnitudes(x, true);
    double[] after = shrunk.of(before.length);
    outer.project(before, radius, after);
    finish(x, before, after, into);
  }

  private void finish(double[] x, double[] before, double[] after, double[] into) {
    if (Arrays.equals(before, after)) {
      Vectors.copy(x, into);
    } else {
      rebuild(x, before, after, into);
    }
  }
}
