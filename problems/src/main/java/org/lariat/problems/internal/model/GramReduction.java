package org.lariat.problems.internal.model;

import java.util.Arrays;
import java.util.Optional;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.Cholesky;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.FactorDesign;
import org.lariat.linalg.internal.Vectors;
import org.lariat.problems.internal.loss.LeastSquares;

/**
 * Least squares depends on [X y] only through its Gram matrix, so the Cholesky factor of that
 * matrix is an equivalent data set of p + 1 rows. After one blocked pass, a tall path and its
 * certificates never read X again, and no solver needs to know.
 */
final class GramReduction {
  /** The rounding in a Gram entry and its factor, relative to the two columns' norms. */
  private static final double ROUNDING = 1e-14;

  private static final double LARGEST_ERROR = 1e-11;
  private static final int WIDEST = 2500;

  private GramReduction() {}

  /** Whether the four p × p arrays involved are small beside the data. */
  static boolean pays(int rows, int columns, long entries) {
    long square = (long) columns * columns;
    return columns > 0
        && columns <= WIDEST
        && rows >= 1.25 * columns + 100
        && square <= entries
        && 4 * square <= entries + 4_000_000;
  }

  /** The reduced problem, or nothing if dependent columns make the factor too inexact. */
  static Optional<Certifier> of(Certifier full, double[] response, Workers workers) {
    int p = full.design.columns();
    double[][] gram = new double[p + 1][p + 1];
    full.design.gram(0, gram);
    full.design.adjoint(response, gram[p]);
    gram[p][p] = Vectors.dot(response, response);
    double[][] products = new double[p + 1][];
    Arrays.setAll(products, j -> Arrays.copyOf(gram[j], j + 1));
    double[] pivots = new Cholesky(p + 1).factorInPlace(gram);
    double error = ROUNDING;
    for (int j = 0; j <= p; j++) {
      if (products[j][j] > 0) {
        error = Math.max(error, ROUNDING + Cholesky.PIVOT_FLOOR - pivots[j]);
      }
    }
    if (!(error <= LARGEST_ERROR)) {
      return Optional.empty();
    }
    double unit = Math.sqrt((p + 1.0) / response.length);
    Vectors.scale(unit, gram[p], gram[p]);
    Design reduced = FactorDesign.of(Arrays.copyOf(gram, p), p + 1, products, unit, workers);
    return Optional.of(
        new Certifier(
            reduced,
            new LeastSquares(gram[p]),
            full.shape,
            full.nullModel,
            full.precision.from(new Precision.Source(error, false))));
  }
}
