package org.lariat.problems.internal.model;

import java.util.Arrays;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The sizes against which a ridge term is heavy or slight. An ℓ₁ term competes with the loss's
 * slope, which λmax measures, but a ridge term competes with its curvature, which has other units.
 *
 * @param least the loss's curvature along the flattest penalised feature, over its penalty factor
 * @param total the sum of those of all penalised features, which no direction exceeds
 */
public record RidgeScale(double least, double total) {
  /**
   * The scale of a loss that has curvature 1, as least squares has.
   *
   * @param variances each penalised variable's over its penalty factor, and 0 for the others
   */
  public static RidgeScale of(double[] variances) {
    return new RidgeScale(
        Arrays.stream(variances).filter(value -> value > 0).min().orElse(0),
        Arrays.stream(variances).sum());
  }

  /**
   * This scale for another loss. Its curvature changes along the path, so both measures count.
   *
   * @param tangent the mean of ℓ″ at the null model, which for Huber's loss can be 0
   * @param secant the curvature of a parabola with the null model's slopes and deviance: the mean
   *     of ℓ′² over the mean deviance
   */
  public RidgeScale curved(double tangent, double secant) {
    return new RidgeScale(
        least * (tangent > 0 ? Math.min(tangent, secant) : secant),
        total * Math.max(tangent, secant));
  }

  /** This scale for a model on rows with these weights. */
  RidgeScale curved(Certifier model, double[] shares) {
    double deviance = 2 * model.yardstick.trimmed();
    double[] gradient = new double[shares.length];
    double[] curvature = new double[shares.length];
    model.loss.derivatives(
        Vectors.filled(shares.length, model.nullModel.intercept()), gradient, curvature);
    double secant = 0;
    for (int i = 0; i < shares.length; i++) {
      secant += shares[i] > 0 ? gradient[i] / deviance * (gradient[i] / shares[i]) : 0;
    }
    return curved(Arrays.stream(curvature).sum(), secant);
  }
}
