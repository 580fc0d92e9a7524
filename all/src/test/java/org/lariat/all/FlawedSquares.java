package org.lariat.all;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lariat.api.oracle.RowLoss;

/** The loss of {@link Flawed}. */
record FlawedSquares(Flaw flawed, double[] y, double[] w) implements RowLoss {
  @Override
  public double value(double[] eta) {
    return flawed.spoil(
        "loss value",
        IntStream.range(0, y.length).mapToDouble(i -> w[i] * Math.pow(eta[i] - y[i], 2) / 2).sum());
  }

  @Override
  public double gradient(double[] eta, double[] into) {
    Arrays.setAll(into, i -> flawed.spoil("gradient", w[i] * (eta[i] - y[i])));
    return value(eta);
  }

  @Override
  public double derivatives(double[] eta, double[] gradient, double[] curvature) {
    Arrays.setAll(curvature, i -> flawed.spoil("curvature", w[i]));
    return gradient(eta, gradient);
  }

  @Override
  public double conjugate(double[] u) {
    return IntStream.range(0, y.length)
        .mapToDouble(
            i ->
                u[i] * y[i]
                    + flawed.spoil("loss conjugate", u[i] == 0 ? 0 : u[i] * u[i] / w[i] / 2))
        .sum();
  }

  @Override
  public double dualGauge(double[] u) {
    return IntStream.range(0, y.length).anyMatch(i -> w[i] == 0 && u[i] != 0)
        ? Double.POSITIVE_INFINITY
        : 0;
  }
}
