package org.lariat.linalg.internal.kernel;

/** The kernels in plain Java. Sums are split so that additions overlap. */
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
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += (x[i] - centre) * d[i] * v[i];
    }
    return sum;
  }

  @Override
  public void columnAxpy(double factor, double[] x, double centre, double[] d, double[] v) {
    for (int i = 0; i < x.length; i++) {
      v[i] += factor * (x[i] - centre) * d[i];
    }
  }

  @Override
  public double weightedSquares(double[] x, double centre, double[] w) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += w[i] * (x[i] - centre) * (x[i] - centre);
    }
    return sum;
  }

  @Override
  public void dot4(Quad quad, double[] v, int from, int to) {
    double[][] x = quad.columns;
    double[] centres = quad.centres;
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = from; i < to; i++) {
      s0 += (x[0][i] - centres[0]) * v[i];
      s1 += (x[1][i] - centres[1]) * v[i];
      s2 += (x[2][i] - centres[2]) * v[i];
      s3 += (x[3][i] - centres[3]) * v[i];
    }
    quad.values[0] = s0;
    quad.values[1] = s1;
    quad.values[2] = s2;
    quad.values[3] = s3;
  }

  @Override
  public void axpy4(Quad quad, double[] v, int from, int to) {
    for (int q = 0; q < 4; q++) {
      double[] x = quad.columns[q];
      double centre = quad.centres[q];
      double factor = quad.values[q];
      for (int i = from; i < to; i++) {
        v[i] += factor * (x[i] - centre);
      }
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
      for (int i = first; i < from; i++) {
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
