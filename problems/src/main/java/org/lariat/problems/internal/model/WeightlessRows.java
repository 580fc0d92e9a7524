package org.lariat.problems.internal.model;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lariat.linalg.internal.Moments;
import org.lariat.linalg.internal.Storage;

/**
 * Rows of weight 0 stay in the matrix, so that folds can share it. A huge value in one would still
 * set the solvers' step lengths and the bounds on rounding, so it gives way to its column's mean.
 */
final class WeightlessRows {
  /** They matter to a column whose spread they would multiply by this. */
  private static final double INFLATION = 100;

  private WeightlessRows() {}

  /**
   * The features with such columns mended, or the same object if there are none.
   *
   * @param counted the moments of the rows that count
   * @param all moments to which the other rows contribute too
   */
  static Storage tamed(Storage features, double[] shares, Moments counted, Moments all) {
    Map<Integer, int[]> cells = new HashMap<>();
    for (int j = 0; j < features.columns(); j++) {
      double spread = counted.deviations()[j];
      if (spread > 0 && all.deviations()[j] > INFLATION * spread) {
        IntStream.Builder stored = IntStream.builder();
        features.forEachStored(j, (row, value) -> stored.add(row));
        cells.put(j, stored.build().filter(row -> shares[row] == 0).toArray());
      }
    }
    return cells.isEmpty() ? features : features.filled(cells, counted.means());
  }
}
