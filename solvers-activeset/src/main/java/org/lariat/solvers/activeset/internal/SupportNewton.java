package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The exact method. With the support and its signs fixed the objective is quadratic, so one
 * Cholesky solve gives its minimum. Variables that meet zero or a bound on the way leave; after a
 * full step, the variables that pull hardest enter. The factor is updated for each change and kept
 * from one call to the next.
 */
final class SupportNewton {
  /** A column with a smaller relative pivot depends on the support, and may only enter alone. */
  private static final double DEPENDENT = 1e-10;

  /**
   * The factor is of H with its diagonal raised by this share, which keeps it stable however many
   * columns are dependent. The gradient is updated with the true H, so another step removes the
   * bias.
   */
  private static final double JITTER = 1e-12;

  private static final int MOST_REFINEMENTS = 4;
  private static final int MOST_STALE_REFINEMENTS = 30;
  private static final int LEAST_ADMITTED = 12;

  private final Solver.Context context;
  private final double relativeSlack;
  private final double absoluteSlack;
  private final StaleRidge staleRidge;
  private final Cholesky factor = new Cholesky(32);

  /** The factor's variables, with the sign and the ridge term that each entered with. */
  private int[] support = new int[0];

  private double[] signs = new double[0];
  private double[] ridges = new double[0];
  private boolean[] inside = new boolean[0];
  private double[] diagonal = new double[0];
  private double[] noise = new double[0];
  private double[] pull = new double[0];
  private double[] step = new double[0];
  private double[] shares = new double[0];
  private int[] blocked = new int[0];
  private double[][] columns = new double[0][];

  /** The factor's first variables are at their minimum, which spares half of a solve. */
  private int settled;

  /** Whether the factor has the ridge terms of an earlier λ. */
  private boolean stale;

  SupportNewton(Solver.Context context, double scale) {
    this.context = context;
    // A pull within these is rounding, or costs the gap a twentieth of the tolerance at most.
    relativeSlack = Vectors.clip(context.tolerance() / 20, 2e-14, 1e-9);
    absoluteSlack = 2e-15 * Math.sqrt(scale);
    staleRidge = new StaleRidge(context.tolerance() * scale);
  }

  /** Drops the factor, after the Hessian has changed. */
  void forget() {
    factor.truncate(0);
  }

  /** Follows the variables in keeping only these rising positions. */
  void retain(int[] kept) {
    int count = 0;
    for (int k = 0; k < factor.size(); k++) {
      support[k] = Arrays.binarySearch(kept, support[k]);
      if (support[k] < 0) {
        blocked[count++] = k;
      }
    }
    remove(Arrays.copyOf(blocked, count));
  }

  /** Minimises the model with this Hessian, from the variables' values and their gradient. */
  void minimise(Variables variables, double[][] hessian) {
    adopt(variables, hessian);
    settled = 0;
    double[] origin = variables.x.clone();
    double[] originGradient = variables.gradient.clone();
    boolean moved = true;
    int refinements = 0;
    for (int round = 0; round < 100 + 10 * variables.size() && !context.shouldStop(); round++) {
      double length = newtonStep(variables, hessian);
      moved |= length > 0 && factor.size() > 0;
      if (length < 1) {
        continue;
      }
      settled = isSettled(variables) ? factor.size() : 0;
      if (stale && settled < factor.size() && refinements < MOST_STALE_REFINEMENTS) {
        refinements++;
        staleRidge.charge();
      } else if (settled == factor.size() || ++refinements > MOST_REFINEMENTS) {
        refinements = 0;
        updateOutsiders(variables, hessian, origin, originGradient);
        if (!moved || !admit(variables, hessian)) {
          return;
        }
        moved = false;
      }
    }
    updateOutsiders(variables, hessian, origin, originGradient);
  }

