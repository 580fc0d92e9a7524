package org.lariat.problems.internal.svm;

import java.util.Arrays;
import java.util.List;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.linalg.toolkit.Vectors;

/**
 * λ‖x‖²/2 on the leading variables; any that follow are free.
 *
 * @param lambda λ
 * @param penalised how many variables it applies to
 */
record Ridge(double lambda, int penalised) implements ElasticNet {
  @Override
  public double l1(int j) {
    return 0;
  }

  @Override
  public double l2(int j) {
    return j < penalised ? lambda : 0;
  }

  @Override
  public double lower(int j) {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public double upper(int j) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public List<int[]> groups() {
    return List.of();
  }

  @Override
  public double value(double[] x) {
    return lambda * squares(x) / 2;
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    for (int j = 0; j < x.length; j++) {
      into[j] = x[j] / (1 + step * l2(j));
    }
  }

  @Override
  public double subgradient(double[] x, double[] into) {
    Vectors.scale(lambda, x, into);
    Arrays.fill(into, penalised, into.length, 0);
    return value(x);
  }

  @Override
  public double conjugate(double[] u) {
    return dualGauge(u) > 0 ? Double.POSITIVE_INFINITY : squares(u) / (2 * lambda);
  }

  @Override
  public double dualGauge(double[] u) {
    return Arrays.stream(u, penalised, u.length).allMatch(entry -> entry == 0)
        ? 0
        : Double.POSITIVE_INFINITY;
  }

  /** The squared norm of the penalised entries. */
  double squares(double[] x) {
    return Vectors.dot(x, x, 0, penalised);
  }
}
