package org.lariat.linalg.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The Cholesky factor of BᵀHB + diag(ridge) on as many of B's columns as keep it well conditioned.
 * The others are <em>weak</em>: a Gram matrix cannot tell them from combinations of the rest.
 */
final class SoundFactor {
  /** The least eigenvalue of the correlations of the columns that are kept. */
  private static final double SOUND = 1e-8;

  /** An eigenvalue counts as known if it is this many times the error in the correlations. */
  private static final double CLEARANCE = 100;

  /** Added to the diagonal, so that any number of dependent columns can be factored. */
  private static final double JITTER = 1e-12;

  private static final int INVERSE_ITERATIONS = 3;

  private final double[] norms;
  private final Cholesky factor;

  /** The factor's columns, in rising order. */
  private final int[] members;

  private double leastEigenvalue = 1;

  /**
   * An inner product on combinations of the columns.
   *
   * @param curvature the diagonal of H
   * @param ridge one entry for each column
   */
  record Metric(double[] curvature, double[] ridge) {
    double[] roots() {
      return Arrays.stream(curvature).map(Math::sqrt).toArray();
    }
  }

  /**
   * Factors all the columns, and removes the weak ones.
   *
   * @param blur the error in the columns' correlations, or 0 if they are the data's own
   */
  SoundFactor(Design columns, Metric metric, double blur) {
    double[][] gram = GramSums.triangle(columns.columns());
    columns.scaleRows(metric.roots()).gram(0, gram);
    norms = new double[gram.length];
    Arrays.setAll(norms, j -> Math.sqrt(Math.max(0, gram[j][j]) + metric.ridge()[j]));
    for (int j = 0; j < gram.length; j++) {
      for (int k = 0; k < j; k++) {
        gram[j][k] = norms[j] > 0 && norms[k] > 0 ? gram[j][k] / norms[j] / norms[k] : 0;
      }
      gram[j][j] = 1 + JITTER;
    }
    factor = new Cholesky(gram.length);
    double[] pivots = factor.factorInPlace(gram);
    members = Vectors.range(gram.length);
    double least = blur > 0 ? CLEARANCE * Math.max(blur, JITTER) : SOUND;
    for (int j = gram.length - 1; j >= 0; j--) {
      if (!(pivots[j] >= least && norms[j] > 0)) {
        remove(j);
      }
    }
    // Pivots can all be fair while an eigenvalue is tiny, as with the powers of one variable.
    while (factor.size() > 1) {
      int culprit = estimateLeastEigenvalue();
      if (leastEigenvalue >= least) {
        break;
      }
      remove(culprit);
    }
  }

  /** Runs inverse iteration, and returns the position of the eigenvector's largest entry. */
  private int estimateLeastEigenvalue() {
    double[] vector = new double[factor.size()];
    Arrays.setAll(vector, k -> Math.sin(1.0 + (double) k * k));
    for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
      Vectors.scale(1 / Vectors.norm(vector), vector, vector);
      factor.solve(vector);
    }
    leastEigenvalue = 1 / Vectors.norm(vector);
    int largest = 0;
    for (int k = 1; k < vector.length; k++) {
      largest = Math.abs(vector[k]) > Math.abs(vector[largest]) ? k : largest;
    }
    return largest;
  }

  private void remove(int position) {
    factor.remove(position);
    System.arraycopy(members, position + 1, members, position, factor.size() - position);
    leastEigenvalue = 1;
  }

  double leastEigenvalue() {
    return leastEigenvalue;
  }

  /** The columns' lengths in the metric, not a copy. */
  double[] norms() {
    return norms;
  }

  boolean contains(int column) {
    return Arrays.binarySearch(members, 0, factor.size(), column) >= 0;
  }

  /** The columns that are neither in the factor nor zero. */
  int[] weak() {
    return IntStream.range(0, norms.length).filter(j -> norms[j] != 0 && !contains(j)).toArray();
  }

  /** The solution on the factor's columns, with 0 for the others. */
  double[] solve(double[] gradient) {
    double[] scaled = new double[factor.size()];
    Arrays.setAll(scaled, k -> gradient[members[k]] / norms[members[k]]);
    factor.solve(scaled);
    double[] solution = new double[norms.length];
    for (int k = 0; k < scaled.length; k++) {
      solution[members[k]] = scaled[k] / norms[members[k]];
    }
    return solution;
  }

  /** The largest entry of a gradient on the factor's columns, at unit length. */
  double steepest(double[] gradient) {
    double steepest = 0;
    for (int k = 0; k < factor.size(); k++) {
      steepest = Math.max(steepest, Math.abs(gradient[members[k]]) / norms[members[k]]);
    }
    return steepest;
  }
}
