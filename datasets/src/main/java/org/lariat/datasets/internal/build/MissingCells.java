package org.lariat.datasets.internal.build;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lariat.linalg.internal.CodedRows;
import org.lariat.linalg.internal.Storage;

/** Notes where a sparse file lacks values as its rows go by. */
final class MissingCells {
  private final Map<Integer, IntStream.Builder> rowsByFeature = new HashMap<>();

  /**
   * Lists a feature among the gaps of every matrix from here on, even of one in which it has none.
   */
  IntStream.Builder expect(int feature) {
    return rowsByFeature.computeIfAbsent(feature, unused -> IntStream.builder());
  }

  /** What to store for a cell, in a row counted from the start of its matrix. */
  double admit(int feature, int row, double value) {
    if (!Double.isNaN(value)) {
      return value;
    }
    expect(feature).add(row);
    return 0;
  }

  /** Ends a matrix, whose cells have all been admitted and stored, and starts the next. */
  CodedRows attachTo(Storage values) {
    SortedMap<Integer, int[]> gaps = new TreeMap<>();
    rowsByFeature.forEach((feature, rows) -> gaps.put(feature, rows.build().toArray()));
    rowsByFeature.replaceAll((feature, rows) -> IntStream.builder());
    return new CodedRows(values, gaps, true);
  }
}
