package org.lariat.internal.rounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Steps for a support too large for its Hessian to be summed: L-BFGS inside one orthant, where the
 * objective is smooth (after Andrew and Gao's OWL-QN). The remembered pairs are cut down to the
 * variables that are free now, so that once the signs settle it converges like conjugate gradients.
 */
final class OrthantMemory {
  static final String NAME = "orthant-lbfgs";

  private static final int PAIRS = 8;

  private final SummedObjective objective;
  private final Deque<Evaluation> history = new ArrayDeque<>();

  /** A step s and the change y that it made in the gradient, with s·y. */
  private record Pair(double[] step, double[] change, double product) {}

  OrthantMemory(SummedObjective objective) {
    this.objective = objective;
  }

  /**
   * Remembers a point, and gives the line from it. A variable that would change sign stops at 0.
   */
  LambdaDescent.Line line(Evaluation point) {
    history.addFirst(point);
    if (history.size() > PAIRS + 1) {
      history.removeLast();
    }
    double[] x = point.x();
    int intercept = objective.data().features;
    double[] steepest = new double[x.length];
    Arrays.setAll(steepest, j -> -leastSubgradient(point, j));
    int[] free =
        IntStream.range(0, x.length)
            .filter(j -> steepest[j] != 0 || (j < intercept && x[j] != 0))
            .toArray();
    double[] direction = Vectors.gather(steepest, free);
    applyInverse(free, direction);
    return step -> {
      double[] next = x.clone();
      for (int k = 0; k < free.length; k++) {
        int j = free[k];
        double moved = x[j] + step * direction[k];
        boolean kinked = j < intercept && objective.l1() > 0;
        next[j] = kinked && (moved > 0) != ((x[j] == 0 ? steepest[j] : x[j]) > 0) ? 0 : moved;
      }
      return next;
    };
  }

  private double leastSubgradient(Evaluation point, int j) {
    double x = point.x()[j];
    double slope = point.gradient()[j] + ridge(j) * x;
    if (j == objective.data().features) {
      return slope;
    }
    return x == 0
        ? Vectors.softThreshold(slope, objective.l1())
        : slope + Math.copySign(objective.l1(), x);
  }

  private double ridge(int j) {
    return j < objective.data().features ? objective.l2() : 0;
  }

  /** The two-loop recursion, from the null model's diagonal scaled to fit the newest pair. */
  private void applyInverse(int[] free, double[] v) {
    List<Pair> pairs = pairs(free);
    double[] weights = new double[pairs.size()];
    for (int k = 0; k < weights.length; k++) {
      Pair pair = pairs.get(k);
      weights[k] = Vectors.dot(pair.step(), v) / pair.product();
      Vectors.axpy(-weights[k], pair.change(), v);
    }
    double[] inverse = new double[free.length];
    Arrays.setAll(inverse, k -> 1 / (objective.data().curvatures[free[k]] + ridge(free[k])));
    Vectors.multiply(v, inverse, v);
    if (!pairs.isEmpty()) {
      Pair newest = pairs.get(0);
      Vectors.multiply(inverse, newest.change(), inverse);
      Vectors.scale(newest.product() / Vectors.dot(inverse, newest.change()), v, v);
    }
    for (int k = weights.length - 1; k >= 0; k--) {
      Pair pair = pairs.get(k);
      Vectors.axpy(weights[k] - Vectors.dot(pair.change(), v) / pair.product(), pair.step(), v);
    }
  }

  /** Newest first, without those that show no curvature on the free variables. */
  private List<Pair> pairs(int[] free) {
    List<Pair> pairs = new ArrayList<>();
    Evaluation later = null;
    for (Evaluation earlier : history) {
      if (later != null) {
        Pair pair = between(earlier, later, free);
        if (pair.product() > 0) {
          pairs.add(pair);
        }
      }
      later = earlier;
    }
    return pairs;
  }

  private Pair between(Evaluation earlier, Evaluation later, int[] free) {
    double[] step = new double[free.length];
    double[] change = new double[free.length];
    for (int k = 0; k < free.length; k++) {
      int j = free[k];
      step[k] = later.x()[j] - earlier.x()[j];
      change[k] = later.gradient()[j] - earlier.gradient()[j] + ridge(j) * step[k];
    }
    return new Pair(step, change, Vectors.dot(step, change));
  }
}
