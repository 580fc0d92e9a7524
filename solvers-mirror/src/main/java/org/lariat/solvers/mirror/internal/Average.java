package org.lariat.solvers.mirror.internal;

import org.lariat.linalg.toolkit.Vectors;

/** A running weighted mean of vectors. */
final class Average {
  final double[] mean;
  private double total;

  /** The mean is this vector until something with weight is added. */
  Average(double[] initial) {
    mean = initial.clone();
  }

  void add(double weight, double[] vector) {
    total += weight;
    if (weight > 0) {
      Vectors.combine(1 - weight / total, mean, weight / total, vector, mean);
    }
  }
}
