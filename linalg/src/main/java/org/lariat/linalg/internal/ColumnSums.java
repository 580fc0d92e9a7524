package org.lariat.linalg.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.lariat.api.Workers;

/**
 * The weighted mean and deviation of each column of some rows, in a form that merges with those of
 * other rows (Chan, Golub and LeVeque's update). Nothing is ever squared in the data's own units,
 * so no scale overflows, and a constant column keeps a deviation of exactly 0. Immutable.
 */
public final class ColumnSums implements Serializable {
  private static final long serialVersionUID = 1;

  private final long rows;
  private final double weight;

  /** A mean is origin + shift. The second number keeps the digits that a large mean would lose. */
  private final double[] origins;

  private final double[] shifts;
  private final double[] deviations;

  ColumnSums(long rows, double weight, double[] origins, double[] shifts, double[] deviations) {
    this.rows = rows;
    this.weight = weight;
    this.origins = origins;
    this.shifts = shifts;
    this.deviations = deviations;
  }

  /** The sums of at least one row, each with a positive weight. */
  public static ColumnSums of(Storage matrix, double[] weights) {
    RowWeights shares = RowWeights.of(weights);
    Moments moments = matrix.moments(shares, true, Workers.sequential());
    double[] shifts = new double[matrix.columns()];
    double[] varies = new double[shifts.length];
    Arrays.setAll(varies, j -> Math.signum(moments.deviations()[j]));
    matrix
        .view(new ColumnTransform(moments.means(), varies, null, null), Workers.sequential())
        .adjoint(shares.shares(), shifts);
    double[] deviations = moments.deviations();
    for (int j = 0; j < shifts.length; j++) {
      // The deviation was measured from the origin, which is the mean only to within rounding.
      double ratio = deviations[j] > 0 ? shifts[j] / deviations[j] : 0;
      deviations[j] *= Math.sqrt(Math.max(Math.ulp(1.0), 1 - ratio * ratio));
    }
    return new ColumnSums(
        weights.length, Arrays.stream(weights).sum(), moments.means(), shifts, deviations);
  }

  /** The sums of these rows and others. */
  public ColumnSums plus(ColumnSums other) {
    if (other.weight > weight) {
      return other.plus(this);
    }
    double total = weight + other.weight;
    double share = other.weight / total;
    double ownRoot = Math.sqrt(weight / total);
    double otherRoot = Math.sqrt(share);
    int width = columns();
    ColumnSums sum =
        new ColumnSums(
            rows + other.rows, total, new double[width], new double[width], new double[width]);
    for (int j = 0; j < width; j++) {
      double distance = distanceTo(other, j);
      double shift = shifts[j] + share * distance;
      sum.origins[j] = origins[j] + shift;
      sum.shifts[j] = shift - (sum.origins[j] - origins[j]);
      sum.deviations[j] =
          length(
              ownRoot * deviations[j],
              otherRoot * other.deviations[j],
              ownRoot * otherRoot * Math.abs(distance));
    }
    return sum;
  }

  /** The number of rows. */
  public long rows() {
    return rows;
  }

  /** The number of columns. */
  public int columns() {
    return origins.length;
  }

  /** The total weight. */
  public double weight() {
    return weight;
  }

  /** A column's mean. */
  public double mean(int column) {
    return origins[column] + shifts[column];
  }

  /** A column's standard deviation, with the total weight as divisor. */
  public double deviation(int column) {
    return deviations[column];
  }

  /** The moments of the first columns, unless some column is neither constant nor ordinary. */
  public Optional<Moments> moments(int count, boolean centre) {
    Moments moments = new Moments(count);
    for (int j = 0; j < count; j++) {
      double mean = mean(j);
      double variance = deviations[j] * deviations[j] + (centre ? 0 : mean * mean);
      boolean constant = deviations[j] == 0 && (centre || mean == 0);
      if (!moments.trySet(j, centre ? mean : 0, variance) && !constant) {
        return Optional.empty();
      }
    }
    return Optional.of(moments);
  }

  /** The other rows' mean less these rows'. */
  double distanceTo(ColumnSums other, int column) {
    return (other.origins[column] - origins[column]) + (other.shifts[column] - shifts[column]);
  }

  /** What the mean is, beyond the nearest number to it. */
  double shift(int column) {
    return shifts[column];
  }

  double[] origins() {
    return origins;
  }

  /** 1 over each deviation, or 0 for a constant column. */
  double[] inverseDeviations() {
    return Arrays.stream(deviations)
        .map(value -> value < Double.MIN_NORMAL ? 0 : 1 / value)
        .toArray();
  }

  private static double length(double a, double b, double c) {
    double largest = Math.max(a, Math.max(b, c));
    if (largest == 0) {
      return 0;
    }
    double x = a / largest;
    double y = b / largest;
    double z = c / largest;
    return largest * Math.sqrt(x * x + y * y + z * z);
  }
}
