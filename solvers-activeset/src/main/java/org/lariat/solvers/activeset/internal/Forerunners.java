package org.lariat.solvers.activeset.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.lariat.api.SparseVector;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The last answers of a path, each with its Ax. A combination of them has the same combination as
 * its Ax, so on tall data a start near the extrapolated one costs no pass over X.
 */
final class Forerunners {
  private static final int KEPT = 3;

  /** Entries for each row, and rows for each column, below which the pass is cheap enough. */
  private static final int LEAST_RATIO = 8;

  /** A trace of ridge keeps the weights moderate when the answers lie on one line. */
  private static final double RIDGE = 1e-6;

  private record Answer(SparseVector point, double[] eta) {}

  private final WorkingSet set;
  private final Deque<Answer> answers = new ArrayDeque<>();

  Forerunners(WorkingSet set) {
    this.set = set;
  }

  /** Whether the set's columns are long enough, and many enough, for this to pay. */
  boolean pay() {
    long rows = set.columns().rows();
    return set.entries() >= LEAST_RATIO * rows && rows >= (long) LEAST_RATIO * set.size();
  }

  /**
   * Records the set's point as the last answer, moves a guess to a combination of the answers that
   * has the guess's zeros, signs and bounds, and writes its Ax.
   */
  void approximate(double[] guess, double[] eta) {
    double[] x = set.x;
    // The certificate has just asked for this product, and the columns remember it.
    set.columns().apply(x, eta);
    Answer last = new Answer(set.point(), eta.clone());
    answers.removeIf(answer -> !set.covers(answer.point));
    double[][] moves = new double[answers.size()][];
    int count = 0;
    for (Answer answer : answers) {
      moves[count] = set.restrict(answer.point);
      Vectors.axpy(-1, x, moves[count++]);
    }
    double[] wanted = guess.clone();
    Vectors.axpy(-1, x, wanted);
    double[] weights = fit(moves, wanted);
    double[] near = x.clone();
    count = 0;
    for (Answer answer : answers) {
      Vectors.axpy(weights[count], moves[count], near);
      Vectors.axpy(weights[count], answer.eta, eta);
      Vectors.axpy(-weights[count++], last.eta, eta);
    }
    mend(near, guess, eta);
    answers.addLast(last);
    if (answers.size() >= KEPT) {
      answers.removeFirst();
    }
  }

  /** Least squares, with each variable measured by its column's length. */
  private double[] fit(double[][] moves, double[] wanted) {
    Cholesky factor = new Cholesky(moves.length);
    double[] weights = new double[moves.length];
    double[] products = new double[moves.length];
    double[] scaled = new double[wanted.length];
    for (int a = 0; a < moves.length; a++) {
      for (int j = 0; j < scaled.length; j++) {
        scaled[j] = moves[a][j] * set.squaredNorm(j);
      }
      for (int b = 0; b <= a; b++) {
        products[b] = Vectors.dot(scaled, moves[b]);
      }
      factor.append(products, products[a] * (1 + RIDGE));
      weights[a] = Vectors.dot(scaled, wanted);
    }
    factor.solve(weights);
    return weights;
  }

  /** Where the combination will not do, the guess stays, at the price of reading that column. */
  private void mend(double[] near, double[] guess, double[] eta) {
    double[] correction = new double[guess.length];
    for (int j = 0; j < guess.length; j++) {
      boolean free = guess[j] > set.lower[j] && guess[j] < set.upper[j];
      if (free && near[j] * guess[j] > 0 && near[j] > set.lower[j] && near[j] < set.upper[j]) {
        guess[j] = near[j];
      }
      correction[j] = guess[j] - near[j];
    }
    double[] change = new double[eta.length];
    set.columns().apply(correction, change);
    Vectors.axpy(1, change, eta);
  }
}
