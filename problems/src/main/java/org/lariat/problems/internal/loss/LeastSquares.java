package org.lariat.problems.internal.loss;

import java.util.Arrays;
import org.lariat.api.oracle.SquaredError;
import org.lariat.linalg.toolkit.Vectors;

/** ‖y − η‖²/(2n). */
public final class LeastSquares implements SquaredError {
  private final double[] response;
  private double[] residual = {};

  /** Takes over the array. */
  public LeastSquares(double[] response) {
    this.response = response;
  }

  @Override
  public double[] response() {
    return response.clone();
  }

  @Override
  public double value(double[] eta) {
    residual = residual.length == 0 ? new double[response.length] : residual;
    return gradient(eta, residual);
  }

  /** The value at η = 0. */
  public double atZero() {
    return Vectors.dot(response, response) / (2.0 * response.length);
  }

  @Override
  public double gradient(double[] eta, double[] into) {
    Vectors.combine(1, eta, -1, response, into);
    double value = Vectors.dot(into, into) / (2.0 * response.length);
    Vectors.scale(1.0 / response.length, into, into);
    return value;
  }

  @Override
  public double derivatives(double[] eta, double[] gradient, double[] curvature) {
    Arrays.fill(curvature, 1.0 / response.length);
    return gradient(eta, gradient);
  }

  @Override
  public double conjugate(double[] u) {
    return Vectors.dot(u, response) + response.length * Vectors.dot(u, u) / 2;
  }
}
