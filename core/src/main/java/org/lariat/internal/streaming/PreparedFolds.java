package org.lariat.internal.streaming;

import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lariat.internal.rows.BlockPacker;
import org.lariat.internal.rows.Passes;
import org.lariat.linalg.internal.Preparation;
import org.lariat.linalg.internal.PreparedMatrix;

/**
 * The folds of a stream whose features are prepared. One reading teaches each fold's preparation
 * its training rows. Each fold then sees other features, so a second reading sums all rows for
 * each.
 */
final class PreparedFolds {
  private final SortedMap<Integer, Preparation> steps = new TreeMap<>();

  /** Taught by every row so far, and so the start of a fold that has had no row yet. */
  private @Nullable Preparation common;

  /** Takes a batch of the first reading. */
  void learn(DealtBatch batch, PreparedMatrix matrix) {
    Preparation before = common == null ? matrix.step().untaught() : common;
    batch.folds().forEach(fold -> steps.putIfAbsent(fold, before));
    steps.replaceAll(
        (fold, step) -> step.learn(matrix.source(), batch.rowsIn(other -> other != fold)));
    common = before.learn(matrix.source(), batch.rowsIn(fold -> true));
  }

  /** How many folds have learnt something. */
  int count() {
    return steps.size();
  }

  /** Packs a batch of the second reading once for each fold, as {@link Passes#sumPrepared} says. */
  void pack(DealtBatch batch, BlockPacker packer) {
    PreparedMatrix matrix = PreparedMatrix.behind(batch.features()).orElseThrow();
    steps.forEach(
        (fold, step) -> {
          int training = 2 * steps.headMap(fold).size();
          batch.pack(
              step.apply(matrix.source()).values(),
              other -> other == fold ? training + 1 : training,
              packer);
        });
  }
}