  /** Makes the factor's variables those that are neither zero nor at a bound. */
  private void adopt(Variables variables, double[][] hessian) {
    int size = variables.size();
    if (support.length < size) {
      support = Arrays.copyOf(support, 2 * size);
      signs = Arrays.copyOf(signs, 2 * size);
      ridges = Arrays.copyOf(ridges, 2 * size);
      diagonal = new double[2 * size];
      noise = new double[2 * size];
      pull = new double[2 * size];
      step = new double[2 * size];
      shares = new double[2 * size];
      blocked = new int[2 * size];
      columns = new double[0][];
    }
    reviewRidges(variables);
    inside = new boolean[size];
    int gone = 0;
    for (int k = 0; k < factor.size(); k++) {
      inside[support[k]] = isFree(variables, support[k]);
      signs[k] = Math.copySign(1, variables.x[support[k]]);
      if (!inside[support[k]]) {
        blocked[gone++] = k;
      }
    }
    remove(Arrays.copyOf(blocked, gone));
    int[] arrivals = new int[size];
    int count = 0;
    for (int j = 0; j < size; j++) {
      diagonal[j] = hessian[j][j];
      noise[j] =
          absoluteSlack * Math.sqrt(diagonal[j])
              + (stale ? staleRidge.slack(variables.l2[j], size) : 0);
      if (!inside[j] && isFree(variables, j)) {
        arrivals[count++] = j;
      }
    }
    for (int from = 0; from < count; from += Cholesky.batch()) {
      append(
          variables,
          hessian,
          Arrays.copyOfRange(arrivals, from, Math.min(count, from + Cholesky.batch())),
          false);
    }
  }

  /** Keeps the whole factor through a change of λ, or only the variables whose terms still hold. */
  private void reviewRidges(Variables variables) {
    int size = factor.size();
    int sound = size;
    boolean keeps = true;
    for (int k = size - 1; k >= 0; k--) {
      double ridge = variables.l2[support[k]];
      if (ridges[k] != ridge) {
        sound = k;
        keeps &= staleRidge.keeps(ridges[k], ridge, size);
      }
    }
    stale = keeps && sound < size;
    if (!stale) {
      factor.truncate(sound);
      staleRidge.clear();
    }
  }

  private static boolean isFree(Variables variables, int j) {
    double x = variables.x[j];
    return x != 0 && x > variables.lower[j] && x < variables.upper[j];
  }

  /** Steps towards the minimum on the support, and returns the share of the way that it got. */
  private double newtonStep(Variables variables, double[][] hessian) {
    int size = factor.size();
    double[] x = variables.x;
    Arrays.fill(pull, 0, settled, 0);
    for (int k = settled; k < size; k++) {
      int j = support[k];
      pull[k] = -(variables.gradient[j] + variables.l2[j] * x[j] + variables.l1[j] * signs[k]);
    }
    System.arraycopy(pull, 0, step, 0, size);
    factor.solve(step);
    int count = 0;
    for (int k = 0; k < size; k++) {
      if (isBlocked(variables, k)) {
        shares[k] = Math.min(1, Math.abs((barrier(variables, k) - x[support[k]]) / step[k]));
        blocked[count++] = k;
      }
    }
    if (count == 0) {
      move(variables, 1, pull);
      return 1;
    }
    BentStep bent =
        new BentStep(pull, step, size, (into, k) -> factoredColumn(hessian[support[k]], k, into));
    int[] leaving = bent.walk(Arrays.copyOf(blocked, count), shares);
    for (int k : leaving) {
      x[support[k]] = barrier(variables, k);
      inside[support[k]] = false;
      step[k] = 0;
    }
    move(variables, bent.length(), bent.relief());
    settled = bent.isBent() ? 0 : settled;
    remove(leaving);
    return bent.length();
  }

  /** The factored matrix times the move is known, so the gradient follows without a product. */
  private void move(Variables variables, double length, double[] product) {
    for (int k = 0; k < factor.size(); k++) {
      int j = support[k];
      variables.x[j] += length * step[k];
      variables.gradient[j] += product[k] - (ridges[k] + JITTER * diagonal[j]) * length * step[k];
    }
  }

  /** Writes a column of the matrix that is factored, given that variable's row of H. */
  private void factoredColumn(double[] row, int position, double[] into) {
    for (int k = 0; k < into.length; k++) {
      into[k] = row[support[k]];
    }
    into[position] = into[position] * (1 + JITTER) + ridges[position];
  }

  /** Whether the k-th variable's full step would reach a kink or a bound. Few do. */
  private boolean isBlocked(Variables variables, int k) {
    int j = support[k];
    double reached = variables.x[j] + step[k];
    return ((reached * signs[k] <= 0 && variables.l1[j] > 0)
            || reached <= variables.lower[j]
            || reached >= variables.upper[j])
        && step[k] != 0;
  }

