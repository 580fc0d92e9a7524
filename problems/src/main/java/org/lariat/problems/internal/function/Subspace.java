package org.lariat.problems.internal.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.lariat.linalg.toolkit.Vectors;

/** The vectors that are orthogonal to some orthonormal ones. */
public final class Subspace extends Cone {
  /** A singular value below this share of the largest is zero. */
  private static final double RANK_TOLERANCE = 1e-13;

  private final List<double[]> normals;

  Subspace(List<double[]> normals) {
    this.normals = normals;
  }

  /** The solutions of Ax = b, or nothing if there are none. Equations may repeat one another. */
  public static Optional<Atom> affine(double[][] a, double[] b) {
    DMatrixRMaj matrix = new DMatrixRMaj(a);
    double[] levels = b.clone();
    for (int i = 0; i < a.length; i++) {
      double size = Vectors.maxAbs(a[i]) > 0 ? Vectors.maxAbs(a[i]) : 1;
      levels[i] /= size;
      for (int j = 0; j < matrix.numCols; j++) {
        matrix.set(i, j, a[i][j] / size);
      }
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, true, true);
    if (!svd.decompose(matrix)) {
      throw new ArithmeticException("the singular value decomposition did not converge");
    }
    DMatrixRMaj left = svd.getU(null, true);
    DMatrixRMaj right = svd.getV(null, true);
    double[] singular = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
    List<double[]> normals = new ArrayList<>();
    double[] point = new double[right.numCols];
    double[] unmet = levels.clone();
    for (int k = 0; k < singular.length; k++) {
      if (singular[k] > RANK_TOLERANCE * Vectors.maxAbs(singular)) {
        double along = Vectors.dot(row(left, k), levels);
        normals.add(row(right, k));
        Vectors.axpy(along / singular[k], row(right, k), point);
        Vectors.axpy(-along, row(left, k), unmet);
      }
    }
    return Vectors.norm(unmet) <= SLACK * Vectors.norm(levels)
        ? Optional.of(new Subspace(normals).shifted(point))
        : Optional.empty();
  }

  @Override
  void split(double[] x, double[] into) {
    Vectors.copy(x, into);
    for (int k = 0; k < normals.size(); k++) {
      Vectors.axpy(-Vectors.dot(normals.get(k), into), normals.get(k), into);
    }
  }

  /** Entries share a constraint only through a normal. */
  @Override
  public void pool(double[] sizes) {
    for (double[] normal : normals) {
      double largest = 0;
      for (int j = 0; j < sizes.length; j++) {
        largest = normal[j] == 0 ? largest : Math.max(largest, sizes[j]);
      }
      for (int j = 0; j < sizes.length; j++) {
        sizes[j] = normal[j] == 0 ? sizes[j] : largest;
      }
    }
  }

  private static double[] row(DMatrixRMaj matrix, int i) {
    return Arrays.copyOfRange(matrix.data, i * matrix.numCols, (i + 1) * matrix.numCols);
  }
}
