package org.lariat.solvers.homotopy.internal;

import java.util.Arrays;
import org.lariat.api.SparseVector;
import org.lariat.api.problem.Candidate;
import org.lariat.linalg.toolkit.Vectors;

/** Accelerated steps on a {@link SquaredLoss} plus an elastic net, smoothed or as it is. */
final class AcceleratedSteps {
  private final SquaredLoss loss;
  private final Weights weights;
  private final double sigma;
  private final double largestL1;
  private final double largestL2;
  private final double[] point;
  private final double[] previous;
  private final double[] ahead;
  private final double[] lossGradient;
  private final double[] gradient;
  private boolean opposed;
  private int sinceRestart;

  AcceleratedSteps(SquaredLoss loss, Weights weights, double sigma, double[] start) {
    this.loss = loss;
    this.weights = weights;
    // Without curvature the loss is constant, and any step will do.
    this.sigma = sigma > 0 ? sigma : 1;
    largestL1 = Vectors.maxAbs(weights.l1());
    largestL2 = Vectors.maxAbs(weights.l2());
    point = start.clone();
    previous = start.clone();
    ahead = start.clone();
    lossGradient = new double[start.length];
    gradient = new double[start.length];
  }

  /** A gradient step of length 1/(σ + λ·curvature). It gives the smoothed objective's gradient. */
  double[] smoothStep(Surrogate surrogate) {
    extrapolate();
    for (int j = 0; j < point.length; j++) {
      gradient[j] =
          lossGradient[j]
              + weights.l1()[j] * surrogate.slope(ahead[j])
              + weights.l2()[j] * ahead[j];
    }
    Vectors.combine(
        1, ahead, -1 / (sigma + largestL2 + largestL1 * surrogate.curvature()), gradient, point);
    noteOpposition();
    return gradient;
  }

  /** A proximal-gradient step of length 1/σ on the objective itself. It says whether β moved. */
  boolean proxStep() {
    extrapolate();
    shrink(point);
    noteOpposition();
    return !Arrays.equals(point, previous) || !Arrays.equals(point, ahead);
  }

  /** The k-th step looks ahead by (k − 2)/(k + 1) of the last. */
  private void extrapolate() {
    sinceRestart++;
    double momentum = Math.max(0, sinceRestart - 2.0) / (sinceRestart + 1);
    for (int j = 0; j < point.length; j++) {
      ahead[j] = point[j] + momentum * (point[j] - previous[j]);
    }
    Vectors.copy(point, previous);
    loss.gradient(ahead, lossGradient);
  }

  private void noteOpposition() {
    double product = 0;
    for (int j = 0; j < point.length; j++) {
      product += (ahead[j] - point[j]) * (point[j] - previous[j]);
    }
    opposed = product > 0;
  }

  /** Whether the momentum of the last step worked against its gradient. */
  boolean isOpposed() {
    return opposed;
  }

  void restart() {
    sinceRestart = 0;
  }

  /** The iterate. The array is live. */
  double[] point() {
    return point;
  }

  /**
   * One prox step from where the last gradient was taken: it has exact zeros, and costs no product.
   */
  Candidate candidate() {
    double[] answer = new double[point.length];
    shrink(answer);
    return Candidate.of(SparseVector.of(answer));
  }

  private void shrink(double[] into) {
    for (int j = 0; j < into.length; j++) {
      into[j] =
          Vectors.softThreshold(ahead[j] - lossGradient[j] / sigma, weights.l1()[j] / sigma)
              / (1 + weights.l2()[j] / sigma);
    }
  }
}
