package org.lariat.linalg.internal;

import org.lariat.linalg.toolkit.Vectors;

/**
 * Sums of products, each kept as two doubles, so that terms may cancel by sixteen digits and leave
 * a result that is right to its last. It needs no fused multiply-add, which some processors lack.
 */
public final class ExactSums {
  /** Keeps the leading 26 bits of a number. */
  private static final long HEAD = -1L << 27;

  private final double[] sums;
  private final double[] errors;

  /** Sums that all start at the value of a single one. */
  ExactSums(int length, ExactSums start) {
    sums = Vectors.filled(length, start.sums[0]);
    errors = Vectors.filled(length, start.errors[0]);
  }

  /** A single sum, at 0. */
  public ExactSums() {
    sums = new double[1];
    errors = new double[1];
  }

  /** Adds a·b to a sum: Dekker's product, then Knuth's sum. */
  public void add(int index, double a, double b) {
    double product = a * b;
    double aHead = head(a);
    double bHead = head(b);
    double lost =
        (aHead * bHead - product)
            + aHead * (b - bHead)
            + (a - aHead) * bHead
            + (a - aHead) * (b - bHead);
    double sum = sums[index] + product;
    double added = sum - sums[index];
    errors[index] += (sums[index] - (sum - added)) + (product - added) + lost;
    sums[index] = sum;
  }

  /** One of the sums, rounded. */
  public double get(int index) {
    return sums[index] + errors[index];
  }

  void round(double[] into) {
    Vectors.combine(1, sums, 1, errors, into);
  }

  private static double head(double value) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & HEAD);
  }
}
