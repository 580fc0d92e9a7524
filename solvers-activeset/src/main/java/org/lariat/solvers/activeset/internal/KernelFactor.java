package org.lariat.solvers.activeset.internal;

import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Newton's equations in n dimensions, by Woodbury's identity: (ρI + WK)·δθ + WU·δb = −r with Uᵀ(θ +
 * δθ) = 0, for unpenalised columns U. With S = √W they need the Cholesky factor of ρI + SKS, and
 * that of a Schur complement with a row for each of U's columns.
 */
final class KernelFactor {
  /** Keeps a row without curvature or damping from dividing by zero. */
  private static final double LEAST_ROOT = 1e-100;

  private final double[][] unpenalised;
  private final double[] roots;
  private final double[][] lower;
  private final Cholesky factor;
  private final Cholesky schur;

  /** (ρI + WK)⁻¹WU, by column. */
  private final double[][] responses;

  KernelFactor(int rows, double[][] unpenalised) {
    this.unpenalised = unpenalised;
    roots = new double[rows];
    lower = new double[rows][];
    for (int i = 0; i < rows; i++) {
      lower[i] = new double[i + 1];
    }
    factor = new Cholesky(rows);
    schur = new Cholesky(unpenalised.length);
    responses = new double[unpenalised.length][rows];
  }

  /** Factors the equations for a ridge term ρ and the square roots of W. */
  void renew(RowKernel kernel, double ridge, double[] rowFactors) {
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.max(rowFactors[i], LEAST_ROOT);
      weigh(kernel.row(i), roots[i], lower[i]);
      lower[i][i] += ridge;
    }
    factor.factorInPlace(lower);
    schur.truncate(0);
    double[] products = new double[responses.length];
    for (int k = 0; k < responses.length; k++) {
      Vectors.multiply(roots, unpenalised[k], responses[k]);
      factor.solve(responses[k]);
      Vectors.multiply(roots, responses[k], responses[k]);
      project(responses[k], products);
      schur.append(products, products[k]);
    }
  }

  private void weigh(double[] row, double root, double[] into) {
    for (int k = 0; k < into.length; k++) {
      into[k] = root * row[k] * roots[k];
    }
  }

  /**
   * Writes δθ and δb, and returns the square of r in a norm in which an old factor's steps shrink
   * it.
   */
  double solve(double[] residual, double[] theta, double[] step, double[] freeStep) {
    for (int i = 0; i < step.length; i++) {
      step[i] = -residual[i] / roots[i];
    }
    factor.solve(step);
    double square = 0;
    for (int i = 0; i < step.length; i++) {
      square -= residual[i] / roots[i] * step[i];
    }
    Vectors.multiply(step, roots, step);
    for (int k = 0; k < freeStep.length; k++) {
      freeStep[k] = Vectors.dot(unpenalised[k], theta) + Vectors.dot(unpenalised[k], step);
    }
    schur.solve(freeStep);
    for (int k = 0; k < freeStep.length; k++) {
      Vectors.axpy(-freeStep[k], responses[k], step);
    }
    return square;
  }

  /** 2ρ times what the unpenalised variables could still gain, where the loss has this slope. */
  double freeGain(double[] slope) {
    double[] products = new double[responses.length];
    project(slope, products);
    schur.solveTransposed(products);
    return Vectors.dot(products, products);
  }

  private void project(double[] v, double[] into) {
    for (int k = 0; k < into.length; k++) {
      into[k] = Vectors.dot(unpenalised[k], v);
    }
  }
}
