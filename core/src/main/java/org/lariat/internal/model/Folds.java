package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.internal.solve.Checks;
import org.lariat.problems.internal.family.Response;
import org.lariat.problems.internal.model.Sample;

/** Splits the rows that count into folds. */
final class Folds {
  private static final int DEFAULT_COUNT = 10;

  private Folds() {}

  /** The rows of each fold, in rising order: the data set's own folds, or else seeded ones. */
  static Either<Failure, List<int[]>> of(Modelling job) {
    Sample sample = job.sample;
    int[] rows =
        IntStream.range(0, sample.response().rows())
            .filter(i -> sample.weights().shares()[i] > 0)
            .toArray();
    Optional<int[]> given = job.data.folds();
    int count = Objects.requireNonNullElse(job.options.folds, Math.min(DEFAULT_COUNT, rows.length));
    return new Checks()
        .that(
            rows.length >= 2, "cross-validation needs at least 2 rows; give option lambda instead")
        .that(
            given.isEmpty() || given.get().length == sample.response().rows(),
            "the data set needs one fold number for each row")
        .that(
            given.isPresent() || count <= rows.length,
            "folds",
            "at most the " + rows.length + " rows",
            count)
        .then(
            () -> {
              int[] foldOf =
                  given.orElseGet(
                      () -> deal(rows, sample.response(), count, job.session.options().seed));

              Map<Integer, List<Integer>> members = new TreeMap<>();
              Arrays.stream(rows)
                  .forEach(
                      i -> members.computeIfAbsent(foldOf[i], fold -> new ArrayList<>()).add(i));
              return new Checks()
                  .that(members.size() >= 2, "the fold column must hold at least 2 different folds")
                  .then(
                      () ->
                          Either.right(
                              members.values().stream()
                                  .map(fold -> fold.stream().mapToInt(Integer::intValue).toArray())
                                  .toList()));
            });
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
