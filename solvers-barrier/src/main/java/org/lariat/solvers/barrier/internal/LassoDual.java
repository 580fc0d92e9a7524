package org.lariat.solvers.barrier.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The dual of a {@link Primal}: minimise ‖v‖²/2 + y·v + Σ rⱼwⱼ²/2 subject to |uⱼ| ≤ cⱼ, where uⱼ =
 * xⱼ·v + rⱼwⱼ. At the optimum v = Xβ − y and w = β, and β is the difference of the multipliers.
 *
 * <p>Where cⱼ = 0 the constraint is the equation uⱼ = 0, which each Newton step keeps. A column
 * with no penalty at all gets a slight ridge, centred on its coefficient at the last centre: that
 * keeps the system definite, and vanishes as the coefficient settles.
 */
final class LassoDual implements Barrier {
  private static final double PROXIMAL_WEIGHT = 1e-8;

  private final Primal primal;
  private final Work work;
  private final NewtonSystem system;
  private final int[] bounded;

  /** cⱼ − uⱼ and cⱼ + uⱼ, side by side for each bounded column. */
  private final double[] slacks;

  private final double[] ridge;
  private final double[] anchor;
  private final double[] beta;
  private final double[] v;
  private final double[] w;
  private final double[] stepV;
  private final double[] stepW;
  private final double[] stepBeta;
  private final double[] diagonal;
  private final double[] errorV;
  private final double[] scratch;

  LassoDual(Primal primal, NewtonSystem system, Work work) {
    this.primal = primal;
    this.system = system;
    this.work = work;
    int n = primal.x().rows();
    int p = primal.x().columns();
    bounded = IntStream.range(0, p).filter(j -> primal.lasso()[j] > 0).toArray();
    slacks = new double[2 * bounded.length];
    Arrays.setAll(slacks, i -> primal.lasso()[bounded[i / 2]]);
    ridge = primal.ridge().clone();
    for (int j = 0; j < p; j++) {
      double squaredNorm = primal.x().squaredNorm(j);
      if (isFree(j)) {
        ridge[j] = squaredNorm > 0 ? PROXIMAL_WEIGHT * squaredNorm : 1;
      }
    }
    anchor = new double[p];
    beta = new double[p];
    w = new double[p];
    stepW = new double[p];
    stepBeta = new double[p];
    diagonal = new double[p];
    scratch = new double[p];
    v = new double[n];
    stepV = new double[n];
    errorV = new double[n];
  }

  private boolean isFree(int j) {
    return primal.lasso()[j] == 0 && primal.ridge()[j] == 0;
  }

  @Override
  public double[] slacks() {
    return slacks;
  }

  @Override
  public double direct(double t, double[] rates) {
    recover(t);
    Vectors.copy(ridge, diagonal);
    for (int k = 0; k < bounded.length; k++) {
      double above = slacks[2 * k];
      double below = slacks[2 * k + 1];
      diagonal[bounded[k]] += t / (1 / (above * above) + 1 / (below * below));
    }
    work.apply(primal.x(), beta, errorV);
    Vectors.combine(1, primal.y(), -1, errorV, errorV);
    Vectors.axpy(1, v, errorV);
    for (int j = 0; j < w.length; j++) {
      stepW[j] = beta[j] - anchor[j] - w[j];
      scratch[j] = -ridge[j] * stepW[j];
    }
    if (!system.solve(diagonal, errorV, scratch, stepV, stepBeta)) {
      return Double.NaN;
    }
    Vectors.axpy(1, stepBeta, stepW);
    work.adjoint(primal.x(), stepV, scratch);
    for (int k = 0; k < bounded.length; k++) {
      int j = bounded[k];
      rates[2 * k] = scratch[j] + ridge[j] * stepW[j];
      rates[2 * k + 1] = -rates[2 * k];
    }
    Vectors.multiply(ridge, stepW, scratch);
    return t * (Vectors.dot(stepV, stepV) + Vectors.dot(scratch, stepW));
  }

  @Override
  public void advance(double share) {
    Vectors.axpy(share, stepV, v);
    Vectors.axpy(share, stepW, w);
    Vectors.axpy(share, stepBeta, beta);
  }

  /** β at a centre, which the free columns are anchored to from now on. The array is live. */
  double[] settle(double t) {
    recover(t);
    for (int j = 0; j < beta.length; j++) {
      anchor[j] = isFree(j) ? beta[j] : 0;
    }
    return beta;
  }

  private void recover(double t) {
    for (int k = 0; k < bounded.length; k++) {
      beta[bounded[k]] = (1 / slacks[2 * k + 1] - 1 / slacks[2 * k]) / t;
    }
  }

  /** v. The array is live. */
  double[] point() {
    return v;
  }

  /** Zeroes each βⱼ whose constraint has room to spare at every point within a distance of v. */
  void screen(double distance, double[] coefficients) {
    for (int k = 0; k < bounded.length; k++) {
      int j = bounded[k];
      double reach = distance * Math.sqrt(primal.x().squaredNorm(j) + ridge[j]);
      if (Math.min(slacks[2 * k], slacks[2 * k + 1]) > reach) {
        coefficients[j] = 0;
      }
    }
  }
}
