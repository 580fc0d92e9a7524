package org.lariat.linalg.internal;

/**
 * The weighted mean and standard deviation (divisor n) of each column. A deviation is exactly 0 if
 * and only if the column is constant on the rows that count, whatever its scale.
 */
public final class Moments {
  /** Outside this range, or this near the mean, a sum of squares cannot be trusted. */
  private static final double SMALLEST = 1e-140;

  private static final double LARGEST = 1e140;
  private static final double SHARE_OF_MEAN = 1e-7;

  private final double[] means;
  private final double[] deviations;

  Moments(int columns) {
    means = new double[columns];
    deviations = new double[columns];
  }

  /** The means, not a copy. */
  public double[] means() {
    return means;
  }

  /** The deviations, not a copy. */
  public double[] deviations() {
    return deviations;
  }

  /** Records a quickly computed result, or returns false if it calls for {@link #setCarefully}. */
  boolean trySet(int column, double mean, double variance) {
    means[column] = mean;
    deviations[column] = Math.sqrt(variance);
    return isOrdinary(column);
  }

  /** Whether plain sums of squares about the column's mean are accurate. */
  boolean isOrdinary(int column) {
    double deviation = deviations[column];
    return squaresSafely(deviation) && deviation > SHARE_OF_MEAN * Math.abs(means[column]);
  }

  /** Whether numbers of this size neither overflow nor underflow in a sum of squares. */
  static boolean squaresSafely(double size) {
    return size > SMALLEST && size < LARGEST;
  }

  /** The slow way, measured from one of the values in units of a power of two near the largest. */
  void setCarefully(int column, double[] values, double[] weights, boolean centre) {
    double largest = 0;
    double origin = 0;
    for (int i = 0; i < values.length; i++) {
      if (weights[i] > 0) {
        largest = Math.max(largest, Math.abs(values[i]));
        origin = centre ? values[i] : 0;
      }
    }
    double unit = Math.scalb(1.0, Math.getExponent(largest));
    double shift = 0;
    for (int i = 0; centre && i < values.length; i++) {
      shift += weights[i] > 0 ? weights[i] * (values[i] / unit - origin / unit) : 0;
    }
    double variance = 0;
    for (int i = 0; i < values.length; i++) {
      double distance = values[i] / unit - origin / unit - shift;
      variance += weights[i] > 0 ? weights[i] * distance * distance : 0;
    }
    means[column] = origin + shift * unit;
    deviations[column] = Math.sqrt(variance) * unit;
  }
}
