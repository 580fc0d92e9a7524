package org.lariat.internal.rounds;

import org.lariat.linalg.toolkit.Vectors;

/**
 * f(η) + h(x) at one λ, and its dual.
 *
 * @param data the rows
 * @param origin the null model
 * @param lambda the penalty weight
 * @param alpha its ℓ₁ share
 */
record SummedObjective(TrainingSet data, Evaluation origin, double lambda, double alpha) {
  double l1() {
    return lambda * alpha;
  }

  double l2() {
    return lambda * (1 - alpha);
  }

  double value(Evaluation point) {
    return point.loss() + penalty(point.x());
  }

  double penalty(double[] x) {
    double sizes = 0;
    double squares = 0;
    for (int j = 0; j < data.features; j++) {
      sizes += Math.abs(x[j]);
      squares += x[j] * x[j];
    }
    return l1() * sizes + l2() * squares / 2;
  }

  /**
   * The dual objective −f*(u) − h*(−Aᵀu), or a lower bound on it, from sums alone.
   *
   * <p>With ρ = ∇f(η), the dual point is u = t·((1 − θ)ρ + θv). Here v is the gradient that gives
   * one class no chance and the other every row; it has f*(tv) ≤ 0 and the null model's Aᵀv, and θ
   * makes u sum to 0, as a free intercept demands. The factor t ≤ 1 makes h* finite. Neither is
   * known until the pass is over, so f*(tρ) is bounded instead of summed: by convexity it is at
   * most t·f*(ρ), and it is also at most tρ·η − f + (1 − t)²·slack. For squares that is exact with
   * slack = f; for the logistic loss it is Kullback–Leibler ≤ χ², with slack the mean odds of an
   * error.
   */
  double lowerBound(Evaluation point) {
    double[] gradient = point.gradient();
    double imbalance = gradient[data.features];
    double opposite = imbalance > 0 ? data.meanResponse : 1 - data.meanResponse;
    double theta = imbalance == 0 ? 0 : Math.abs(imbalance) / (Math.abs(imbalance) + opposite);
    double[] correlations = new double[gradient.length];
    Vectors.combine(1 - theta, gradient, theta, origin.gradient(), correlations);
    correlations[data.features] = 0;
    double largest = Vectors.maxAbs(correlations);
    double alignment = Vectors.dot(gradient, point.x());
    double scaled =
        -(1 - theta) * lossConjugate(point, alignment, largest <= l1() ? 1 : l1() / largest);
    return l2() == 0
        ? scaled
        : Math.max(
            scaled,
            -(1 - theta) * lossConjugate(point, alignment, 1) - penaltyConjugate(correlations));
  }

  private static double lossConjugate(Evaluation point, double alignment, double t) {
    double byConvexity = t * (alignment - point.loss());
    double bySlack = t * alignment - point.loss() + (1 - t) * (1 - t) * point.slack();
    return bySlack < byConvexity ? bySlack : byConvexity;
  }

  private double penaltyConjugate(double[] correlations) {
    double sum = 0;
    for (double correlation : correlations) {
      double excess = Vectors.softThreshold(correlation, l1());
      sum += excess * excess;
    }
    return sum / (2 * l2());
  }
}
