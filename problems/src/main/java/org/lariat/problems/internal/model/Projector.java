package org.lariat.problems.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lariat.linalg.internal.Basis;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Makes Bᵀu + s = 0 for some columns B and the penalty's slope s on them, which is 0 if they are
 * unpenalised: u ← u − HBz with BᵀHBz = Bᵀu + s. That is the change in the gradient under a Newton
 * step on those variables, so u stays inside the loss's dual domain.
 *
 * <p>Small products with nearly dependent columns prove nothing, so the steps are taken, and the
 * result is judged, in a {@link Basis}. Too many columns for one get conjugate gradients.
 */
final class Projector {
  static final int LARGEST_BASIS = 1500;
  private static final int MOST_REFINEMENTS = 12;
  private static final int MOST_ROUNDS = 4;

  /** Cosines between u and a column: where the steps stop, and the most that is accepted. */
  private static final double GOAL = 1e-15;

  private static final double ACCEPTED = 1e-12;

  /** Keeps conjugate gradients from mistaking rounding along a dependency for a direction. */
  private static final double JITTER = 1e-12;

  /** A row with less than this share of the largest slope and curvature is left out. */
  private static final double NEGLIGIBLE = 1e-20;

  /** An entry of u that shrinks to this share has been cancelled. */
  private static final double CANCELLED = 1e-3;

  final int[] variables;
  private final Design columns;
  private final boolean constantCurvature;
  private final Precision.Source source;
  private final boolean usesBasis;
  private final double[] norms;
  private final double[] image;
  private final double[] residual;
  private @Nullable Basis basis;
  private double cosine;

  /** The largest slope along the basis that the last refinement left. */
  private double steepest;

  /** For columns that are the data's own. */
  Projector(Design design, int[] variables, boolean constantCurvature) {
    this(design, variables, constantCurvature, Precision.Source.ROWS);
  }

  Projector(Design design, int[] variables, boolean constantCurvature, Precision.Source source) {
    this.variables = variables;
    this.constantCurvature = constantCurvature;
    this.source = source;
    columns = design.select(variables);
    norms = new double[variables.length];
    Arrays.setAll(norms, k -> Math.sqrt(columns.squaredNorm(k)));
    image = new double[design.rows()];
    residual = new double[variables.length];
    usesBasis =
        variables.length == 1
            ? !constantCurvature && !isIntercept()
            : variables.length <= LARGEST_BASIS;
  }

  private boolean isIntercept() {
    columns.apply(new double[] {1}, image);
    for (double entry : image) {
      if (entry != 1) {
        return false;
      }
    }
    return true;
  }

  /** Projects u in place, and returns whether it ended orthogonal to working precision. */
  boolean project(double[] u, double[] curvature) {
    return project(u, curvature, new double[variables.length]);
  }

  /** Likewise for Bᵀu + slope = 0. Rows that end at u = 0 may lose their curvature. */
  boolean project(double[] u, double[] curvature, double[] slope) {
    double length = Vectors.norm(u);
    for (int k = 0; k < slope.length; k++) {
      length = Math.max(length, Math.abs(slope[k]) / norms[k]);
    }
    boolean spanned = true;
    if (usesBasis) {
      spanned =
          constantCurvature ? refine(u, curvature, slope) : refineRowByRow(u, curvature, slope);
    } else {
      conjugateGradients(u, curvature, slope, length);
    }
    cosine = length == 0 ? 0 : worstProduct(length) / length;
    return spanned && cosine <= ACCEPTED;
  }

  /** The largest cosine that the last projection left. */
  double cosine() {
    return cosine;
  }

  /** The relative error that the source's could cause in the last projection's step. */
  double distortion() {
    return basis == null ? 0 : source.error() / basis.leastEigenvalue();
  }

