package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.problems.internal.family.Response;
import org.lariat.problems.internal.model.Sample;

/** Splits the rows that count into folds. */
final class Folds {
  private Folds() {}

  /** The rows of each fold, in rising order: the data set's own folds, or else seeded ones. */
  static Either<Failure, List<int[]>> of(
      Sample sample, Optional<int[]> given, int count, long seed) {
    Response response = sample.response();
    int[] rows =
        IntStream.range(0, response.rows()).filter(i -> sample.weights().shares()[i] > 0).toArray();
    int[] foldOf = given.orElseGet(() -> deal(rows, response, count, seed));
    if (foldOf.length != response.rows()) {
      return Either.left(Failure.invalid("the data set needs one fold number for each row"));
    }
    Map<Integer, List<Integer>> members = new TreeMap<>();
    Arrays.stream(rows)
        .forEach(i -> members.computeIfAbsent(foldOf[i], fold -> new ArrayList<>()).add(i));
    return Either.right(
        members.values().stream()
            .map(fold -> fold.stream().mapToInt(Integer::intValue).toArray())
            .toList());
  }

  /** Shuffles and deals like cards; one stratum after the other, so each is spread evenly. */
  private static int[] deal(int[] rows, Response response, int count, long seed) {
    List<Integer> order = new ArrayList<>(Arrays.stream(rows).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    order.sort(Comparator.comparingInt(response::stratum));
    int[] foldOf = new int[response.rows()];
    for (int k = 0; k < order.size(); k++) {
      foldOf[order.get(k)] = k % count;
    }
    return foldOf;
  }
}
