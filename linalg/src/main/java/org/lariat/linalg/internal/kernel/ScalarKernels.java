package org.lariat.linalg.internal.kernel;

/**
 * The kernels in plain Java. The compiler vectorises an update whose arrays share one index, but
 * never a sum, so sums are split or run side by side for their additions to overlap.
 */
final class ScalarKernels implements Kernels {
  @Override
  public double dot(double[] a, double[] b, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  @Override
  public void axpy(double factor, double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] += factor * x[i];
    }
  }

  @Override
  public double columnDot(double[] x, double centre, double[] d, double[] v) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i < x.length - 1; i += 2) {
      even += (x[i] - centre) * d[i] * v[i];
      odd += (x[i + 1] - centre) * d[i + 1] * v[i + 1];
    }
    return even + odd + (i < x.length ? (x[i] - centre) * d[i] * v[i] : 0);
  }

  @Override
  public void columnAxpy(double factor, double[] x, double centre, double[] d, double[] v) {
    for (int i = 0; i < x.length; i++) {
      v[i] += factor * (x[i] - centre) * d[i];
    }
  }

  @Override
  public double weightedSquares(double[] x, double centre, double[] w) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i < x.length - 1; i += 2) {
      double first = x[i] - centre;
      double second = x[i + 1] - centre;
      even += w[i] * first * first;
      odd += w[i + 1] * second * second;
    }
    return even + odd + (i < x.length ? w[i] * (x[i] - centre) * (x[i] - centre) : 0);
  }

  @Override
  public void dot4(Quad quad, double[] v, int from, int to) {
    double[] x0 = quad.columns[0];
    double[] x1 = quad.columns[1];
    double[] x2 = quad.columns[2];
    double[] x3 = quad.columns[3];
    double c0 = quad.centres[0];
    double c1 = quad.centres[1];
    double c2 = quad.centres[2];
    double c3 = quad.centres[3];
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = from; i < to; i++) {
      double shared = v[i];
      s0 += (x0[i] - c0) * shared;
      s1 += (x1[i] - c1) * shared;
      s2 += (x2[i] - c2) * shared;
      s3 += (x3[i] - c3) * shared;
    }
    quad.values[0] = s0;
    quad.values[1] = s1;
    quad.values[2] = s2;
    quad.values[3] = s3;
  }

  @Override
  public void axpy4(Quad quad, double[] v, int from, int to) {
    double[] x0 = quad.columns[0];
    double[] x1 = quad.columns[1];
    double[] x2 = quad.columns[2];
    double[] x3 = quad.columns[3];
    double c0 = quad.centres[0];
    double c1 = quad.centres[1];
    double c2 = quad.centres[2];
    double c3 = quad.centres[3];
    double f0 = quad.values[0];
    double f1 = quad.values[1];
    double f2 = quad.values[2];
    double f3 = quad.values[3];
    for (int i = from; i < to; i++) {
      v[i] += f0 * (x0[i] - c0) + f1 * (x1[i] - c1) + f2 * (x2[i] - c2) + f3 * (x3[i] - c3);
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
    for (int i = from; i < to; i++) {
      v[i] -= f0 * x0[i] + f1 * x1[i] + f2 * x2[i] + f3 * x3[i];
    }
  }

  @Override
  public void rotate(double cos, double sin, double[] a, double[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      double first = a[i];
      a[i] = cos * first + sin * b[i];
      b[i] = cos * b[i] - sin * first;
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
    for (int i = from; i < to; i++) {
      into[at + i - from] = (x[i] - centre) * factor * d[i];
    }
  }

  @Override
  public void eliminate(double[][] rows, int first, int from, int to, double[][] vectors, int at) {
    for (int j = at; j < at + ELIMINATED; j++) {
      double[] v = vectors[j];
      int i = first;
      for (; i < from - 3; i += 4) {
        subtract4(
            v[i],
            rows[i],
            v[i + 1],
            rows[i + 1],
            v[i + 2],
            rows[i + 2],
            v[i + 3],
            rows[i + 3],
            v,
            from,
            to);
      }
      for (; i < from; i++) {
        axpy(-v[i], rows[i], v, from, to);
      }
    }
  }

  @Override
  public void cross(Quad quad, int from, int to, double[] vectors, int at, double[] into) {
    int length = to - from;
    for (int k = 0; k < 4; k++) {
      double[] x = quad.columns[k];
      double centre = quad.centres[k];
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      for (int i = 0; i < length; i++) {
        double value = x[from + i] - centre;
        s0 += value * vectors[at + i];
        s1 += value * vectors[at + length + i];
        s2 += value * vectors[at + 2 * length + i];
      }
      into[k] = s0;
      into[4 + k] = s1;
      into[8 + k] = s2;
    }
  }

  @Override
  public void exp(double[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.exp(x[i]);
    }
  }

  @Override
  public void log(double[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.log(x[i]);
    }
  }
}
