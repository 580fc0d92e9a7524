package org.lariat.linalg.internal;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lariat.api.Workers;
import org.lariat.linalg.toolkit.Vectors;

/**
 * All that least squares needs of some rows: their {@link ColumnSums} and the correlations of their
 * columns. Each block of rows is centred on its own means before anything is multiplied, and blocks
 * merge by C = (w₁C₁ + w₂C₂)/w + (w₁w₂/w²)δδᵀ, where δ is the difference of their means.
 */
public final class GramSums implements Serializable {
  private static final long serialVersionUID = 1;

  /** The rounding in a correlation of one block, and what each merge can add to it. */
  private static final double BLOCK_ROUNDING = 1e-14;

  private static final double MERGE_ROUNDING = 2 * Math.ulp(1.0);

  /** The lower triangle. A constant column has zeros, even on the diagonal. */
  private final double[][] correlations;

  private ColumnSums margins;
  private double rounding;

  private GramSums(ColumnSums margins, double[][] correlations, double rounding) {
    this.margins = margins;
    this.correlations = correlations;
    this.rounding = rounding;
  }

  /** The sums of at least one row, each with a positive weight. */
  public static GramSums of(Storage matrix, double[] weights) {
    ColumnSums margins = ColumnSums.of(matrix, weights);
    double[] factors = margins.inverseDeviations();
    double[] roots = Arrays.stream(RowWeights.of(weights).shares()).map(Math::sqrt).toArray();
    double[][] products = triangle(factors.length);
    matrix
        .view(new ColumnTransform(margins.origins(), factors, roots, null), Workers.sequential())
        .gram(0, products);
    double[] shifts = new double[factors.length];
    for (int j = 0; j < shifts.length; j++) {
      shifts[j] = margins.shift(j) * factors[j];
      KERNELS.axpy(-shifts[j], shifts, products[j], 0, j + 1);
    }
    return new GramSums(margins, products, BLOCK_ROUNDING);
  }

  /**
   * Takes over a lower triangle of covariances.
   *
   * @param cancellation how many times larger the terms behind a variance were, at most
   */
  static GramSums ofCovariances(ColumnSums margins, double[][] lower, double cancellation) {
    double[] factors = margins.inverseDeviations();
    for (int j = 0; j < lower.length; j++) {
      Vectors.multiply(lower[j], factors, lower[j]);
      Vectors.scale(factors[j], lower[j], lower[j]);
    }
    return new GramSums(margins, lower, cancellation * BLOCK_ROUNDING);
  }

  /** Adds up all parts but one, if there is such a one: taking it from the total would cancel. */
  public static GramSums allBut(List<GramSums> parts, int excluded) {
    List<GramSums> kept =
        IntStream.range(0, parts.size()).filter(k -> k != excluded).mapToObj(parts::get).toList();
    GramSums total = kept.get(0).copy();
    kept.subList(1, kept.size()).forEach(total::add);
    return total;
  }

  /** The size of the sums of this many columns. */
  public static long bytes(int columns) {
    return Double.BYTES * (columns + 3L) * (columns + 3L) / 2;
  }

