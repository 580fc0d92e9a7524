package org.lariat.problems.internal.model;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lariat.api.SparseVector;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.toolkit.Vectors;

/** How exactly a design's products are known, and so what a gap must allow for. */
final class Precision {
  /** The relative rounding in a sum, against the size of its terms. */
  static final double ROUNDING = 2 * Math.ulp(1.0);

  /** The squares of a column with a smaller spread can underflow. */
  static final double LEAST_SPREAD = 1e-140;

  /** A penalty is faint if its slope is below this share of the most that a gradient could be. */
  private static final double FAINT = 1e-6;

  final Source source;
  final Discrepancy discrepancy;

  /** The mean size of an offset that the loss adds to Ax. */
  final double offset;

  /** Each column's root mean square, over the rows that count. */
  private final double[] spreads;

  /** The mean that was taken off each column, in the same units. */
  private final double[] levels;

  private final double largestSpread;

  /**
   * Where the columns come from.
   *
   * @param error the relative error in each entry of the Gram matrix that they stand for, or 0
   * @param isFinal whether the rows are out of reach, so that columns which the Gram matrix cannot
   *     tell from dependent ones must count as dependent
   */
  record Source(double error, boolean isFinal) {
    static final Source ROWS = new Source(0, false);
  }

  /** For the data's own rows. */
  Precision(double[] spreads, double[] levels, double offset) {
    this(spreads, levels, offset, Source.ROWS, Discrepancy.NONE);
  }

  private Precision(
      double[] spreads, double[] levels, double offset, Source source, Discrepancy discrepancy) {
    this.discrepancy = discrepancy;
    this.levels = levels;
    this.offset = offset;
    this.spreads = spreads;
    this.source = source;
    largestSpread = Vectors.maxAbs(spreads);
  }

  Precision from(Source other) {
    return new Precision(spreads, levels, offset, other, discrepancy);
  }

  Precision with(Discrepancy other) {
    return new Precision(spreads, levels, offset, source, other);
  }

  double spread(int j) {
    return spreads[j];
  }

  double level(int j) {
    return levels[j];
  }

  Precision select(int[] variables) {
    return new Precision(
        Vectors.gather(spreads, variables),
        Vectors.gather(levels, variables),
        offset,
        source,
        discrepancy);
  }

  boolean underflows(int j) {
    return spreads[j] > 0 && spreads[j] < LEAST_SPREAD;
  }

  /** The root mean square of the terms that make up Ax, over some of the variables. */
  double terms(Design design, SparseVector x, IntPredicate counted) {
    double squares = 0;
    for (int k = 0; k < x.count(); k++) {
      int j = x.index(k);
      double term = counted.test(j) ? x.value(k) * (spreads[j] + design.cancelled(j)) : 0;
      squares += term * term;
    }
    return Math.sqrt(squares);
  }

  /** Half a unit in the last place of what the columns' means add to the intercept. */
  double interceptError(SparseVector x) {
    double shift = 0;
    for (int k = 0; k < x.count(); k++) {
      shift += x.value(k) * levels[x.index(k)];
    }
    return Math.abs(shift) * ROUNDING / 4;
  }

  /** The error in aⱼ·u, for a u of this size: √n·‖u‖. */
  double noise(Design design, int j, double size) {
    return (ROUNDING + source.error()) * (spreads[j] + design.cancelled(j)) * size;
  }

  /**
   * The penalised variables whose penalty is so slight, for their column's size, that rounding in
   * their gradient matters beside it.
   *
   * @param size √n times the norm of the terms that make up u
   * @param scale the loss's
   */
  int[] faint(ElasticNetPenalty penalty, PenaltyShape shape, double size, double scale) {
    double limit = FAINT * size;
    if (penalty.isZero() || penalty.strength(shape.leastWeight, scale) >= limit * largestSpread) {
      return new int[0];
    }
    return IntStream.range(0, spreads.length)
        .filter(
            j ->
                shape.weights[j] > 0
                    && penalty.strength(shape.weights[j], scale) < limit * spreads[j])
        .toArray();
  }
}
