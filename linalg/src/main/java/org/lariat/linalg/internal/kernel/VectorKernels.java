package org.lariat.linalg.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import java.util.Optional;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. What whole vectors do not cover is done one by one.
 *
 * <p>Every load is inside a loop with a strict bound, which the compiler counts and frees of range
 * checks. Ending a range with an overlapping vector is a little faster, but JDK 17 sometimes
 * compiles that load ahead of the test that guards it, and then throws on a short array.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** For the entries that whole vectors leave. */
  private static final ScalarKernels SHORT = new ScalarKernels();

  private VectorKernels() {}

  /** The kernels, for the vector widths that {@link #sum} knows and that repay them. */
  static Optional<Kernels> ifSupported() {
    boolean wide = LANES >= 4 || (LANES == 2 && "aarch64".equals(System.getProperty("os.arch")));
    return wide && LANES <= 8 ? Optional.of(new VectorKernels()) : Optional.empty();
  }

  /** Not {@code reduceLanes}, whose order of additions may change when it is compiled. */
  private static double sum(DoubleVector v) {
    double sum = v.lane(0) + v.lane(1);
    if (LANES >= 4) {
      sum += v.lane(2) + v.lane(3);
    }
    if (LANES == 8) {
      sum += (v.lane(4) + v.lane(5)) + (v.lane(6) + v.lane(7));
    }
    return sum;
  }

  /** The sum of a stored vector, which takes a third of the instructions of {@link #sum}. */
  static double storedSum(double[] lanes, int at) {
    double sum = lanes[at] + lanes[at + 1];
    if (LANES >= 4) {
      sum += lanes[at + 2] + lanes[at + 3];
    }
    if (LANES == 8) {
      sum += (lanes[at + 4] + lanes[at + 5]) + (lanes[at + 6] + lanes[at + 7]);
    }
    return sum;
  }

  @Override
  public double dot(double[] a, double[] b, int from, int to) {
    DoubleVector even = zero(SPECIES);
    DoubleVector odd = zero(SPECIES);
    int i = from;
    for (int end = from + ((to - from) & (-2 * LANES)); i < end; i += 2 * LANES) {
      even = fromArray(SPECIES, a, i).fma(fromArray(SPECIES, b, i), even);
      odd = fromArray(SPECIES, a, i + LANES).fma(fromArray(SPECIES, b, i + LANES), odd);
    }
    double rest = 0;
    for (; i < to; i++) {
      rest += a[i] * b[i];
    }
    return sum(even.add(odd)) + rest;
  }

  @Override
  public void axpy(double factor, double[] x, double[] y, int from, int to) {
    DoubleVector f = broadcast(SPECIES, factor);
    int i = from;
    for (int end = from + SPECIES.loopBound(to - from); i < end; i += LANES) {
      fromArray(SPECIES, x, i).fma(f, fromArray(SPECIES, y, i)).intoArray(y, i);
    }
    for (; i < to; i++) {
      y[i] += factor * x[i];
    }
  }

  @Override
  public double columnDot(double[] x, double centre, double[] d, double[] v) {
    DoubleVector c = broadcast(SPECIES, centre);
    DoubleVector total = zero(SPECIES);
    int i = 0;
    for (int end = SPECIES.loopBound(x.length); i < end; i += LANES) {
      total =
          fromArray(SPECIES, x, i)
              .sub(c)
              .mul(fromArray(SPECIES, d, i))
              .fma(fromArray(SPECIES, v, i), total);
    }
    double rest = 0;
    for (; i < x.length; i++) {
      rest += (x[i] - centre) * d[i] * v[i];
    }
    return sum(total) + rest;
  }

  @Override
  public void columnAxpy(double factor, double[] x, double centre, double[] d, double[] v) {
    DoubleVector c = broadcast(SPECIES, centre);
    DoubleVector f = broadcast(SPECIES, factor);
    int i = 0;
    for (int end = SPECIES.loopBound(x.length); i < end; i += LANES) {
      fromArray(SPECIES, x, i)
          .sub(c)
          .mul(f)
          .fma(fromArray(SPECIES, d, i), fromArray(SPECIES, v, i))
          .intoArray(v, i);
    }
    for (; i < x.length; i++) {
      v[i] += factor * (x[i] - centre) * d[i];
    }
  }

  @Override
  public double weightedSquares(double[] x, double centre, double[] w) {
    DoubleVector c = broadcast(SPECIES, centre);
    DoubleVector even = zero(SPECIES);
    DoubleVector odd = zero(SPECIES);
    int i = 0;
    for (int end = x.length & (-2 * LANES); i < end; i += 2 * LANES) {
      DoubleVector first = fromArray(SPECIES, x, i).sub(c);
      DoubleVector second = fromArray(SPECIES, x, i + LANES).sub(c);
      even = first.mul(fromArray(SPECIES, w, i)).fma(first, even);
      odd = second.mul(fromArray(SPECIES, w, i + LANES)).fma(second, odd);
    }
    double rest = 0;
    for (; i < x.length; i++) {
      rest += w[i] * (x[i] - centre) * (x[i] - centre);
    }
    return sum(even.add(odd)) + rest;
  }

  @Override
  public void dot4(Quad quad, double[] v, int from, int to) {
    double[] x0 = quad.columns[0];
    double[] x1 = quad.columns[1];
    double[] x2 = quad.columns[2];
    double[] x3 = quad.columns[3];
    double[] centres = quad.centres;
    DoubleVector c0 = broadcast(SPECIES, centres[0]);
    DoubleVector c1 = broadcast(SPECIES, centres[1]);
    DoubleVector c2 = broadcast(SPECIES, centres[2]);
    DoubleVector c3 = broadcast(SPECIES, centres[3]);
    DoubleVector s0 = zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    int i = from;
    for (int end = from + SPECIES.loopBound(to - from); i < end; i += LANES) {
      DoubleVector shared = fromArray(SPECIES, v, i);
      s0 = fromArray(SPECIES, x0, i).sub(c0).fma(shared, s0);
      s1 = fromArray(SPECIES, x1, i).sub(c1).fma(shared, s1);
      s2 = fromArray(SPECIES, x2, i).sub(c2).fma(shared, s2);
      s3 = fromArray(SPECIES, x3, i).sub(c3).fma(shared, s3);
    }
    s0.intoArray(quad.lanes, 0);
    s1.intoArray(quad.lanes, LANES);
    s2.intoArray(quad.lanes, 2 * LANES);
    s3.intoArray(quad.lanes, 3 * LANES);
    double t0 = storedSum(quad.lanes, 0);
    double t1 = storedSum(quad.lanes, LANES);
    double t2 = storedSum(quad.lanes, 2 * LANES);
    double t3 = storedSum(quad.lanes, 3 * LANES);
    for (; i < to; i++) {
      t0 += (x0[i] - centres[0]) * v[i];
      t1 += (x1[i] - centres[1]) * v[i];
      t2 += (x2[i] - centres[2]) * v[i];
      t3 += (x3[i] - centres[3]) * v[i];
    }
    quad.values[0] = t0;
    quad.values[1] = t1;
    quad.values[2] = t2;
    quad.values[3] = t3;
  }

  @Override
  public void axpy4(Quad quad, double[] v, int from, int to) {
    double[] x0 = quad.columns[0];
    double[] x1 = quad.columns[1];
    double[] x2 = quad.columns[2];
    double[] x3 = quad.columns[3];
    double[] centres = quad.centres;
    double[] factors = quad.values;
    DoubleVector c0 = broadcast(SPECIES, centres[0]);
    DoubleVector c1 = broadcast(SPECIES, centres[1]);
    DoubleVector c2 = broadcast(SPECIES, centres[2]);
    DoubleVector c3 = broadcast(SPECIES, centres[3]);
    DoubleVector f0 = broadcast(SPECIES, factors[0]);
    DoubleVector f1 = broadcast(SPECIES, factors[1]);
    DoubleVector f2 = broadcast(SPECIES, factors[2]);
    DoubleVector f3 = broadcast(SPECIES, factors[3]);
    int i = from;
    for (int end = from + SPECIES.loopBound(to - from); i < end; i += LANES) {
      DoubleVector total = fromArray(SPECIES, x0, i).sub(c0).fma(f0, fromArray(SPECIES, v, i));
      total = fromArray(SPECIES, x1, i).sub(c1).fma(f1, total);
      total = fromArray(SPECIES, x2, i).sub(c2).fma(f2, total);
      fromArray(SPECIES, x3, i).sub(c3).fma(f3, total).intoArray(v, i);
    }
    for (; i < to; i++) {
      v[i] +=
          factors[0] * (x0[i] - centres[0])
              + factors[1] * (x1[i] - centres[1])
              + factors[2] * (x2[i] - centres[2])
              + factors[3] * (x3[i] - centres[3]);
    }
  }

  @Override
  public void subtract4(
      double f0,
      double[] x0,
      double f1,
      double[] x1,
      double f2,
      double[] x2,
      double f3,
      double[] x3,
      double[] v,
      int from,
      int to) {
    // The caller makes the range whole where it can.
    int start = from + ((to - from) & (LANES - 1));
    if (start > from) {
      SHORT.subtract4(f0, x0, f1, x1, f2, x2, f3, x3, v, from, start);
    }
    DoubleVector m0 = broadcast(SPECIES, -f0);
    DoubleVector m1 = broadcast(SPECIES, -f1);
    DoubleVector m2 = broadcast(SPECIES, -f2);
    DoubleVector m3 = broadcast(SPECIES, -f3);
    for (int i = start; i < to; i += LANES) {
      DoubleVector total = fromArray(SPECIES, x0, i).fma(m0, fromArray(SPECIES, v, i));
      total = fromArray(SPECIES, x2, i).fma(m2, fromArray(SPECIES, x1, i).fma(m1, total));
      fromArray(SPECIES, x3, i).fma(m3, total).intoArray(v, i);
    }
  }

  @Override
  public void rotate(double cos, double sin, double[] a, double[] b, int from, int to) {
    int start = from + ((to - from) & (LANES - 1));
    SHORT.rotate(cos, sin, a, b, from, start);
    DoubleVector c = broadcast(SPECIES, cos);
    DoubleVector s = broadcast(SPECIES, sin);
    for (int i = start; i < to; i += LANES) {
      DoubleVector first = fromArray(SPECIES, a, i);
      DoubleVector second = fromArray(SPECIES, b, i);
      first.mul(c).add(second.mul(s)).intoArray(a, i);
      second.mul(c).sub(first.mul(s)).intoArray(b, i);
    }
  }

  @Override
  public void pack(
      double[] x,
      double centre,
      double factor,
      double[] d,
      int from,
      int to,
      double[] into,
      int at) {
    int start = from + ((to - from) & (LANES - 1));
    SHORT.pack(x, centre, factor, d, from, start, into, at);
    DoubleVector c = broadcast(SPECIES, centre);
    DoubleVector f = broadcast(SPECIES, factor);
    int shift = at - from;
    for (int i = start; i < to; i += LANES) {
      fromArray(SPECIES, x, i)
          .sub(c)
          .mul(f)
          .mul(fromArray(SPECIES, d, i))
          .intoArray(into, shift + i);
    }
  }

  @Override
  public void eliminate(double[][] rows, int first, int from, int to, double[][] vectors, int at) {
    for (int column = from; column < to; column += 2 * LANES) {
      VectorTiles.eliminate(rows, first, from, column, vectors, at);
    }
  }

  @Override
  public void cross(Quad quad, int from, int to, double[] vectors, int at, double[] into) {
    VectorTiles.cross(quad, from, to, vectors, at, into);
  }

  @Override
  public void exp(double[] x) {
    VectorMath.exp(x);
  }

  @Override
  public void log(double[] x) {
    VectorMath.log(x);
  }
}
