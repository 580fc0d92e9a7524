package org.lariat.solvers.barrier.internal;

import org.lariat.api.oracle.Columns;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Minimises a {@link Primal} over a point's support, keeping its signs: it steps towards the exact
 * solution, and drops any coefficient that reaches zero on the way. The factor is kept from one
 * centre to the next, since the supports differ little.
 */
final class Refit {
  /** Two steps after the first remove its rounding error from both β and v. */
  private static final int FULL_STEPS = 3;

  /** A column this close to the span of the others, in squared sine, counts as dependent. */
  private static final double DEPENDENT = 1e-11;

  private final Primal primal;
  private final Work work;
  private final Columns.Accumulator accumulator;
  private final Cholesky factor;
  private final int[] members;
  private final boolean[] isMember;
  private final double[] step;
  private final double[] zeros;

  Refit(Primal primal, Work work) {
    this.primal = primal;
    this.work = work;
    Columns x = primal.x();
    accumulator = x.accumulator();
    members = new int[(int) Math.min(x.columns(), 2L * x.rows() + 200)];
    factor = new Cholesky(Math.min(members.length, 64));
    isMember = new boolean[x.columns()];
    step = new double[members.length];
    zeros = new double[x.rows()];
  }

  /** Improves β in place and writes v = Xβ − y, or does neither if the support is too large. */
  boolean improve(double[] beta, double[] v) {
    if (!adopt(beta)) {
      return false;
    }
    work.apply(primal.x(), beta, v);
    Vectors.axpy(-1, primal.y(), v);
    accumulator.set(v);
    for (int full = 0; full < FULL_STEPS && !work.shouldStop(); ) {
      full += descend(beta) ? 1 : 0;
    }
    accumulator.get(v);
    return true;
  }

  private boolean adopt(double[] beta) {
    int count = 0;
    for (double value : beta) {
      count += value == 0 ? 0 : 1;
    }
    if (count > members.length) {
      return false;
    }
    for (int k = factor.size() - 1; k >= 0; k--) {
      if (beta[members[k]] == 0) {
        drop(k);
      }
    }
    for (int j = 0; j < beta.length && !work.shouldStop(); j++) {
      while (beta[j] != 0 && !isMember[j] && !append(j)) {
        exchange(j, beta);
      }
    }
    return !work.shouldStop();
  }

  /** Adds a column unless it depends on the members. Its products with them stay in the step. */
  private boolean append(int j) {
    int size = factor.size();
    accumulator.set(zeros);
    accumulator.add(j, 1);
    for (int k = 0; k < size; k++) {
      step[k] = accumulator.dot(members[k]);
    }
    members[size] = j;
    isMember[j] = factor.append(step, primal.x().squaredNorm(j) + primal.ridge()[j]) > DEPENDENT;
    factor.truncate(isMember[j] ? size + 1 : size);
    return isMember[j];
  }

  /**
   * With xⱼ = Σaₖxₖ, weight can pass between j and the members and leave Xβ as it is. It passes the
   * way that lowers the penalty, until a coefficient is zero.
   */
  private void exchange(int j, double[] beta) {
    factor.solve(step);
    double slope = -Math.copySign(primal.lasso()[j], beta[j]);
    for (int k = 0; k < factor.size(); k++) {
      slope += step[k] * Math.copySign(primal.lasso()[members[k]], beta[members[k]]);
    }
    double way =
        Math.abs(slope) <= DEPENDENT * primal.lasso()[j]
            ? Math.signum(beta[j])
            : -Math.signum(slope);
    Vectors.scale(way, step, step);
    double length = way * beta[j] > 0 ? Math.abs(beta[j]) : Double.MAX_VALUE;
    int blocking = firstToVanish(beta, length);
    // With nothing in the way the slope was rounding, and j itself goes.
    length = blocking < 0 ? way * beta[j] : distanceToZero(beta, blocking);
    move(beta, length, blocking);
    beta[j] = blocking < 0 ? 0 : beta[j] - way * length;
  }

  /** One Newton step. It gives false if a coefficient reached zero and cut it short. */
  private boolean descend(double[] beta) {
    int size = factor.size();
    for (int k = 0; k < size; k++) {
      int j = members[k];
      step[k] =
          -accumulator.dot(j)
              - primal.ridge()[j] * beta[j]
              - Math.copySign(primal.lasso()[j], beta[j]);
    }
    factor.solve(step);
    int blocking = firstToVanish(beta, 1);
    double length = blocking < 0 ? 1 : distanceToZero(beta, blocking);
    for (int k = 0; k < size; k++) {
      accumulator.add(members[k], length * step[k]);
    }
    move(beta, length, blocking);
    return blocking < 0;
  }

  /** The position of the first penalised member to reach zero within a length of step, or −1. */
  private int firstToVanish(double[] beta, double length) {
    int first = -1;
    double nearest = length;
    for (int k = 0; k < factor.size(); k++) {
      double distance = distanceToZero(beta, k);
      if (primal.lasso()[members[k]] > 0 && distance >= 0 && distance <= nearest) {
        nearest = distance;
        first = k;
      }
    }
    return first;
  }

  private double distanceToZero(double[] beta, int position) {
    return -beta[members[position]] / step[position];
  }

  private void move(double[] beta, double length, int blocking) {
    for (int k = 0; k < factor.size(); k++) {
      beta[members[k]] += length * step[k];
    }
    if (blocking >= 0) {
      beta[members[blocking]] = 0;
      drop(blocking);
    }
  }

  private void drop(int position) {
    isMember[members[position]] = false;
    factor.remove(position);
    System.arraycopy(members, position + 1, members, position, factor.size() - position);
  }
}
