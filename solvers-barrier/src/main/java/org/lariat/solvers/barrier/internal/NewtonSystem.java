package org.lariat.solvers.barrier.internal;

import org.lariat.api.oracle.Columns;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Solves d = Xz − e and Ez = f − Xᵀd for a positive diagonal E, by eliminating whichever of d and z
 * is the longer.
 */
interface NewtonSystem {
  /** Writes d and z, or gives false if the run was told to stop. */
  boolean solve(double[] diagonal, double[] e, double[] f, double[] d, double[] z);

  static NewtonSystem of(Columns x, Work work) {
    return x.columns() <= x.rows() ? new Tall(x, work) : new Wide(x, work);
  }

  /** (XᵀX + E)z = f + Xᵀe, which is p × p. The Gram matrix is formed once. */
  final class Tall implements NewtonSystem {
    private final Columns x;
    private final Work work;
    private final double[][] gram;
    private final Cholesky factor;

    private Tall(Columns x, Work work) {
      this.x = x;
      this.work = work;
      gram = new double[x.columns()][x.columns()];
      factor = new Cholesky(x.columns());
      x.gram(0, gram);
    }

    @Override
    public boolean solve(double[] diagonal, double[] e, double[] f, double[] d, double[] z) {
      if (!work.factor(gram, diagonal, factor)) {
        return false;
      }
      work.adjoint(x, e, z);
      Vectors.axpy(1, f, z);
      factor.solve(z);
      work.apply(x, z, d);
      Vectors.axpy(-1, e, d);
      return true;
    }
  }

  /** (I + XE⁻¹Xᵀ)d = XE⁻¹f − e, which is n × n. Each of its rows costs one product with X. */
  final class Wide implements NewtonSystem {
    private final Columns x;
    private final Work work;
    private final double[][] outer;
    private final double[] ones;
    private final double[] weights;
    private final Cholesky factor;

    private Wide(Columns x, Work work) {
      this.x = x;
      this.work = work;
      outer = new double[x.rows()][x.rows()];
      ones = Vectors.filled(x.rows(), 1);
      weights = new double[x.columns()];
      factor = new Cholesky(x.rows());
    }

    @Override
    public boolean solve(double[] diagonal, double[] e, double[] f, double[] d, double[] z) {
      for (int j = 0; j < weights.length; j++) {
        weights[j] = 1 / diagonal[j];
      }
      for (int i = 0; i < outer.length && !work.shouldStop(); i++) {
        x.row(i, z);
        Vectors.multiply(z, weights, z);
        work.apply(x, z, outer[i]);
      }
      if (!work.factor(outer, ones, factor)) {
        return false;
      }
      Vectors.multiply(f, weights, z);
      work.apply(x, z, d);
      Vectors.axpy(-1, e, d);
      factor.solve(d);
      work.adjoint(x, d, z);
      Vectors.combine(1, f, -1, z, z);
      Vectors.multiply(z, weights, z);
      return true;
    }
  }
}
