package org.lariat.problems.internal.function;

import java.util.Arrays;
import java.util.Optional;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.part.Part;

/** Σ wₖ|x|₍ₖ₎, where the largest weight meets the largest magnitude: the penalty of SLOPE. */
public final class SortedL1Norm extends Norm {
  private static final int BISECTIONS = 64;

  /** The weights, and the last vector's magnitudes before and after shrinking, all rising. */
  private final double[] weights;

  private final double[] sorted;
  private final double[] shrunk;
  private final int[] poolEnds;

  /** With weights that do not rise, of which the first is positive and none is negative. */
  public SortedL1Norm(double[] weights) {
    this.weights = weights.clone();
    Arrays.sort(this.weights);
    sorted = new double[weights.length];
    shrunk = new double[weights.length];
    poolEnds = new int[weights.length];
  }

  @Override
  public Optional<String> fault(int length) {
    return Part.length("the list of SLOPE weights", weights.length, length);
  }

  @Override
  public double value(double[] x) {
    sort(x);
    return Vectors.dot(weights, sorted);
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    sort(x);
    shrink(step);
    unsort(x, into);
  }

  /** The projection is the prox at the step that leaves a norm equal to the radius. */
  @Override
  void project(double[] x, double radius, double[] into) {
    if (value(x) <= radius) {
      Vectors.copy(x, into);
      return;
    }
    double low = 0;
    double high = dualValue(x);
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (low + high) / 2;
      shrink(middle);
      if (Vectors.dot(weights, shrunk) > radius) {
        low = middle;
      } else {
        high = middle;
      }
    }
    unsort(x, into);
    confine(into, radius);
  }

  @Override
  Norm dual() {
    return new Dual(new SortedL1Norm(weights));
  }

  /** The largest ratio of the k largest magnitudes' sum to the k largest weights' sum. */
  private double dualValue(double[] u) {
    sort(u);
    double magnitudes = 0;
    double allowance = 0;
    double ratio = 0;
    for (int k = u.length - 1; k >= 0; k--) {
      magnitudes += sorted[k];
      allowance += weights[k];
      ratio = Math.max(ratio, magnitudes / allowance);
    }
    return ratio;
  }

  private void sort(double[] x) {
    for (int i = 0; i < x.length; i++) {
      sorted[i] = Math.abs(x[i]);
    }
    Arrays.sort(sorted);
  }

  /** The nearest rising, non-negative sequence to sorted − step·weights, by pooling neighbours. */
  private void shrink(double step) {
    int pools = 0;
    for (int k = 0; k < sorted.length; k++) {
      double mean = sorted[k] - step * weights[k];
      int size = 1;
      while (pools > 0 && shrunk[pools - 1] >= mean) {
        pools--;
        int joined = poolEnds[pools] - poolStart(pools);
        mean = (mean * size + shrunk[pools] * joined) / (size + joined);
        size += joined;
      }
      shrunk[pools] = mean;
      poolEnds[pools++] = k + 1;
    }
    while (pools-- > 0) {
      Arrays.fill(shrunk, poolStart(pools), poolEnds[pools], Math.max(0, shrunk[pools]));
    }
  }

  private int poolStart(int pool) {
    return pool == 0 ? 0 : poolEnds[pool - 1];
  }

  /** Equal magnitudes share a pool, so a search by value finds each entry's result. */
  private void unsort(double[] x, double[] into) {
    for (int i = 0; i < x.length; i++) {
      into[i] = Math.signum(x[i]) * shrunk[Arrays.binarySearch(sorted, Math.abs(x[i]))];
    }
  }

  /** The dual norm, by Moreau's decomposition. */
  private static final class Dual extends Norm {
    private final SortedL1Norm primal;

    Dual(SortedL1Norm primal) {
      this.primal = primal;
    }

    @Override
    public double value(double[] x) {
      return primal.dualValue(x);
    }

    @Override
    public void prox(double[] x, double step, double[] into) {
      primal.project(x, step, into);
      Vectors.combine(1, x, -1, into, into);
    }

    @Override
    void project(double[] x, double radius, double[] into) {
      primal.prox(x, radius, into);
      Vectors.combine(1, x, -1, into, into);
      confine(into, radius);
    }

    @Override
    Norm dual() {
      return primal;
    }
  }
}
