package org.lariat.internal.streaming;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lariat.internal.rows.BlockPacker;
import org.lariat.internal.rows.Observation;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.internal.RowWalk;
import org.lariat.linalg.internal.Storage;

/**
 * A batch whose rows have their folds.
 *
 * @param features as they were read
 * @param response y, less any offset
 * @param weights a row with weight 0 is in no fold
 * @param foldOf each row's fold
 */
record DealtBatch(Matrix features, double[] response, double[] weights, int[] foldOf) {
  /** The folds that have rows here. */
  IntStream folds() {
    return rowsIn(fold -> true).stream().map(i -> foldOf[i]).distinct();
  }

  /** The rows of some folds. */
  BitSet rowsIn(IntPredicate folds) {
    BitSet rows = new BitSet();
    for (int i = 0; i < foldOf.length; i++) {
      rows.set(i, weights[i] > 0 && folds.test(foldOf[i]));
    }
    return rows;
  }

  /** Hands these values of its rows to a packer, each under the number that its fold maps to. */
  void pack(Storage values, IntUnaryOperator numbering, BlockPacker packer) {
    RowWalk.over(
        values,
        (i, columns, entries) -> {
          if (weights[i] > 0) {
            packer.add(
                numbering.applyAsInt(foldOf[i]),
                new Observation(columns, entries, response[i], weights[i]));
          }
        });
  }
}
