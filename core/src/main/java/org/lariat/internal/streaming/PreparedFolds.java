package org.lariat.internal.streaming;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.internal.Preparation;
import org.lariat.linalg.internal.PreparedMatrix;

/**
 * The sums of a stream whose features are prepared. One reading teaches each fold's preparation its
 * training rows. Each fold then sees other features, so a second reading sums all rows for each.
 */
final class PreparedFolds {
  private static final int TRAINING = 0;
  private static final int HELD_OUT = 1;

  private final SortedMap<Integer, Preparation> steps = new TreeMap<>();
  private final SortedMap<Integer, Summing> sums = new TreeMap<>();

  /** Taught by every row so far, and so the start of a fold that has had no row yet. */
  private @Nullable Preparation common;

  private record Summing(FoldSums sides, BlockPacker packer) {
    static Summing of(int features) {
      FoldSums sides = new FoldSums();
      return new Summing(sides, new BlockPacker(features, sides::add));
    }

    GramReduced.Split finish() {
      packer.flush();
      List<GramSums> both = sides.folds();
      return new GramReduced.Split(both.get(TRAINING), both.get(HELD_OUT));
    }
  }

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

  /** Takes a batch of the second reading. */
  void sum(DealtBatch batch, PreparedMatrix matrix) {
    for (Map.Entry<Integer, Preparation> entry : steps.entrySet()) {
      int fold = entry.getKey();
      batch.pack(
          entry.getValue().apply(matrix.source()).values(),
          other -> other == fold ? HELD_OUT : TRAINING,
          sums.computeIfAbsent(fold, absent -> Summing.of(matrix.columns())).packer());
    }
  }

  /** Each fold's sums, in order of their numbers. There must be at least two folds. */
  List<GramReduced.Split> finish() {
    return sums.values().stream().map(Summing::finish).toList();
  }
}
