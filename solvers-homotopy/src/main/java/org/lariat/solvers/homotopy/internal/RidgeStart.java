package org.lariat.solvers.homotopy.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Where the homotopy begins. While ‖β‖∞ ≤ t the surrogate is quadratic, so the smoothed problem is
 * a ridge regression; the start is its solution β(t) at the least such t.
 */
final class RidgeStart {
  private static final int MOST_DOUBLINGS = 200;
  private static final int BISECTIONS = 10;
  private static final int MOST_CG_STEPS = 200;
  private static final double CG_TOLERANCE = 1e-8;

  private final SquaredLoss loss;
  private final Weights weights;
  private final Optional<Spectrum> spectrum;
  private final BooleanSupplier stop;
  private final double[] beta;
  private final double[] diagonal;
  private final double[] residual;
  private final double[] direction;
  private final double[] product;

  /** A spectrum serves only if every variable has the same weights; else conjugate gradients do. */
  RidgeStart(SquaredLoss loss, Weights weights, Optional<Spectrum> spectrum, BooleanSupplier stop) {
    this.loss = loss;
    this.weights = weights;
    this.stop = stop;
    int p = loss.c.length;
    this.spectrum =
        spectrum.filter(
            unused ->
                IntStream.range(0, p)
                    .allMatch(
                        j ->
                            weights.l1()[j] == weights.l1()[0]
                                && weights.l2()[j] == weights.l2()[0]));
    beta = new double[p];
    diagonal = new double[p];
    residual = new double[p];
    direction = new double[p];
    product = new double[p];
  }

  /** The least t with ‖β(t)‖∞ ≤ t, to a part in a thousand, searching from a guess. */
  double leastWidth(double guess) {
    boolean wide = covers(guess);
    double near = guess;
    double far = guess * (wide ? 0.5 : 2);
    for (int k = 0; k < MOST_DOUBLINGS && covers(far) == wide; k++) {
      near = far;
      far *= wide ? 0.5 : 2;
    }
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (near + far) / 2;
      if (covers(middle) == wide) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return Math.max(near, far);
  }

  private boolean covers(double t) {
    solution(t);
    return IntStream.range(0, beta.length)
        .noneMatch(j -> weights.l1()[j] > 0 && Math.abs(beta[j]) > t);
  }

  /** β(t) = (G + (2λℓ/(3t³))I)⁻¹c. The array is live. */
  double[] solution(double t) {
    Vectors.combine(LogSurrogate.at(t).curvature(), weights.l1(), 1, weights.l2(), diagonal);
    if (spectrum.isPresent()) {
      spectrum.get().ridge(diagonal[0], beta);
    } else {
      conjugateGradients();
    }
    return beta;
  }

  /** From the last solution, which the search keeps close. */
  private void conjugateGradients() {
    multiply(beta);
    Vectors.combine(1, loss.c, -1, product, residual);
    Vectors.copy(residual, direction);
    double squares = Vectors.dot(residual, residual);
    double enough = CG_TOLERANCE * CG_TOLERANCE * Vectors.dot(loss.c, loss.c);
    for (int k = 0; k < MOST_CG_STEPS && squares > enough && !stop.getAsBoolean(); k++) {
      multiply(direction);
      double step = squares / Vectors.dot(direction, product);
      Vectors.axpy(step, direction, beta);
      Vectors.axpy(-step, product, residual);
      double last = squares;
      squares = Vectors.dot(residual, residual);
      Vectors.combine(1, residual, squares / last, direction, direction);
    }
  }

  private void multiply(double[] v) {
    loss.multiply(v, product);
    for (int j = 0; j < v.length; j++) {
      product[j] += diagonal[j] * v[j];
    }
  }
}
