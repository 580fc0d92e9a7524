package org.lariat.problems.internal.svm;

import org.lariat.api.oracle.Subdifferentiable;

/**
 * The mean of max(0, 1 − yᵢηᵢ).
 *
 * @param labels y, each 1 or −1
 */
record MeanHinge(double[] labels) implements Subdifferentiable {
  @Override
  public double value(double[] eta) {
    double sum = 0;
    for (int i = 0; i < eta.length; i++) {
      sum += Math.max(0, 1 - labels[i] * eta[i]);
    }
    return sum / eta.length;
  }

  @Override
  public double subgradient(double[] eta, double[] into) {
    for (int i = 0; i < eta.length; i++) {
      into[i] = slope(i, eta[i]) / eta.length;
    }
    return value(eta);
  }

  /** A subgradient of one row's term. */
  double slope(int row, double eta) {
    return labels[row] * eta < 1 ? -labels[row] : 0;
  }
}
