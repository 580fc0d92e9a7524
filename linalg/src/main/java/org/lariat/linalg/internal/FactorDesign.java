package org.lariat.linalg.internal;

import java.util.Arrays;
import org.lariat.api.Workers;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The columns of a Cholesky factor, as a data set. Sweeps stop at the diagonal, which halves them,
 * and its Gram matrix is looked up in the one that it came from.
 */
public final class FactorDesign extends DenseDesign {
  /** Which of the factor's columns each of the view's is. */
  private final int[] stored;

  private final double[][] products;

  private FactorDesign(
      int rows,
      double[][] data,
      int[] stored,
      double[][] products,
      ColumnTransform transform,
      Workers workers) {
    super(rows, data, transform, workers);
    this.stored = stored;
    this.products = products;
  }

  /**
   * The view unit·R. It takes over the arrays.
   *
   * @param columns those of R, each with {@code rows} entries
   * @param products the lower triangle of RᵀR; a column with 0 on its diagonal is shown as zero
   */
  public static Design of(
      double[][] columns, int rows, double[][] products, double unit, Workers workers) {
    double[] factors = new double[columns.length];
    Arrays.setAll(factors, j -> products[j][j] > 0 ? unit : 0);
    double[] norms = new double[columns.length];
    Arrays.setAll(norms, j -> Vectors.dot(columns[j], columns[j]) * factors[j] * factors[j]);
    ColumnTransform transform =
        new ColumnTransform(new double[columns.length], factors, null, norms);
    return new FactorDesign(
        rows, columns, Vectors.range(columns.length), products, transform, workers);
  }

  @Override
  int height(int column) {
    return stored[column] + 1;
  }

  @Override
  Design subset(int[] columns) {
    return new FactorDesign(
        rows,
        gather(columns),
        Vectors.gather(stored, columns),
        products,
        transform.select(columns),
        workers);
  }

  @Override
  public void gram(int first, double[][] into) {
    for (int j = first; j < stored.length; j++) {
      for (int k = 0; k <= j; k++) {
        double product = products[Math.max(stored[j], stored[k])][Math.min(stored[j], stored[k])];
        into[j][k] = product * transform.factors[j] * transform.factors[k];
      }
    }
  }
}
