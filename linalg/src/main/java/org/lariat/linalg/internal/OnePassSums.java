package org.lariat.linalg.internal;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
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

  /** The rows of a part that are copied at a time. */
  private static final int CHUNK = 2048;

  /** Limits on the chunks that are copied together, which have no bearing on the sums. */
  private static final double HEAP_FOR_COPIES = 0.1;

  private static final int MOST_AT_ONCE = 32;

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

  /** Likewise for each of some sets of rows, all with positive weights; or else none at all. */
  public List<GramSums> ofEach(List<int[]> parts, Workers workers) {
    int longest = parts.stream().mapToInt(rows -> rows.length).max().orElse(1);
    long bytes = (long) Double.BYTES * Math.min(CHUNK, longest) * columns.length;
    int atOnce =
        (int)
            Vectors.clip(
                HEAP_FOR_COPIES * (double) Runtime.getRuntime().maxMemory() / (double) bytes,
                1,
                MOST_AT_ONCE);
    @Nullable GramSums[] totals = new GramSums[parts.size()];
    for (int from = 0; from < longest; from += CHUNK) {
      for (int first = 0; first < totals.length; first += atOnce) {
        List<int[]> some = parts.subList(first, Math.min(totals.length, first + atOnce));
        if (!addChunks(chunks(some, from), totals, first, workers)) {
          return List.of();
        }
      }
    }
    return Arrays.stream(totals).map(Objects::requireNonNull).toList();
  }

  private static int[][] chunks(List<int[]> parts, int from) {
    return parts.stream()
        .map(
            rows ->
                Arrays.copyOfRange(
                    rows, Math.min(rows.length, from), Math.min(rows.length, from + CHUNK)))
        .toArray(int[][]::new);
  }

  /** Interleaved rows share cache lines, so each column is dealt out to all the chunks in turn. */
  private boolean addChunks(
      int[][] chunks, @Nullable GramSums[] totals, int first, Workers workers) {
    double[][][] copies = new double[chunks.length][columns.length][];
    workers.forEach(
        columns.length,
        j -> {
          for (int k = 0; k < chunks.length; k++) {
            copies[k][j] = Vectors.gather(columns[j], chunks[k]);
          }
        });
    AtomicBoolean sound = new AtomicBoolean(true);
    workers.forEach(
        chunks.length,
        k -> {
          if (chunks[k].length > 0) {
            double[] shares = Vectors.gather(weights.shares(), chunks[k]);
            GramSums earlier = totals[first + k];
            of(copies[k], RowWeights.of(shares), Arrays.stream(shares).sum(), Workers.sequential())
                .ifPresentOrElse(
                    sums -> totals[first + k] = earlier == null ? sums : earlier.add(sums),
                    () -> sound.set(false));
          }
        });
    return sound.get();
  }

  private static Optional<GramSums> of(
      double[][] columns, RowWeights weights, double total, Workers workers) {
    int width = columns.length;
    double[] shares = weights.shares();
    int[] sampled = sample(weights);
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
  private static int[] sample(RowWeights weights) {
    double[] shares = weights.shares();
    int[] rows = new int[SAMPLED_ROWS];
    if (weights.isUniform()) {
      Arrays.setAll(rows, k -> (int) ((k + 0.5) / SAMPLED_ROWS * shares.length));
      return rows;
    }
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
