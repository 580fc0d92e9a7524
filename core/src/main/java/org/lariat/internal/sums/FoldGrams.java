package org.lariat.internal.sums;

import java.util.SortedMap;
import java.util.TreeMap;
import org.lariat.internal.rows.RowBlock;
import org.lariat.internal.rows.Sum;
import org.lariat.linalg.internal.GramSums;

/** The Gram sums of [X y] in each fold: all that least squares needs from one pass. */
record FoldGrams() implements Sum<SortedMap<Integer, GramSums>> {
  @Override
  public SortedMap<Integer, GramSums> zero() {
    return new TreeMap<>();
  }

  @Override
  public void add(SortedMap<Integer, GramSums> total, RowBlock block) {
    total.merge(block.fold(), GramSums.of(block.matrix(), block.weights()), GramSums::add);
  }

  @Override
  public void merge(SortedMap<Integer, GramSums> total, SortedMap<Integer, GramSums> later) {
    later.forEach((fold, sums) -> total.merge(fold, sums, GramSums::add));
  }

  @Override
  public long bytes(int features, int folds) {
    return GramSums.bytes(features + 1) * Math.max(1, folds);
  }
}
