package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.lariat.linalg.toolkit.Vectors;

/**
 * A Newton step d = M⁻¹p that meets kinks or bounds. Each variable stops at its own, and the others
 * go on for as long as the objective falls. A stop costs one column of M, so many variables leave
 * the support for one solve, where a straight step needs a solve for each.
 */
final class BentStep {
  /** Stops this close, as a share of the way, are one. */
  private static final double TIE = 1 + 1e-14;

  private final double[] pull;
  private final double[] direction;

  /** M times the direction, and M times the whole move so far. */
  private final double[] rate;

  private final double[] relief;
  private final double[] column;
  private final ObjIntConsumer<double[]> columns;
  private double length;
  private boolean bent;

  /**
   * At the start of a step.
   *
   * @param columns writes a column of M
   */
  BentStep(double[] pull, double[] step, int size, ObjIntConsumer<double[]> columns) {
    this.pull = pull;
    this.columns = columns;
    direction = Arrays.copyOf(step, size);
    rate = Arrays.copyOf(pull, size);
    relief = new double[size];
    column = new double[size];
  }

  /**
   * Walks, and returns the rising positions of the variables that have stopped.
   *
   * @param blocked the positions of those that would, which it reorders
   * @param shares by position, the share of the way at which they would
   */
  int[] walk(int[] blocked, double[] shares) {
    int stopped = 0;
    for (int applied = 0; stopped < blocked.length; stopped++) {
      double next = shares[bringNearest(blocked, stopped, shares)];
      if (stopped == 0 || next > length * TIE) {
        for (; applied < stopped; applied++) {
          halt(blocked[applied]);
        }
        if (stopped > 0 && !fallsUpTo(next)) {
          break;
        }
        Vectors.axpy(next - length, rate, relief);
        length = next;
        bent = stopped > 0;
      }
    }
    int[] positions = Arrays.copyOf(blocked, stopped);
    Arrays.sort(positions);
    return positions;
  }

  private static int bringNearest(int[] blocked, int first, double[] shares) {
    for (int b = first + 1; b < blocked.length; b++) {
      if (shares[blocked[b]] < shares[blocked[first]]) {
        int other = blocked[first];
        blocked[first] = blocked[b];
        blocked[b] = other;
      }
    }
    return blocked[first];
  }

  private void halt(int position) {
    columns.accept(column, position);
    Vectors.axpy(-direction[position], column, rate);
    direction[position] = 0;
  }

  private boolean fallsUpTo(double next) {
    double slope = Vectors.dot(direction, pull) - Vectors.dot(direction, relief);
    return slope > (next - length) * Vectors.dot(direction, rate);
  }

  /** The share of the way that the other variables went. */
  double length() {
    return length;
  }

  /** M times the move. */
  double[] relief() {
    return relief;
  }

  /** Whether it went on past a stop, so that the move is no multiple of d. */
  boolean isBent() {
    return bent;
  }
}
