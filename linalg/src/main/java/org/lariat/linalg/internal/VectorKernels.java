package org.lariat.linalg.internal;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import java.util.Optional;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. A range ends with a vector that overlaps the one before, since a
 * scalar loop over the last few entries would cost as much as a short column does. A sum blanks the
 * lanes that it has seen; an update computes that vector first and stores it last.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private static final DoubleVector LANE_NUMBERS = zero(SPECIES).addIndex(1);

  /** For ranges shorter than a vector. */
  private static final ScalarKernels SHORT = new ScalarKernels();

  private VectorKernels() {}

  /** Without hardware FMA these would crawl. It comes with 256-bit x86 vectors, and with ARM. */
  static Optional<Kernels> ifSupported() {
    boolean fused = LANES >= 4 || (LANES == 2 && "aarch64".equals(System.getProperty("os.arch")));
    return fused && LANES <= 8 ? Optional.of(new VectorKernels()) : Optional.empty();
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

  /** The last vector of a range, with zeros in the lanes that its other vectors cover. */
  private static DoubleVector unseen(DoubleVector last, int length) {
    return last.blend(0, LANE_NUMBERS.lt(-length & (LANES - 1)));
  }

  @Override
  public double dot(double[] a, double[] b, int from, int to) {
    int last = to - LANES;
    if (last < from) {
      return SHORT.dot(a, b, from, to);
    }
    DoubleVector even =
        unseen(fromArray(SPECIES, a, last).mul(fromArray(SPECIES, b, last)), to - from);
    DoubleVector odd = zero(SPECIES);
    int i = from;
    for (; i < last - LANES; i += 2 * LANES) {
      even = fromArray(SPECIES, a, i).fma(fromArray(SPECIES, b, i), even);
      odd = fromArray(SPECIES, a, i + LANES).fma(fromArray(SPECIES, b, i + LANES), odd);
    }
    if (i < last) {
      odd = fromArray(SPECIES, a, i).fma(fromArray(SPECIES, b, i), odd);
    }
    return sum(even.add(odd));
  }

  @Override
  public void axpy(double factor, double[] x, double[] y, int from, int to) {
    int last = to - LANES;
    if (last < from) {
      SHORT.axpy(factor, x, y, from, to);
      return;
    }
    DoubleVector f = broadcast(SPECIES, factor);
    DoubleVector end = fromArray(SPECIES, x, last).fma(f, fromArray(SPECIES, y, last));
    for (int i = from; i < last; i += LANES) {
      fromArray(SPECIES, x, i).fma(f, fromArray(SPECIES, y, i)).intoArray(y, i);
    }
    end.intoArray(y, last);
  }

  @Override
  public double columnDot(double[] x, double centre, double[] d, double[] v) {
    int last = x.length - LANES;
    if (last < 0) {
      return SHORT.columnDot(x, centre, d, v);
    }
    DoubleVector c = broadcast(SPECIES, centre);
    DoubleVector total =
        unseen(
            fromArray(SPECIES, x, last)
                .sub(c)
                .mul(fromArray(SPECIES, d, last))
                .mul(fromArray(SPECIES, v, last)),
            x.length);
    for (int i = 0; i < last; i += LANES) {
      total =
          fromArray(SPECIES, x, i)
              .sub(c)
              .mul(fromArray(SPECIES, d, i))
              .fma(fromArray(SPECIES, v, i), total);
    }
    return sum(total);
  }

  @Override
  public void columnAxpy(double factor, double[] x, double centre, double[] d, double[] v) {
    int last = x.length - LANES;
    if (last < 0) {
      SHORT.columnAxpy(factor, x, centre, d, v);
      return;
    }
    DoubleVector c = broadcast(SPECIES, centre);
    DoubleVector f = broadcast(SPECIES, factor);
    DoubleVector end =
        fromArray(SPECIES, x, last)
            .sub(c)
            .mul(f)
            .fma(fromArray(SPECIES, d, last), fromArray(SPECIES, v, last));
    for (int i = 0; i < last; i += LANES) {
      fromArray(SPECIES, x, i)
          .sub(c)
          .mul(f)
          .fma(fromArray(SPECIES, d, i), fromArray(SPECIES, v, i))
          .intoArray(v, i);
    }
    end.intoArray(v, last);
  }

  @Override
  public double weightedSquares(double[] x, double centre, double[] w) {
    int last = x.length - LANES;
    if (last < 0) {
      return SHORT.weightedSquares(x, centre, w);
    }
    DoubleVector c = broadcast(SPECIES, centre);
    DoubleVector end = fromArray(SPECIES, x, last).sub(c);
    DoubleVector total = unseen(end.mul(fromArray(SPECIES, w, last)).mul(end), x.length);
    for (int i = 0; i < last; i += LANES) {
      DoubleVector centred = fromArray(SPECIES, x, i).sub(c);
      total = centred.mul(fromArray(SPECIES, w, i)).fma(centred, total);
    }
    return sum(total);
  }

  @Override
  public void dot4(Quad quad, double[] v, int from, int to) {
    int last = to - LANES;
    if (last < from) {
      SHORT.dot4(quad, v, from, to);
      return;
    }
    double[] x0 = quad.columns[0];
    double[] x1 = quad.columns[1];
    double[] x2 = quad.columns[2];
    double[] x3 = quad.columns[3];
    DoubleVector c0 = broadcast(SPECIES, quad.centres[0]);
    DoubleVector c1 = broadcast(SPECIES, quad.centres[1]);
    DoubleVector c2 = broadcast(SPECIES, quad.centres[2]);
    DoubleVector c3 = broadcast(SPECIES, quad.centres[3]);
    DoubleVector end = unseen(fromArray(SPECIES, v, last), to - from);
    DoubleVector s0 = fromArray(SPECIES, x0, last).sub(c0).mul(end);
    DoubleVector s1 = fromArray(SPECIES, x1, last).sub(c1).mul(end);
    DoubleVector s2 = fromArray(SPECIES, x2, last).sub(c2).mul(end);
    DoubleVector s3 = fromArray(SPECIES, x3, last).sub(c3).mul(end);
    for (int i = from; i < last; i += LANES) {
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
    sumFour(quad.lanes, 0, quad.values, 0);
  }

  /** Sums each of four stored vectors. That takes a third of the instructions of {@link #sum}. */
  static void sumFour(double[] lanes, int from, double[] into, int at) {
    for (int k = 0; k < 4; k++) {
      int start = from + k * LANES;
      double sum = lanes[start] + lanes[start + 1];
      if (LANES >= 4) {
        sum += lanes[start + 2] + lanes[start + 3];
      }
      if (LANES == 8) {
        sum += (lanes[start + 4] + lanes[start + 5]) + (lanes[start + 6] + lanes[start + 7]);
      }
      into[at + k] = sum;
    }
  }

  @Override
  public void axpy4(Quad quad, double[] v, int from, int to) {
    int last = to - LANES;
    if (last < from) {
      SHORT.axpy4(quad, v, from, to);
      return;
    }
    double[] x0 = quad.columns[0];
    double[] x1 = quad.columns[1];
    double[] x2 = quad.columns[2];
    double[] x3 = quad.columns[3];
    DoubleVector c0 = broadcast(SPECIES, quad.centres[0]);
    DoubleVector c1 = broadcast(SPECIES, quad.centres[1]);
    DoubleVector c2 = broadcast(SPECIES, quad.centres[2]);
    DoubleVector c3 = broadcast(SPECIES, quad.centres[3]);
    DoubleVector f0 = broadcast(SPECIES, quad.values[0]);
    DoubleVector f1 = broadcast(SPECIES, quad.values[1]);
    DoubleVector f2 = broadcast(SPECIES, quad.values[2]);
    DoubleVector f3 = broadcast(SPECIES, quad.values[3]);
    DoubleVector end = fromArray(SPECIES, x0, last).sub(c0).fma(f0, fromArray(SPECIES, v, last));
    end = fromArray(SPECIES, x1, last).sub(c1).fma(f1, end);
    end = fromArray(SPECIES, x2, last).sub(c2).fma(f2, end);
    end = fromArray(SPECIES, x3, last).sub(c3).fma(f3, end);
    for (int i = from; i < last; i += LANES) {
      DoubleVector total = fromArray(SPECIES, x0, i).sub(c0).fma(f0, fromArray(SPECIES, v, i));
      total = fromArray(SPECIES, x1, i).sub(c1).fma(f1, total);
      total = fromArray(SPECIES, x2, i).sub(c2).fma(f2, total);
      fromArray(SPECIES, x3, i).sub(c3).fma(f3, total).intoArray(v, i);
    }
    end.intoArray(v, last);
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