  /** A lower triangle of zeros. */
  static double[][] triangle(int size) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, j -> new double[j + 1]);
    return rows;
  }

  /** Sums that can change without changing these. */
  public GramSums copy() {
    return new GramSums(
        margins,
        Arrays.stream(correlations).map(double[]::clone).toArray(double[][]::new),
        rounding);
  }

  /** Takes in other rows, and returns these sums. */
  public GramSums add(GramSums other) {
    ColumnSums merged = margins.plus(other.margins);
    double ownRoot = Math.sqrt(margins.weight() / merged.weight());
    double otherRoot = Math.sqrt(other.margins.weight() / merged.weight());
    double[] factors = merged.inverseDeviations();
    double[] own = new double[factors.length];
    double[] theirs = new double[factors.length];
    double[] apart = new double[factors.length];
    for (int j = 0; j < factors.length; j++) {
      own[j] = ownRoot * margins.deviation(j) * factors[j];
      theirs[j] = otherRoot * other.margins.deviation(j) * factors[j];
      apart[j] = ownRoot * otherRoot * margins.distanceTo(other.margins, j) * factors[j];
      mix(correlations[j], other.correlations[j], own, theirs, apart);
    }
    margins = merged;
    rounding = Math.max(rounding, other.rounding) + MERGE_ROUNDING;
    return this;
  }

  private static void mix(
      double[] row, double[] other, double[] own, double[] theirs, double[] apart) {
    double a = own[row.length - 1];
    double b = theirs[row.length - 1];
    double c = apart[row.length - 1];
    for (int k = 0; k < row.length; k++) {
      row[k] = a * own[k] * row[k] + b * theirs[k] * other[k] + c * apart[k];
    }
  }

  /** The most that rounding has changed a correlation by. */
  public double rounding() {
    return rounding;
  }

  /** The count, weight, means and deviations. */
  public ColumnSums margins() {
    return margins;
  }

  /**
   * The weighted variance of Σₖ {@code values[k]}·(column {@code columns[k]}), for rising columns.
   */
  public double variance(int[] columns, double[] values) {
    double[] scaled = new double[correlations.length];
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      int j = columns[k];
      scaled[j] = values[k] * margins.deviation(j);
      double earlier = KERNELS.dot(correlations[j], scaled, 0, j);
      sum += scaled[j] * (2 * earlier + correlations[j][j] * scaled[j]);
    }
    return Math.max(0, sum);
  }

  /**
   * The lower triangle of the mean products of some rising columns, each times its factor.
   *
   * @param centred whether those are the products about the means, or about zero
   */
  public double[][] products(int[] columns, double[] factors, boolean centred) {
    double[] spreads = new double[columns.length];
    double[] means = new double[columns.length];
    double[][] products = triangle(columns.length);
    for (int j = 0; j < columns.length; j++) {
      double[] row = correlations[columns[j]];
      spreads[j] = factors[j] * margins.deviation(columns[j]);
      means[j] = centred ? 0 : factors[j] * margins.mean(columns[j]);
      for (int k = 0; k <= j; k++) {
        products[j][k] = spreads[j] * spreads[k] * row[columns[k]] + means[j] * means[k];
      }
    }
    return products;
  }

  /** Those of some rising columns that the rest explain to within this share of their size. */
  public int[] dependent(int[] columns, boolean centred, double share) {
    IntToDoubleFunction size = j -> Math.hypot(margins.deviation(j), centred ? 0 : margins.mean(j));
    int[] sized =
        Arrays.stream(columns).filter(j -> size.applyAsDouble(j) >= Double.MIN_NORMAL).toArray();
    double[] factors = Arrays.stream(sized).mapToDouble(j -> 1 / size.applyAsDouble(j)).toArray();
    PivotedCholesky factor = new PivotedCholesky(products(sized, factors, centred), share * share);
    return Arrays.stream(factor.dropped()).map(k -> sized[k]).sorted().toArray();
  }

  /**
   * At most one more row than there are columns, whose mean products are those of the real rows.
   *
   * @param centred whether those are the products about the means, or about zero
   */
  public StandIn standIn(boolean centred) {
    PivotedCholesky factor = new PivotedCholesky(correlations, rounding);
    int rows = factor.rank() + 1;
    double root = Math.sqrt(rows);
    double[][] columns = new double[correlations.length][];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = Arrays.copyOf(factor.row(j), rows);
      Vectors.scale(root * margins.deviation(j), columns[j], columns[j]);
      columns[j][rows - 1] = centred ? 0 : root * margins.mean(j);
    }
    return new StandIn(columns, rounding + factor.remainder());
  }

  /**
   * A few rows in the place of many.
   *
   * @param columns the rows, column by column
   * @param error the error in a mean product of two columns, relative to their root mean squares
   */
  public record StandIn(double[][] columns, double error) {}
}
