package org.lariat.internal.rounds;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lariat.internal.rows.RowBlock;
import org.lariat.internal.rows.Sum;
import org.lariat.linalg.internal.ColumnSums;

/** The means and deviations of [X y] in each fold. */
final class FoldMoments implements Serializable {
  private static final long serialVersionUID = 1;

  final TreeMap<Integer, ColumnSums> byFold = new TreeMap<>();

  /** How many numbers the blocks store, which is what a gradient costs. */
  long entries;

  /** The pass that measures them. */
  record Measuring() implements Sum<FoldMoments> {
    @Override
    public FoldMoments zero() {
      return new FoldMoments();
    }

    @Override
    public void add(FoldMoments total, RowBlock block) {
      total.entries += block.matrix().entries();
      total.byFold.merge(
          block.fold(), ColumnSums.of(block.matrix(), block.weights()), ColumnSums::plus);
    }

    @Override
    public void merge(FoldMoments total, FoldMoments later) {
      total.entries += later.entries;
      later.byFold.forEach((fold, sums) -> total.byFold.merge(fold, sums, ColumnSums::plus));
    }

    @Override
    public long bytes(int features, int folds) {
      return 3L * Double.BYTES * (features + 1) * Math.max(1, folds);
    }
  }

  /** What each training set holds out: nothing, and then each fold if there are several. */
  List<@Nullable Integer> heldOut() {
    List<@Nullable Integer> folds = new ArrayList<>();
    folds.add(null);
    if (byFold.size() > 1) {
      folds.addAll(byFold.keySet());
    }
    return folds;
  }

  /** The moments without one fold, or of all rows. */
  ColumnSums without(@Nullable Integer fold) {
    return byFold.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(fold))
        .map(Map.Entry::getValue)
        .reduce(ColumnSums::plus)
        .orElseThrow();
  }
}
