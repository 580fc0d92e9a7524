package org.lariat.problems.internal.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.operator.Terms;

/**
 * A program seen along some directions N, orthonormal in the scaled variables: its constraint rows
 * are then those of B = AN. Both kinds of ray, and every dual point, need equations in B to hold. A
 * solver meets them only roughly, so they are repaired here and then checked to within rounding,
 * each against the terms of the variables that it involves.
 */
final class ProgramSection {
  /** What may be left of a sum that should vanish, as a share of the size of its terms. */
  private static final double ROUNDING = 1e-13;

  /** How clearly a ray must improve its objective, as a share of the size of the terms. */
  static final double MARGIN = 1e-10;

  /** A multiplier that a correction cuts to this share of itself was meant to vanish. */
  private static final double CANCELLED = 1e-6;

  /** The share of its diagonal that keeps a singular system of corrections solvable. */
  private static final double RIDGE = 1e-14;

  private static final int REPAIRS = 16;

  private final double[][] basis;
  private final double[] units;
  private final Columns rows;
  private final double[] rowSizes;

  /**
   * Multipliers that meet the equations.
   *
   * @param miss the most that is left of one, as a share of its terms
   */
  record Balanced(double[] y, double miss) {}

  /** The sizes are those of the whole rows of A, in the variables scaled by their units. */
  ProgramSection(double[][] basis, double[] units, Columns rows, double[] rowSizes) {
    this.basis = basis;
    this.units = units;
    this.rows = rows;
    this.rowSizes = rowSizes;
  }

  /** Multipliers y ≥ 0 near the given ones with Nᵀ(c + Aᵀy) = 0. */
  Optional<Balanced> balance(double[] multipliers, double[] c) {
    double[] y = multipliers.clone();
    double[] pull = new double[c.length];
    for (int round = 0; ; round++) {
      rows.adjoint(y, pull);
      Vectors.axpy(1, c, pull);
      double[] excess = coordinates(pull);
      double[] terms = Terms.ofColumns(rows, y);
      Arrays.setAll(terms, j -> terms[j] + Math.abs(c[j]));
      double miss = 0;
      for (int k = 0; k < basis.length; k++) {
        miss = Math.max(miss, Terms.share(excess[k], largestAlong(k, terms)));
      }
      if (miss <= ROUNDING && Double.isFinite(Vectors.maxAbs(terms))) {
        return Optional.of(new Balanced(y, miss));
      }
      if (round == REPAIRS || Vectors.maxAbs(y) == 0) {
        return Optional.empty();
      }
      correct(y, excess);
    }
  }

  /** The largest of some sizes, in the scaled variables, among those that a direction involves. */
  private double largestAlong(int k, double[] sizes) {
    double largest = 0;
    for (int j = 0; j < sizes.length; j++) {
      largest = basis[k][j] == 0 ? largest : Math.max(largest, units[j] * sizes[j]);
    }
    return largest;
  }

  /** yᵢ ← yᵢ(1 − bᵢ·z/‖aᵢ‖), so that small multipliers change little and zeros stay. */
  private void correct(double[] y, double[] excess) {
    double[] weights = new double[y.length];
    Arrays.setAll(weights, i -> rowSizes[i] > 0 ? y[i] / rowSizes[i] : 0);
    double[] lengths = Terms.ofColumns(rows, Arrays.stream(weights).map(Math::sqrt).toArray());
    double[] image = new double[y.length];
    double[] pull = new double[rows.columns()];
    Cholesky factor = new Cholesky(basis.length);
    for (int k = 0; k < basis.length; k++) {
      rows.apply(basis[k], image);
      Vectors.multiply(image, weights, image);
      rows.adjoint(image, pull);
      double[] products = coordinates(pull);
      double diagonal = products[k] + RIDGE * Math.pow(largestAlong(k, lengths), 2);
      factor.append(products, diagonal > 0 ? diagonal : 1);
    }
    factor.solve(excess);
    rows.apply(expand(excess), image);
    for (int i = 0; i < y.length; i++) {
      double next = y[i] - weights[i] * image[i];
      y[i] = next > CANCELLED * y[i] ? next : 0;
    }
  }

  /**
   * Whether a direction near d in this subspace has Ad ≤ 0 and lowers p·d. Each row that it
   * violates is projected out in turn.
   *
   * @param scaledRay d divided by the squares of the variables' units
   */
  boolean descends(double[] scaledRay, double[] p, double size) {
    double[] d = coordinates(scaledRay);
    List<double[]> normals = new ArrayList<>();
    double[] image = new double[rowSizes.length];
    double[] row = new double[p.length];
    while (Vectors.dot(coordinates(p), d) < -MARGIN * size * Vectors.norm(d)) {
      double noise = ROUNDING * Vectors.norm(d);
      Arrays.setAll(d, k -> Math.abs(d[k]) > noise ? d[k] : 0);
      rows.apply(expand(d), image);
      double[] terms = Terms.ofRows(rows, spread(d));
      int worst = -1;
      double violation = 0;
      for (int i = 0; i < image.length; i++) {
        if (image[i] > ROUNDING * terms[i] && image[i] >= violation * rowSizes[i]) {
          violation = image[i] / rowSizes[i];
          worst = i;
        }
      }
      if (worst < 0 || normals.size() == basis.length) {
        return worst < 0;
      }
      rows.row(worst, row);
      double[] normal = coordinates(row);
      projectOut(normals, normal);
      Vectors.scale(1 / Vectors.norm(normal), normal, normal);
      normals.add(normal);
      projectOut(normals, d);
    }
    return false;
  }

  /** For each variable, the size of the coordinates whose directions involve it. */
  private double[] spread(double[] coordinates) {
    double[] sizes = new double[units.length];
    for (int k = 0; k < basis.length; k++) {
      for (int j = 0; j < sizes.length; j++) {
        sizes[j] += basis[k][j] == 0 ? 0 : units[j] * Math.abs(coordinates[k]);
      }
    }
    return sizes;
  }

  /** Gram–Schmidt, twice, which leaves only rounding. */
  private static void projectOut(List<double[]> normals, double[] vector) {
    for (int pass = 0; pass < 2; pass++) {
      normals.forEach(normal -> Vectors.axpy(-Vectors.dot(normal, vector), normal, vector));
    }
  }

  private double[] coordinates(double[] gradient) {
    return Arrays.stream(basis)
        .mapToDouble(direction -> Vectors.dot(direction, gradient))
        .toArray();
  }

  private double[] expand(double[] coordinates) {
    double[] direction = new double[rows.columns()];
    for (int k = 0; k < basis.length; k++) {
      Vectors.axpy(coordinates[k], basis[k], direction);
    }
    return direction;
  }
}
