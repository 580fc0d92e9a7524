package org.lariat.datasets.internal.build;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.Imputation;

/** Fills the gaps of a sparse file as its rows go by, and tells each matrix where they were. */
final class SparseGaps {
  private final double[] means;
  private final Imputation imputation;
  private final Map<Integer, IntStream.Builder> rowsByFeature = new HashMap<>();

  /**
   * Both arrays are empty if gaps are not filled.
   *
   * @param counts each feature's number of gaps in the file
   */
  SparseGaps(double[] means, long[] counts) {
    this.means = means;
    imputation = Imputation.of(means);
    for (int j = 0; j < counts.length; j++) {
      if (counts[j] > 0) {
        rowsByFeature.put(j, IntStream.builder());
      }
    }
  }

  Schema save(Schema schema) {
    return imputation.save(schema);
  }

  /** The value of a cell, in a row counted from the start of its matrix. */
  double fill(int feature, int row, double value) {
    if (!Double.isNaN(value)) {
      return value;
    }
    Objects.requireNonNull(rowsByFeature.get(feature)).add(row);
    return means[feature];
  }

  /** Ends a matrix, and starts the next. */
  Matrix attachTo(Matrix filled) {
    SortedMap<Integer, int[]> gaps = new TreeMap<>();
    rowsByFeature.forEach((feature, rows) -> gaps.put(feature, rows.build().toArray()));
    rowsByFeature.replaceAll((feature, rows) -> IntStream.builder());
    return imputation.remember(filled, gaps);
  }
}
