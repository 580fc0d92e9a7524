package org.lariat.problems.internal.function;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.lariat.linalg.toolkit.Vectors;

/** The eigenvalues and unit eigenvectors of a square matrix's symmetric part. */
final class Eigensystem {
  private final EigenDecomposition_F64<DMatrixRMaj> decomposition =
      DecompositionFactory_DDRM.eig(true, true);
  private final DMatrixRMaj symmetric = new DMatrixRMaj(1, 1);
  private double scale;

  /** The side of a square matrix with this many entries, rounded. */
  static int side(int entries) {
    return (int) Math.round(Math.sqrt(entries));
  }

  /** Decomposes a matrix stored row by row, and returns false if it is not finite. */
  boolean decompose(double[] entries) {
    int side = side(entries.length);
    scale = Math.max(Double.MIN_NORMAL, Vectors.maxAbs(entries));
    symmetric.reshape(side, side);
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < side; j++) {
        symmetric.unsafe_set(i, j, (entries[i * side + j] + entries[j * side + i]) / 2 / scale);
      }
    }
    return Double.isFinite(scale) && decomposition.decompose(symmetric);
  }

  double value(int k) {
    return scale * decomposition.getEigenvalue(k).real;
  }

  double[] vector(int k) {
    return Objects.requireNonNull(decomposition.getEigenVector(k)).data;
  }
}
