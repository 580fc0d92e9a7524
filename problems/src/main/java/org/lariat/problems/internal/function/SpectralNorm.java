package org.lariat.problems.internal.function;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.part.Part;

/** A norm of the singular values of a matrix stored row by row: with ℓ₁, the nuclear norm. */
public final class SpectralNorm extends LiftedNorm {
  private final int rows;
  private final SingularValueDecomposition_F64<DMatrixRMaj> full =
      DecompositionFactory_DDRM.svd(true, true, true);
  private final SingularValueDecomposition_F64<DMatrixRMaj> valuesOnly =
      DecompositionFactory_DDRM.svd(false, false, true);
  private final DMatrixRMaj matrix = new DMatrixRMaj(1, 1);
  private final Buffer singular = new Buffer();

  private SpectralNorm(Norm outer, int rows) {
    super(outer);
    this.rows = rows;
  }

  /** The sum of the singular values of a matrix with a positive number of rows. */
  public static SpectralNorm nuclear(int rows) {
    return new SpectralNorm(new L1Norm(), rows);
  }

  @Override
  public Optional<String> fault(int length) {
    return Part.unless(
        length % rows == 0, "a matrix of " + rows + " rows cannot have " + length + " entries");
  }

  @Override
  double[] magnitudes(double[] x, boolean directions) {
    int columns = x.length / rows;
    double[] values = singular.of(Math.min(rows, columns));
    double scale = Math.max(Double.MIN_NORMAL, Vectors.maxAbs(x));
    matrix.reshape(rows, columns);
    Vectors.scale(1 / scale, x, matrix.data);
    SingularValueDecomposition_F64<DMatrixRMaj> svd = directions ? full : valuesOnly;
    boolean found = Double.isFinite(scale) && svd.decompose(matrix);
    for (int k = 0; k < values.length; k++) {
      values[k] = found ? scale * svd.getSingularValues()[k] : Double.NaN;
    }
    return values;
  }

  @Override
  void rebuild(double[] x, double[] before, double[] after, double[] into) {
    int columns = x.length / rows;
    double[] left = full.getU(null, true).data;
    double[] right = full.getV(null, true).data;
    Arrays.fill(into, 0);
    for (int k = 0; k < after.length; k++) {
      for (int i = 0; after[k] != 0 && i < rows; i++) {
        double factor = after[k] * left[k * rows + i];
        for (int j = 0; j < columns; j++) {
          into[i * columns + j] += factor * right[k * columns + j];
        }
      }
    }
  }

  @Override
  Norm dual() {
    return new SpectralNorm(outer.dual(), rows);
  }
}
