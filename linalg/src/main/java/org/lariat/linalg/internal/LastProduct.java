package org.lariat.linalg.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The last Ax that a design or any selection from it computed. A solver and the certificate ask for
 * the same one in turn, so on tall data this saves a pass over X at each λ.
 */
final class LastProduct {
  /** Entries read for each row, below which a copy would be no small part of the cost. */
  private static final int LEAST_ENTRIES_PER_ROW = 8;

  /** The terms are in rising order of the whole design's columns. No array changes. */
  private static final class Product {
    private final int[] columns;
    private final double[] values;
    private final double[] result;

    Product(int[] columns, double[] values, double[] result) {
      this.columns = columns;
      this.values = values;
      this.result = result;
    }
  }

  private final AtomicReference<@Nullable Product> last;

  /** Which of the whole design's columns each one is; null for that design itself. */
  private final int @Nullable [] origins;

  LastProduct() {
    this(new AtomicReference<>(), null);
  }

  private LastProduct(AtomicReference<@Nullable Product> last, int @Nullable [] origins) {
    this.last = last;
    this.origins = origins;
  }

  /** The same memory, for a selection. */
  LastProduct select(int[] columns) {
    return new LastProduct(
        last, origins == null ? columns.clone() : Vectors.gather(origins, columns));
  }

  /** See {@link Design#combine}. */
  void combine(Design design, int[] columns, double[] values, int count, double[] into) {
    if (!isWorthKeeping(design, columns, count)) {
      design.sum(columns, values, count, into);
      return;
    }
    long[] order = new long[count];
    for (int k = 0; k < count; k++) {
      order[k] = (long) (origins == null ? columns[k] : origins[columns[k]]) << 32 | k;
    }
    Arrays.sort(order);
    int[] sorted = new int[count];
    double[] terms = new double[count];
    for (int k = 0; k < count; k++) {
      sorted[k] = (int) (order[k] >> 32);
      terms[k] = values[(int) order[k]];
    }
    Product known = last.get();
    if (known != null
        && Arrays.equals(known.columns, sorted)
        && Arrays.equals(known.values, terms)) {
      Vectors.copy(known.result, into);
    } else {
      design.sum(columns, values, count, into);
      last.set(new Product(sorted, terms, Arrays.copyOf(into, design.rows)));
    }
  }

  /** Sorting the terms must be cheap beside reading their columns, too. */
  private static boolean isWorthKeeping(Design design, int[] columns, int count) {
    if (count > design.rows / LEAST_ENTRIES_PER_ROW) {
      return false;
    }
    long entries = 0;
    for (int k = 0; k < count; k++) {
      entries += design.entries(columns[k]);
    }
    return entries >= (long) LEAST_ENTRIES_PER_ROW * design.rows;
  }
}
