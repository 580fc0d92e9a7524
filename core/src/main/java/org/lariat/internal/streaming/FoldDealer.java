package org.lariat.internal.streaming;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.toolkit.Vectors;

/** Gives each row of a stream its fold. The same seed gives the same folds in every reading. */
final class FoldDealer {
  private final int folds;
  private final Random random;

  /** Each run of as many rows as there are folds is dealt one to a fold, in a shuffled order. */
  private final List<Integer> deck = new ArrayList<>();

  /** With {@code folds} 0, all rows are in one fold. */
  FoldDealer(int folds, long seed) {
    this.folds = folds;
    this.random = new Random(seed);
  }

  DealtBatch deal(Dataset batch) {
    double[] response = batch.response();
    batch.offset().ifPresent(offset -> Vectors.axpy(-1, offset, response));
    double[] weights = batch.weights().orElseGet(() -> Vectors.filled(response.length, 1));
    int[] given = batch.folds().orElse(null);
    int[] foldOf = new int[response.length];
    for (int i = 0; folds > 0 && i < foldOf.length; i++) {
      if (weights[i] > 0) {
        foldOf[i] = given == null ? next() : given[i];
      }
    }
    return new DealtBatch(batch.features(), response, weights, foldOf);
  }

  private int next() {
    if (deck.isEmpty()) {
      IntStream.range(0, folds).forEach(deck::add);
      Collections.shuffle(deck, random);
    }
    return deck.remove(deck.size() - 1);
  }
}
