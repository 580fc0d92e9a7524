package org.lariat.problems.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lariat.linalg.internal.Cholesky;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.Vectors;

/**
 * Makes a dual point orthogonal to unpenalised columns B, as feasibility demands: u ← u − HBz with
 * BᵀHBz = Bᵀu. That is the change in the gradient under a Newton step on those variables, so u
 * stays inside the loss's dual domain; for least squares it is the least-squares step.
 *
 * <p>The steps work on u itself, so the result is as accurate as a QR projection, and B is never
 * made dense. They are iterative refinement with a Cholesky factor if that is small enough, and
 * otherwise conjugate gradients.
 */
final class Projector {
  private static final int LARGEST_FACTOR = 1500;
  private static final double GOAL = 2e-15;
  private static final double ACCEPTED = 1e-12;

  /**
   * Each step solves a system with this share added to its diagonal, so that rounding along a
   * dependency among the columns is not mistaken for a direction. Later steps remove the bias.
   */
  private static final double JITTER = 1e-12;

  final int[] variables;
  private final Design columns;
  private final boolean constantCurvature;
  private final double[] norms;
  private final double[] image;
  private @Nullable Cholesky factor;

  Projector(Design design, int[] variables, boolean constantCurvature) {
    this.variables = variables;
    this.constantCurvature = constantCurvature;
    columns = design.select(variables);
    norms = new double[variables.length];
    Arrays.setAll(norms, k -> Math.sqrt(columns.squaredNorm(k)));
    image = new double[design.rows()];
  }

  /** Projects u in place, and returns whether it ended orthogonal to working precision. */
  boolean project(double[] u, double[] curvature) {
    int size = variables.length;
    double length = Vectors.norm(u);
    double[] residual = new double[size];
    double[] preconditioned = new double[size];
    double[] direction = new double[size];
    columns.adjoint(u, residual);
    double worst = worstProduct(residual);
    double typical = size > 1 ? Arrays.stream(curvature).average().orElse(0) : 0;
    if (worst > GOAL * length
        && size > 1
        && size <= LARGEST_FACTOR
        && (factor == null || !constantCurvature)) {
      factor = factorise(curvature, typical);
    }
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0;
        worst > GOAL * length && iteration < (factor == null ? 4 * size : 50);
        iteration++) {
      precondition(residual, preconditioned);
      double product = Vectors.dot(residual, preconditioned);
      Vectors.combine(
          1, preconditioned, factor == null ? product / previous : 0, direction, direction);
      previous = product;
      double bend = bendAlong(direction, curvature, typical);
      if (!(bend > 0)) {
        break;
      }
      Vectors.axpy(-Vectors.dot(residual, direction) / bend, image, u);
      columns.adjoint(u, residual);
      double before = worst;
      worst = worstProduct(residual);
      if (worst <= ACCEPTED * length && (size == 1 || worst > before / 2)) {
        break;
      }
    }
    return worst <= ACCEPTED * length;
  }

  /** Leaves HBd in {@link #image} and returns dᵀBᵀHBd. */
  private double bendAlong(double[] direction, double[] curvature, double typical) {
    columns.apply(direction, image);
    double bend = Vectors.KERNELS.weightedSquares(image, 0, curvature);
    Vectors.multiply(image, curvature, image);
    for (int k = 0; k < direction.length; k++) {
      bend += JITTER * typical * Math.pow(direction[k] * norms[k], 2);
    }
    return bend;
  }

  private double worstProduct(double[] products) {
    double worst = 0;
    for (int k = 0; k < products.length; k++) {
      worst = Math.max(worst, Math.abs(products[k]) / norms[k]);
    }
    return worst;
  }

  private void precondition(double[] residual, double[] into) {
    if (factor == null) {
      Arrays.setAll(into, k -> residual[k] / (norms[k] * norms[k]));
    } else {
      Vectors.copy(residual, into);
      factor.solve(into);
    }
  }

  private Cholesky factorise(double[] curvature, double typical) {
    double[][] gram = new double[variables.length][];
    Arrays.setAll(gram, k -> new double[k + 1]);
    columns.scaleRows(Arrays.stream(curvature).map(Math::sqrt).toArray()).gram(0, gram);

    for (int k = 0; k < gram.length; k++) {
      gram[k][k] = gram[k][k] * (1 + JITTER) + JITTER * typical * norms[k] * norms[k];
    }
    Cholesky result = new Cholesky(gram.length);
    result.factorInPlace(gram);
    return result;
  }
}
