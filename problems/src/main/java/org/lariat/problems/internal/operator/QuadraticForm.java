package org.lariat.problems.internal.operator;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.lariat.api.Failure;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The symmetric part of Q, which is all that vᵀQv depends on, and its spectrum. Variables are first
 * scaled to give Q a unit diagonal, so that what counts as flat does not depend on their units.
 *
 * @param matrix the symmetric part of Q
 * @param units the scale of each variable
 * @param curved directions c with Σ(c·r)² = rᵀQ⁺r for every r in the range of Q, with the
 *     eigenvalues lowered by their rounding
 * @param flat a basis of the null space, orthonormal in the scaled variables
 */
public record QuadraticForm(Columns matrix, double[] units, double[][] curved, double[][] flat) {
  /** Eigenvalues below this share of the trace are the rounding of zero. */
  private static final double ROUNDING = 1e-14;

  /** A negative one may be larger: data printed to 15 digits has this much error. */
  private static final double NEGATIVE = -1e-12;

  /** For a square Q. A variable that Q leaves out takes its unit from the constraints. */
  public static Either<Failure, QuadraticForm> of(Columns q, Columns constraints) {
    int n = q.rows();
    double[][] entries = symmetricPart(q);
    double[] units = new double[n];
    DMatrixRMaj scaled = new DMatrixRMaj(n, n);
    for (int j = 0; j < n; j++) {
      double diagonal = entries[j][j];
      if (diagonal <= 0 && Vectors.maxAbs(entries[j]) > 0) {
        return indefinite(
            "its diagonal entry "
                + (j + 1)
                + " is "
                + diagonal
                + (diagonal == 0 ? " in a row that is not zero" : ""));
      }
      double squares = diagonal > 0 ? diagonal : constraints.squaredNorm(j);
      units[j] = squares > 0 && Double.isFinite(squares) ? 1 / Math.sqrt(squares) : 1;
      for (int k = 0; k <= j; k++) {
        scaled.set(j, k, entries[j][k] * units[j] * units[k]);
        scaled.set(k, j, scaled.get(j, k));
      }
    }
    // A variable that Q leaves out is a flat direction by itself, which no other may blur.
    int[] kept = IntStream.range(0, n).filter(j -> entries[j][j] > 0).toArray();
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(kept.length, true, true);
    if (!(Vectors.maxAbs(scaled.data) <= 2)
        || (kept.length > 0
            && !eigen.decompose(
                CommonOps_DDRM.extract(scaled, kept, kept.length, kept, kept.length, null)))) {
      return indefinite("an entry is too large for the diagonal entries in its row and column");
    }
    List<double[]> curved = new ArrayList<>();
    List<double[]> flat = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      if (entries[j][j] == 0) {
        double[] axis = new double[n];
        axis[j] = units[j];
        flat.add(axis);
      }
    }
    for (int k = 0; k < kept.length; k++) {
      double value = eigen.getEigenvalue(k).real;
      if (value < NEGATIVE * n) {
        return indefinite(
            String.format(
                Locale.ROOT, "scaled to a unit diagonal, it has the eigenvalue %.3g", value));
      }
      double[] direction = new double[n];
      for (int i = 0; i < kept.length; i++) {
        direction[kept[i]] = units[kept[i]] * eigen.getEigenVector(k).data[i];
      }
      if (value > ROUNDING * n) {
        Vectors.scale(1 / Math.sqrt(value - Math.ulp(1.0) * n), direction, direction);
        curved.add(direction);
      } else {
        flat.add(direction);
      }
    }
    return Matrix.ofColumns(entries)
        .map(
            matrix ->
                new QuadraticForm(
                    matrix.operator(),
                    units,
                    curved.toArray(double[][]::new),
                    flat.toArray(double[][]::new)));
  }

  private static double[][] symmetricPart(Columns q) {
    double[][] entries = new double[q.rows()][q.rows()];
    for (int j = 0; j < entries.length; j++) {
      q.row(j, entries[j]);
      for (int k = 0; k < j; k++) {
        entries[j][k] = entries[j][k] / 2 + entries[k][j] / 2;
        entries[k][j] = entries[j][k];
      }
    }
    return entries;
  }

  private static Either<Failure, QuadraticForm> indefinite(String why) {
    return Either.left(
        Failure.invalid(
            "Q is not positive semidefinite (" + why + "), so the problem is not convex"));
  }

  /** The most that rᵀQ⁺r can be, given the error of each entry of r. */
  public double inverseForm(double[] r, double[] errors) {
    return Arrays.stream(curved)
        .mapToDouble(c -> Math.pow(Math.abs(Vectors.dot(c, r)) + Terms.ofDot(c, errors), 2))
        .sum();
  }

  /** The length of a gradient or a row of A, in the scaled variables. */
  public double size(double[] gradient) {
    double[] scaled = new double[gradient.length];
    Vectors.multiply(gradient, units, scaled);
    return Vectors.norm(scaled);
  }
}
