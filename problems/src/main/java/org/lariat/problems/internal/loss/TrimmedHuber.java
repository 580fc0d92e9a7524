package org.lariat.problems.internal.loss;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Huber's loss less a constant. A wild response y costs δ(|y| − c) more than one at the cap c,
 * wherever η stays short of that cap. Leaving this out changes no slope and no minimiser, and keeps
 * the outlier's size from taking the digits of every value and gap.
 */
public final class TrimmedHuber extends SeparableLoss {

  /** A slope within this share of ±δ differs from it by the rounding of a dual point. */
  private static final double SATURATED = 1e-12;

  private final HuberLoss.Bound whole;
  private final HuberLoss.Bound capped;
  private final double cap;
  private final int[] wild;

  /** The loss on a centred response, which is wild beyond a cap of at least δ. */
  public TrimmedHuber(double[] response, double[] weights, double delta, double cap) {
    super(response.length);
    this.whole = new HuberLoss.Bound(response, weights, delta);
    this.cap = cap;
    wild =
        IntStream.range(0, response.length)
            .filter(i -> whole.weights[i] > 0 && Math.abs(response[i]) > cap)
            .toArray();
    capped =
        new HuberLoss.Bound(
            Arrays.stream(response).map(y -> Vectors.clip(y, -cap, cap)).toArray(),
            whole.weights,
            whole.delta);
  }

  /** What is left out. */
  public double constant() {
    return Arrays.stream(wild).mapToDouble(i -> steepest(i) * excess(i)).sum();
  }

  /** The residual beyond which the loss is linear. */
  public double delta() {
    return whole.delta;
  }

  @Override
  public double derivatives(double[] eta, double[] gradient, double[] curvature) {
    double value = capped.derivatives(eta, gradient, curvature);
    for (int i : wild) {
      if (Math.signum(whole.response[i]) * eta[i] > cap - whole.delta) {
        double residual = eta[i] - whole.response[i];
        double weight = whole.weights[i];
        value +=
            weight * (huber(residual) - huber(eta[i] - capped.response[i]))
                - steepest(i) * excess(i);
        gradient[i] = weight * Vectors.clip(residual, -whole.delta, whole.delta);
        curvature[i] = Math.abs(residual) <= whole.delta ? weight : 0;
      }
    }
    return value;
  }

  /** A wild row pays for its whole excess, in proportion as its slope falls short of ±δ. */
  @Override
  public double conjugate(double[] u) {
    double sum = capped.conjugate(u);
    for (int i : wild) {
      double shortfall = steepest(i) + Math.signum(whole.response[i]) * u[i];
      sum += shortfall > SATURATED * steepest(i) ? shortfall * excess(i) : 0;
    }
    return sum;
  }

  @Override
  public double dualGauge(double[] u) {
    return capped.dualGauge(u);
  }

  private double huber(double residual) {
    double slope = Vectors.clip(residual, -whole.delta, whole.delta);
    return slope * (residual - slope / 2);
  }

  private double steepest(int row) {
    return whole.weights[row] * whole.delta;
  }

  private double excess(int row) {
    return Math.abs(whole.response[row]) - cap;
  }
}
