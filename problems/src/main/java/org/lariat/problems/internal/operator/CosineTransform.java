package org.lariat.problems.internal.operator;

import java.util.Arrays;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.operator.Fourier.Complex;

/**
 * The orthonormal DCT-II, cₖ·Σⱼ xⱼ·cos(π(2j+1)k/(2n)). By Makhoul's method it is one Fourier
 * transform of the even entries followed by the odd ones backwards, turned by a phase.
 */
public final class CosineTransform implements LinearOperator {
  private final int length;
  private final Fourier fourier;
  private final Complex phases;
  private final Complex work;

  /** The transform of a positive length. */
  public CosineTransform(int length) {
    this.length = length;
    fourier = new Fourier(length);
    work = Complex.zero(length);
    phases = Complex.phases(length, k -> -Math.PI * k / (2.0 * length));
    Vectors.scale(Math.sqrt(2.0 / length), phases.re(), phases.re());
    Vectors.scale(Math.sqrt(2.0 / length), phases.im(), phases.im());
    phases.re()[0] = Math.sqrt(1.0 / length);
  }

  @Override
  public int rows() {
    return length;
  }

  @Override
  public int columns() {
    return length;
  }

  @Override
  public void apply(double[] x, double[] into) {
    for (int j = 0; j < length; j++) {
      work.re()[place(j)] = x[j];
    }
    Arrays.fill(work.im(), 0);
    fourier.transform(work);
    work.multiply(phases, length, work);
    Vectors.copy(work.re(), into);
  }

  /** The Fourier matrix is symmetric, so the transpose is the same steps in reverse. */
  @Override
  public void adjoint(double[] y, double[] into) {
    Vectors.multiply(y, phases.re(), work.re());
    Vectors.multiply(y, phases.im(), work.im());
    fourier.transform(work);
    for (int j = 0; j < length; j++) {
      into[j] = work.re()[place(j)];
    }
  }

  private int place(int j) {
    return j % 2 == 0 ? j / 2 : length - 1 - j / 2;
  }
}