  /** The first kink or bound in the direction of the k-th variable's step. */
  private double barrier(Variables variables, int k) {
    int j = support[k];
    return variables.l1[j] > 0 && signs[k] * step[k] < 0
        ? 0
        : step[k] > 0 ? variables.upper[j] : variables.lower[j];
  }

  private void updateOutsiders(
      Variables variables, double[][] hessian, double[] origin, double[] originGradient) {
    Vectors.combine(1, variables.x, -1, origin, step);
    for (int j = 0; j < origin.length; j++) {
      if (!inside[j]) {
        variables.gradient[j] = originGradient[j] + Vectors.dot(hessian[j], step, 0, origin.length);
      }
    }
  }

  /** How far a variable's residual exceeds what can be neglected. */
  private double excess(Variables variables, int j) {
    return diagonal[j] > 0
        ? Math.abs(variables.residual(j)) - relativeSlack * variables.l1[j] - noise[j]
        : 0;
  }

  private boolean isSettled(Variables variables) {
    for (int k = 0; k < factor.size(); k++) {
      if (excess(variables, support[k]) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Lets the strongest violators in, and returns whether there were any. */
  private boolean admit(Variables variables, double[][] hessian) {
    long[] ranked = new long[variables.size() - factor.size()];
    int count = 0;
    for (int j = 0; j < variables.size(); j++) {
      double excess = inside[j] ? 0 : excess(variables, j);
      if (excess > 0) {
        // Positive floats sort as their bits do.
        ranked[count++] = (long) Float.floatToIntBits((float) (excess / noise[j])) << 32 | j;
      }
    }
    Arrays.sort(ranked, 0, count);
    int[] strongest = new int[Math.min(count, Math.max(LEAST_ADMITTED, factor.size() / 4))];
    for (int k = 0; k < strongest.length; k++) {
      strongest[k] = (int) ranked[count - 1 - k];
    }
    append(variables, hessian, strongest, true);
    return count > 0;
  }

  /**
   * Adds variables to the factor, in one pass over it.
   *
   * @param selective whether to leave out a dependent variable, unless it is first: then it is
   *     alone
   */
  private void append(Variables variables, double[][] hessian, int[] arrivals, boolean selective) {
    int before = factor.size();
    if (columns.length < arrivals.length) {
      columns = new double[2 * arrivals.length][support.length];
    }
    for (int a = 0; a < arrivals.length; a++) {
      double[] row = hessian[arrivals[a]];
      double[] column = columns[a];
      for (int k = 0; k < before; k++) {
        column[k] = row[support[k]];
      }
    }
    factor.solveTransposed(columns, arrivals.length);
    for (int a = 0; a < arrivals.length; a++) {
      int j = arrivals[a];
      int size = factor.size();
      // The columns of those just added are the first in the array, in order.
      double[] column = columns[a];
      columns[a] = columns[size - before];
      columns[size - before] = column;
      for (int k = before; k < size; k++) {
        column[k] =
            (hessian[j][support[k]] - Vectors.dot(columns[k - before], column, 0, k))
                / factor.get(k, k);
      }
      boolean dependent =
          factor.appendSolved(column, hessian[j][j] * (1 + JITTER) + variables.l2[j]) < DEPENDENT
              && selective;
      if (dependent && a > 0) {
        factor.truncate(size);
        continue;
      }
      support[size] = j;
      signs[size] =
          variables.x[j] == 0 ? -Math.signum(variables.residual(j)) : Math.signum(variables.x[j]);
      ridges[size] = variables.l2[j];
      inside[j] = true;
      if (dependent) {
        return;
      }
    }
  }

  /** Takes the variables at these rising positions out of the factor. */
  private void remove(int[] positions) {
    int size = factor.size();
    factor.remove(positions);
    for (int r = positions.length - 1; r >= 0; r--) {
      int k = positions[r];
      settled -= k < settled ? 1 : 0;
      size--;
      System.arraycopy(support, k + 1, support, k, size - k);
      System.arraycopy(signs, k + 1, signs, k, size - k);
      System.arraycopy(ridges, k + 1, ridges, k, size - k);
    }
  }
}
