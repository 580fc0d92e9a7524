package org.lariat.solvers.homotopy.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.toolkit.Vectors;

/** The eigendecomposition of the smaller of XᵀX/n and XXᵀ/n, which gives every ridge solution. */
final class Spectrum {
  private static final double RANK_TOLERANCE = 1e-13;

  /** The usual count for the symmetric QR algorithm with vectors is 9k³. */
  private static final long EIGEN_OPERATIONS = 9;

  private final SquaredLoss loss;
  private final boolean tall;
  private final double[] values;
  private final double[][] vectors;
  private final double[] loads;
  private final double[] sum;
  private long operations;

  private Spectrum(
      SquaredLoss loss,
      boolean tall,
      EigenDecomposition_F64<DMatrixRMaj> eigen,
      long gramOperations) {
    this.loss = loss;
    this.tall = tall;
    int order = eigen.getNumberOfEigenvalues();
    values = IntStream.range(0, order).mapToDouble(k -> eigen.getEigenvalue(k).real).toArray();
    vectors =
        IntStream.range(0, order)
            .mapToObj(k -> eigen.getEigenVector(k).data)
            .toArray(double[][]::new);
    loads =
        Arrays.stream(vectors).mapToDouble(v -> Vectors.dot(v, tall ? loss.c : loss.y)).toArray();
    sum = new double[order];
    operations = gramOperations + (long) order * order * (EIGEN_OPERATIONS * order + 2L);
  }

  /** The decomposition, unless it does not converge. */
  static Optional<Spectrum> of(SquaredLoss loss, Columns x) {
    boolean tall = x.columns() <= x.rows();
    int order = Math.min(x.columns(), x.rows());
    double[][] gram = new double[order][order];
    if (tall) {
      x.gram(0, gram);
    } else {
      double[] row = new double[x.columns()];
      for (int i = 0; i < order; i++) {
        x.row(i, row);
        loss.apply(row, gram[i]);
      }
    }
    DMatrixRMaj matrix = new DMatrixRMaj(order, order);
    Arrays.setAll(
        matrix.data,
        at -> gram[Math.max(at / order, at % order)][Math.min(at / order, at % order)] / x.rows());
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(order, true, true);
    return order > 0 && eigen.decompose(matrix)
        ? Optional.of(
            new Spectrum(loss, tall, eigen, tall ? (long) x.rows() * order * (order + 1) : 0))
        : Optional.empty();
  }

  double largest() {
    return Vectors.maxAbs(values);
  }

  /** The least eigenvalue of G. */
  double least() {
    return tall ? Math.max(0, Arrays.stream(values).min().orElseThrow()) : 0;
  }

  /** Writes (G + κI)⁻¹c. */
  void ridge(double kappa, double[] into) {
    Arrays.fill(sum, 0);
    double floor = RANK_TOLERANCE * largest();
    for (int k = 0; k < values.length; k++) {
      if (values[k] > floor) {
        Vectors.axpy(loads[k] / (values[k] + kappa), vectors[k], sum);
      }
    }
    operations += 2L * sum.length * (sum.length + 1);
    if (tall) {
      Vectors.copy(sum, into);
    } else {
      loss.correlate(sum, into);
    }
  }

  /** The arithmetic so far, apart from the products that {@link SquaredLoss} counts. */
  long operations() {
    return operations;
  }
}