  /**
   * A row with a huge entry may need a u so near 0 that the projection cannot tell on which side,
   * and one side is outside the loss's domain. Such a row gets 0, and the rest are projected again.
   */
  private boolean refineRowByRow(double[] u, double[] curvature, double[] slope) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] weights = weigh(u, curvature);
      double[] before = u.clone();
      double least = GOAL * length(u, weights);
      if (!refine(u, weights, slope)) {
        return false;
      }
      double resolution = 4 * Math.max(least, steepest);
      boolean resolved = true;
      for (int i = 0; i < u.length; i++) {
        double size = Math.abs(u[i]);
        if (size < CANCELLED * Math.abs(before[i]) && size <= resolution * Math.sqrt(weights[i])) {
          u[i] = 0;
          curvature[i] = 0;
          resolved = false;
        }
      }
      if (resolved) {
        return true;
      }
    }
    return false;
  }

  private static double length(double[] u, double[] weights) {
    double squares = 0;
    for (int i = 0; i < u.length; i++) {
      squares += u[i] == 0 ? 0 : u[i] / weights[i] * u[i];
    }
    return Math.sqrt(squares);
  }

  private boolean refine(double[] u, double[] weights, double[] slope) {
    if (basis == null || !constantCurvature) {
      basis =
          source.error() > 0
              ? Basis.ofBlurred(columns, weights, source.error())
              : Basis.of(columns, weights, new double[variables.length]);
    }
    double length = length(u, weights);
    measure(u, slope);
    steepest = basis.steepest(residual, u, slope);
    for (int step = 0; step < MOST_REFINEMENTS && steepest > GOAL * length / 8; step++) {
      Vectors.multiply(basis.solve(residual, u, slope).image(), weights, image);
      Vectors.axpy(-1, image, u);
      measure(u, slope);
      double before = steepest;
      steepest = basis.steepest(residual, u, slope);
      if (steepest > before / 2) {
        break;
      }
    }
    return Double.isFinite(length)
        && steepest <= ACCEPTED * length
        && (basis.isComplete() || source.isFinal());
  }

  /** The rows' weights in a basis. Negligible rows get none, and 0 in u. */
  private static double[] weigh(double[] u, double[] curvature) {
    double[] weights = Basis.withFloor(curvature, u);
    double leastSlope = NEGLIGIBLE * Vectors.maxAbs(u);
    double leastWeight = NEGLIGIBLE * Vectors.maxAbs(weights);
    for (int i = 0; i < u.length; i++) {
      if (Math.abs(u[i]) <= leastSlope && weights[i] <= leastWeight) {
        u[i] = 0;
        weights[i] = 0;
      }
    }
    return weights;
  }

  private void conjugateGradients(double[] u, double[] curvature, double[] slope, double length) {
    int size = variables.length;
    double[] preconditioned = new double[size];
    double[] direction = new double[size];
    measure(u, slope);
    double worst = worstProduct(length);
    double typical = size > 1 ? Arrays.stream(curvature).average().orElse(0) : 0;
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; worst > GOAL * length && iteration < 4 * size; iteration++) {
      Arrays.setAll(preconditioned, k -> residual[k] / (norms[k] * norms[k]));
      double product = Vectors.dot(residual, preconditioned);
      Vectors.combine(1, preconditioned, product / previous, direction, direction);
      previous = product;
      double bend = bendAlong(direction, curvature, typical);
      if (!(bend > 0)) {
        break;
      }
      Vectors.axpy(-Vectors.dot(residual, direction) / bend, image, u);
      measure(u, slope);
      double before = worst;
      worst = worstProduct(length);
      if (worst <= ACCEPTED * length && (size == 1 || worst > before / 2)) {
        break;
      }
    }
  }

  private void measure(double[] u, double[] slope) {
    columns.adjoint(u, residual);
    Vectors.axpy(1, slope, residual);
  }

  /** Leaves HBd in {@link #image} and returns dᵀBᵀHBd. */
  private double bendAlong(double[] direction, double[] curvature, double typical) {
    columns.apply(direction, image);
    double bend = Vectors.weightedSquares(image, curvature);
    Vectors.multiply(image, curvature, image);
    for (int k = 0; k < direction.length; k++) {
      bend += JITTER * typical * Math.pow(direction[k] * norms[k], 2);
    }
    return bend;
  }

  /** The largest product with a unit column, beyond what its own rounding explains. */
  private double worstProduct(double length) {
    double worst = 0;
    for (int k = 0; k < residual.length; k++) {
      double excused = basis == null ? 0 : basis.leeway(k) * length;
      worst = Math.max(worst, Math.abs(residual[k]) / norms[k] - excused);
    }
    return worst;
  }
}
