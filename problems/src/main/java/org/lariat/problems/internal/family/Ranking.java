package org.lariat.problems.internal.family;

import java.util.Arrays;
import org.lariat.linalg.toolkit.Vectors;

/** How well scores put the rows of class 1 above those of class 0. Both classes must be there. */
final class Ranking {
  private final double[] response;
  private final double[] weights;
  private final double[] classWeights = new double[2];

  /** For each row, the weighted share of the other class that it is rightly ranked against. */
  private final double[] placements;

  Ranking(double[] scores, double[] response, double[] weights) {
    this.response = response;
    // Equal weights become ones, whose sums are exact.
    double heaviest = Vectors.maxAbs(weights);
    this.weights = Arrays.stream(weights).map(weight -> weight / heaviest).toArray();
    // Adding 0 makes −0 and 0 one score.
    double[] sorted = Arrays.stream(scores).map(score -> score + 0.0).sorted().toArray();
    int[] ranks = new int[scores.length];
    double[][] below = new double[2][scores.length + 1];
    for (int i = 0; i < scores.length; i++) {
      // The search takes the same steps for equal scores, so they share a rank.
      ranks[i] = Arrays.binarySearch(sorted, scores[i] + 0.0);
      below[(int) response[i]][ranks[i] + 1] += this.weights[i];
    }
    for (int label = 0; label < 2; label++) {
      for (int rank = 0; rank < scores.length; rank++) {
        below[label][rank + 1] += below[label][rank];
      }
      classWeights[label] = below[label][scores.length];
    }
    placements = new double[scores.length];
    for (int i = 0; i < scores.length; i++) {
      int other = 1 - (int) response[i];
      double beaten =
          (below[other][ranks[i]] + below[other][ranks[i] + 1]) / 2 / classWeights[other];
      placements[i] = other == 0 ? beaten : 1 - beaten;
    }
  }

  /** The weighted chance that a positive row outranks a negative one, a tie counting half. */
  double area() {
    double[] terms = new double[placements.length];
    Arrays.setAll(terms, i -> response[i] * weights[i] * placements[i]);
    return Math.min(1, Arrays.stream(terms).sum() / classWeights[1]);
  }

  /**
   * The standard error of the area (DeLong, DeLong and Clarke-Pearson, 1988): the area is the mean
   * placement of either class, and its variance is the sum of the variances of those two means.
   */
  double standardError() {
    double area = area();
    double positives = Arrays.stream(response).sum();
    double variance = 0;
    for (int i = 0; i < placements.length; i++) {
      double count = response[i] == 1 ? positives : placements.length - positives;
      double deviation = weights[i] / classWeights[(int) response[i]] * (placements[i] - area);
      variance += deviation * deviation * count / Math.max(1, count - 1);
    }
    return Math.sqrt(variance);
  }
}
