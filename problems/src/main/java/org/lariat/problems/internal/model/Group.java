package org.lariat.problems.internal.model;

import org.lariat.api.SparseVector;
import org.lariat.linalg.toolkit.BoxedNorm;
import org.lariat.linalg.toolkit.Vectors;

/** The calculus of l1·‖x‖₂ + l2·‖x‖²/2 on a box around 0, for one group of variables. */
final class Group {
  final int[] members;

  /** The members' entries of whichever vector was last loaded. */
  private final double[] entries;

  private final double[] lower;
  private final double[] upper;
  private final double[] shrunk;

  Group(int[] members, double[] lower, double[] upper) {
    this.members = members;
    this.lower = lower;
    this.upper = upper;
    entries = new double[members.length];
    shrunk = new double[members.length];
  }

  Group load(double[] x) {
    for (int k = 0; k < members.length; k++) {
      entries[k] = x[members[k]];
    }
    return this;
  }

  Group load(SparseVector x, double factor) {
    for (int k = 0; k < members.length; k++) {
      entries[k] = factor * x.get(members[k]);
    }
    return this;
  }

  double norm() {
    return Vectors.norm(entries);
  }

  /** The norm of the entries in whose direction the box extends further than {@code room}. */
  double normWithRoom(double room) {
    double sum = 0;
    for (int k = 0; k < entries.length; k++) {
      sum += (entries[k] > 0 ? upper[k] : -lower[k]) > room ? entries[k] * entries[k] : 0;
    }
    return Math.sqrt(sum);
  }

  /** The loaded pull over the penalty's slope at x, on the members that no bound holds. */
  double overshoot(SparseVector x, double l1, double l2) {
    double pull = 0;
    double free = 0;
    double whole = 0;
    for (int k = 0; k < members.length; k++) {
      double value = x.get(members[k]);
      boolean held = value == (entries[k] > 0 ? upper[k] : lower[k]);
      pull += held ? 0 : entries[k] * entries[k];
      free += held ? 0 : value * value;
      whole += value * value;
    }
    double slope = whole == 0 ? l1 : Math.sqrt(free) * (l1 / Math.sqrt(whole) + l2);
    return l1 > 0 && slope > 0 ? Math.sqrt(pull) / slope : 0;
  }

  void prox(double l1, double l2, double[] into) {
    BoxedNorm.shrink(entries, entries.length, l1, 1 + l2, lower, upper, shrunk);
    for (int k = 0; k < members.length; k++) {
      into[members[k]] = shrunk[k];
    }
  }

  double conjugate(double l1, double l2) {
    if (l2 == 0 && normWithRoom(Double.MAX_VALUE) > l1) {
      return Double.POSITIVE_INFINITY;
    }
    BoxedNorm.shrink(entries, entries.length, l1, l2, lower, upper, shrunk);
    double norm = Vectors.norm(shrunk);
    return Math.max(0, Vectors.dot(entries, shrunk) - l1 * norm - l2 * norm * norm / 2);
  }
}
