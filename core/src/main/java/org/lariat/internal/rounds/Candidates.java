package org.lariat.internal.rounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The features that some descents use or may soon use, from which a working set is chosen. */
final class Candidates {
  /** A feature whose gradient is this near its threshold is taken early, to save a round. */
  private static final double NEAR = 0.8;

  /** A working set may always take this many more features, and otherwise doubles. */
  private static final int LEAST_GROWTH = 256;

  /** The largest |gradient|/λ of each feature in any descent, or infinity if it is in use. */
  private final double[] urgency;

  private final double threshold;

  Candidates(List<LambdaDescent> descents) {
    SummedObjective first = descents.get(0).objective;
    threshold = first.alpha();
    urgency = new double[first.data().features];
    for (LambdaDescent descent : descents) {
      Evaluation point = descent.point();
      double unit = 1 / descent.objective.lambda();
      for (int j = 0; j < urgency.length; j++) {
        double own =
            point.x()[j] != 0 ? Double.POSITIVE_INFINITY : Math.abs(point.gradient()[j]) * unit;
        urgency[j] = Math.max(urgency[j], own);
      }
    }
  }

  /** Whether a working set has every feature that is in use or that would enter. */
  boolean areIn(int[] workingSet) {
    return Arrays.stream(workingSet).filter(j -> urgency[j] > threshold).count()
        == countAbove(threshold);
  }

  /** The next working set, or nothing if the support is outgrowing the limit. */
  Optional<int[]> workingSet(int limit) {
    long used = countAbove(Double.MAX_VALUE);
    if (2 * used >= limit && countAbove(threshold) > limit) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, urgency.length)
            .filter(j -> urgency[j] > NEAR * threshold)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -urgency[j]))
            .limit(Math.min(limit, used + Math.max(LEAST_GROWTH, used)))
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray());
  }

  private long countAbove(double level) {
    return Arrays.stream(urgency).filter(value -> value > level).count();
  }
}
