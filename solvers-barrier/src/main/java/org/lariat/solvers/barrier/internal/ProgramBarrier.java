package org.lariat.solvers.barrier.internal;

import java.util.Arrays;
import org.lariat.api.SparseVector;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The barrier of a {@link Program} in one of its phases. Two of them have a further variable σ, by
 * which every constraint is relaxed: aᵢ·v − σ‖aᵢ‖ ≤ bᵢ.
 *
 * <p>Where the feasible set is unbounded a centre need not exist, so a tether ‖v − v̄‖²/(2R²) to
 * the last centre v̄ is added. It is not multiplied by t, so it fades along the path.
 */
final class ProgramBarrier implements Barrier {
  private static final double TETHER_LENGTHS = 10;

  /** What is minimised. */
  enum Phase {
    /** σ alone, to find an interior point or to show that there is none. */
    FEASIBILITY,
    /** The objective, from an interior point. */
    INTERIOR,
    /** The objective plus a price times σ ≥ 0, where equations leave the set no interior. */
    ELASTIC
  }

  final Phase phase;
  double price;
  private final Program program;
  private final Work work;
  private final int n;
  private final double[] v;
  private final double[] anchor;
  private final double[] slacks;
  private final double[] tether;
  private final double[] step;
  private final double[] row;
  private final double[] product;
  private final double[] image;
  private final double[][] hessian;
  private final Cholesky factor;
  private double relaxation;

  /** Starts from a point that the relaxation, which is 0 for the interior phase, makes interior. */
  ProgramBarrier(Program program, Phase phase, double[] start, double relaxation, Work work) {
    this.program = program;
    this.phase = phase;
    this.relaxation = relaxation;
    this.work = work;
    n = start.length;
    v = start.clone();
    anchor = start.clone();
    int m = program.limits.length;
    int order = phase == Phase.INTERIOR ? n : n + 1;
    price = phase == Phase.ELASTIC ? 10.0 * m * program.slope : 1;
    image = new double[m];
    work.apply(program.constraints, v, image);
    slacks = Vectors.filled(phase == Phase.ELASTIC ? m + 1 : m, relaxation);
    for (int i = 0; i < m; i++) {
      slacks[i] = program.limits[i] - image[i] + relaxation * program.rowNorms[i];
    }
    tether = new double[order];
    Arrays.fill(tether, 0, n, Math.pow(TETHER_LENGTHS * Math.max(program.length, relaxation), -2));
    step = new double[order];
    row = new double[n];
    product = new double[n];
    hessian = new double[order][order];
    factor = new Cholesky(order);
  }

  @Override
  public double[] slacks() {
    return slacks;
  }

  @Override
  public double direct(double t, double[] rates) {
    double weight = phase == Phase.FEASIBILITY ? 0 : t;
    addObjective(weight, t);
    addConstraints();
    if (!work.factor(hessian, tether, factor)) {
      return Double.NaN;
    }
    factor.solve(step);
    System.arraycopy(step, 0, row, 0, n);
    double relaxing = step.length > n ? step[n] : 0;
    work.apply(program.constraints, row, image);
    Vectors.axpy(-relaxing, program.rowNorms, image);
    Vectors.copy(image, rates);
    if (phase == Phase.ELASTIC) {
      rates[image.length] = -relaxing;
    }
    program.quadratic.apply(row, product);
    return 2 * weight * Math.max(0, Vectors.dot(row, product)) + tether[0] * Vectors.dot(row, row);
  }

  /** Starts the Hessian with 2tQ, and the step with the negative gradient. */
  private void addObjective(double weight, double t) {
    program.quadratic.apply(v, product);
    for (int j = 0; j < n; j++) {
      program.quadratic.row(j, row);
      Vectors.scale(2 * weight, row, hessian[j]);
      step[j] = -weight * (2 * product[j] + program.linear[j]) - tether[j] * (v[j] - anchor[j]);
    }
    if (step.length > n) {
      double inverse = phase == Phase.ELASTIC ? 1 / slacks[image.length] : 0;
      Arrays.fill(hessian[n], 0);
      hessian[n][n] = inverse * inverse;
      step[n] = inverse - t * price;
    }
  }

  /** Adds Aᵀdiag(1/s²)A and −Aᵀ(1/s) row by row, skipping each row's zeros. */
  private void addConstraints() {
    for (int i = 0; i < image.length && !work.shouldStop(); i++) {
      program.constraints.row(i, row);
      Vectors.scale(1 / slacks[i], row, row);
      Vectors.axpy(-1, row, step);
      for (int j = 0; j < n; j++) {
        if (row[j] != 0) {
          Vectors.axpy(row[j], row, hessian[j], 0, j + 1);
        }
      }
      if (step.length > n) {
        double entry = -program.rowNorms[i] / slacks[i];
        Vectors.axpy(entry, row, hessian[n]);
        hessian[n][n] += entry * entry;
        step[n] -= entry;
      }
    }
  }

  @Override
  public void advance(double share) {
    Vectors.axpy(share, step, v, 0, n);
    relaxation += step.length > n ? share * step[n] : 0;
  }

  /** v. The array is live. */
  double[] point() {
    return v;
  }

  /** σ. */
  double relaxation() {
    return relaxation;
  }

  /** Ties the tether to v, and gives the way from the last anchor: a ray, if there is one. */
  SparseVector settle() {
    Vectors.combine(1, v, -1, anchor, row);
    Vectors.copy(v, anchor);
    return SparseVector.of(row);
  }
}
