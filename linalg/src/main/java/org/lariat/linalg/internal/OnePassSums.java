package org.lariat.linalg.internal;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import java.util.Arrays;
import java.util.Optional;
import org.lariat.api.Workers;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The {@link GramSums} of dense [X y] from a single reading, where means, spreads and Xᵀy would
 * each take another. Products are taken about the median of a few rows, and a column of ones tells
 * how far that is from the mean. A median is within a deviation of it, so little cancels.
 */
public final class OnePassSums {
  private static final int SAMPLED_ROWS = 31;

  /** The most that a mean square about the median may be, as a multiple of the variance. */
  private static final double MOST_CANCELLATION = 4;

  /** The rows that are copied at a time, when only some are wanted. */
  private static final int CHUNK = 2048;

  private final double[][] columns;
  private final RowWeights weights;

  /** For rows with these weights. No array is copied. */
  public OnePassSums(DenseMatrix features, double[] response, RowWeights weights) {
    this.weights = weights;
    columns = new double[features.columns() + 1][];
    Arrays.setAll(columns, j -> j < features.columns() ? features.column(j) : response);
  }

  /** The sums of all rows, or nothing if some column needs more care. */
  public Optional<GramSums> ofAll(Workers workers) {
    return of(columns, weights, 1, workers);
  }

  /** Likewise for at least one row, each with a positive weight. */
  public Optional<GramSums> ofRows(int[] rows) {
    Optional<GramSums> total = ofChunk(rows, 0);
    for (int from = CHUNK; from < rows.length && total.isPresent(); from += CHUNK) {
      total = ofChunk(rows, from).map(total.get()::add);
    }
    return total;
  }

  private Optional<GramSums> ofChunk(int[] rows, int from) {
    int[] chosen = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + CHUNK));
    double[][] copy = new double[columns.length][];
    Arrays.setAll(copy, j -> Vectors.gather(columns[j], chosen));
    double[] shares = Vectors.gather(weights.shares(), chosen);
    return of(copy, RowWeights.of(shares), Arrays.stream(shares).sum(), Workers.sequential());
  }

  private static Optional<GramSums> of(
      double[][] columns, RowWeights weights, double total, Workers workers) {
    int width = columns.length;
    double[] shares = weights.shares();
    int[] sampled = sample(shares);
    double[] origins = new double[width];
    Arrays.setAll(origins, j -> median(Vectors.gather(columns[j], sampled)));
    double[][] products = productsAbout(origins, columns, weights, workers);
    double[] shifts = Arrays.copyOf(products[width], width);
    double[] deviations = new double[width];
    double cancellation = 1;
    for (int j = 0; j < width; j++) {
      double square = products[j][j];
      KERNELS.axpy(-shifts[j], shifts, products[j], 0, j + 1);
      deviations[j] = Math.sqrt(products[j][j]);
      if (Moments.squaresSafely(deviations[j])) {
        cancellation = Math.max(cancellation, square / products[j][j]);
      } else if (square != 0 || !isConstant(columns[j], origins[j], shares)) {
        return Optional.empty();
      }
    }
    if (!(cancellation <= MOST_CANCELLATION)) {
      return Optional.empty();
    }
    ColumnSums margins = new ColumnSums(weights.positive(), total, origins, shifts, deviations);
    return Optional.of(
        GramSums.ofCovariances(margins, Arrays.copyOf(products, width), cancellation));
  }

  /** The mean products of the columns less their origins, and in a last row their means. */
  private static double[][] productsAbout(
      double[] origins, double[][] columns, RowWeights weights, Workers workers) {
    double[] shares = weights.shares();
    double[] roots = weights.isUniform() ? null : Arrays.stream(shares).map(Math::sqrt).toArray();
    double[] centres = Arrays.copyOf(origins, origins.length + 1);
    centres[origins.length] = -1;
    ColumnTransform transform =
        new ColumnTransform(centres, Vectors.filled(centres.length, 1), roots, null);
    double[][] products = GramSums.triangle(centres.length);
    new DenseMatrix(shares.length, columns).view(transform, workers).gram(0, products);
    for (int j = 0; roots == null && j < products.length; j++) {
      Vectors.scale(shares[0], products[j], products[j]);
    }
    return products;
  }

  /** Rows at even steps of the cumulative weight. */
  private static int[] sample(double[] shares) {
    int[] rows = new int[SAMPLED_ROWS];
    double passed = 0;
    for (int i = 0, k = 0; k < rows.length; k++) {
      while (passed < (k + 0.5) / SAMPLED_ROWS) {
        passed += shares[i++];
      }
      rows[k] = i - 1;
    }
    return rows;
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  /** A sum of squares of 0 does not show this, since they may have underflowed. */
  private static boolean isConstant(double[] column, double value, double[] shares) {
    for (int i = 0; i < column.length; i++) {
      if (column[i] != value && shares[i] > 0) {
        return false;
      }
    }
    return true;
  }
}
