package org.lariat.problems.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.ColumnSums;
import org.lariat.linalg.internal.DenseMatrix;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.FactorDesign;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.internal.OnePassSums;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.Response;
import org.lariat.problems.internal.loss.LeastSquares;

/**
 * Least squares depends on [X y] only through its Gram matrix, so a Cholesky factor of that matrix
 * is an equivalent data set of p + 1 rows. A path and its certificates then never read X, and no
 * solver needs to know. Rows in memory take the fast triangular factor, since they remain to fall
 * back on. Sums are all that is left of their rows, so they take a pivoted one, of any rank.
 */
public final class GramReduction {
  /** The rounding in a Gram entry and its factor, relative to the two columns' norms. */
  private static final double ROUNDING = 1e-14;

  private static final double LARGEST_ERROR = 1e-11;
  private static final int WIDEST = 2500;
  private static final int HEAP_BYTES_PER_ENTRY = 512;

  private GramReduction() {}

  /**
   * The Gram matrix of a design and its response.
   *
   * @param lower its lower triangle
   * @param rounding the error in an entry, relative to the two columns' norms
   */
  record Products(double[][] lower, double rounding) {
    static Products of(Design design, double[] response) {
      int p = design.columns();
      double[][] lower = new double[p + 1][];
      Arrays.setAll(lower, j -> new double[j + 1]);
      design.gram(0, lower);
      design.adjoint(response, lower[p]);
      lower[p][p] = Vectors.dot(response, response);
      return new Products(lower, ROUNDING);
    }
  }

  /** Whether the four p × p arrays involved are small beside the data, or beside the heap. */
  static boolean pays(int rows, int columns, long entries) {
    long square = (long) columns * columns;
    return columns > 0
        && columns <= WIDEST
        && rows >= 1.25 * columns + 100
        && square <= entries
        && (4 * square <= entries + 4_000_000
            || square <= Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ENTRY);
  }

  /** What can sum a sample's rows in one pass, if its path is to be solved from such sums. */
  public static Optional<OnePassSums> reader(Sample sample, ModelSpec spec) {
    return spec.family().isLeastSquares()
            && spec.penalty() == null
            && sample.features() instanceof DenseMatrix dense
            && pays(dense.rows(), dense.columns(), dense.entries())
        ? Optional.of(new OnePassSums(dense, sample.netResponse(), sample.weights()))
        : Optional.empty();
  }

  /** The reduced problem, or nothing if dependent columns make the factor too inexact. */
  static Optional<Certifier> of(Certifier full, Products source, Workers workers) {
    int p = full.design.columns();
    double[][] products = source.lower;
    double[][] gram = new double[p + 1][];
    Arrays.setAll(gram, j -> Arrays.copyOf(products[j], p + 1));
    double[] pivots = new Cholesky(p + 1).factorInPlace(gram);
    double error = source.rounding;
    for (int j = 0; j <= p; j++) {
      if (products[j][j] > 0) {
        error = Math.max(error, source.rounding + Cholesky.pivotFloor() - pivots[j]);
      }
    }
    if (!(error <= LARGEST_ERROR)) {
      return Optional.empty();
    }
    double unit = Math.sqrt((p + 1.0) / full.design.rows());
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

  /**
   * The regression on the rows behind the sums of [X y]. With an intercept the stand-ins have the
   * covariances as their raw products, so they are fitted without one, and it follows from the
   * means.
   */
  public static Either<Failure, Regression> of(GramSums sums, ModelSpec spec, Workers workers) {
    GramSums.StandIn standIn = sums.standIn(spec.intercept());
    double[][] columns = standIn.columns();
    if (!Arrays.stream(columns).allMatch(column -> Double.isFinite(Vectors.maxAbs(column)))) {
      return Either.left(Failure.invalid("the data has values too large to sum; rescale it"));
    }
    double[] response = columns[columns.length - 1];
    Sample sample =
        new Sample(
            new DenseMatrix(response.length, Arrays.copyOf(columns, columns.length - 1)),
            Response.of(response),
            RowWeights.uniform(response.length),
            null);
    ColumnSums margins = sums.margins();
    UnaryOperator<Coefficients> completion =
        model ->
            spec.intercept()
                ? new Coefficients(meanResidual(model.slopes(), margins), model.slopes())
                : model;
    return Regression.of(sample, spec.with(ModelSpec.INTERCEPT, false), workers)
        .map(small -> small.standingIn(standIn.error(), completion));
  }

  /** A model's mean squared error on some rows: its residual's variance plus its squared mean. */
  public static double squaredError(Coefficients model, GramSums rows) {
    SparseVector slopes = model.slopes();
    int count = slopes.count();
    int[] columns = new int[count + 1];
    double[] values = new double[count + 1];
    Arrays.setAll(columns, k -> k < count ? slopes.index(k) : slopes.dimension());
    Arrays.setAll(values, k -> k < count ? -slopes.value(k) : 1);
    double bias = meanResidual(slopes, rows.margins()) - model.intercept();
    return rows.variance(columns, values) + bias * bias;
  }

  /** The most that rounding in the sums could change that error by. */
  public static double blur(Coefficients model, GramSums rows) {
    SparseVector slopes = model.slopes();
    double terms = rows.margins().deviation(slopes.dimension());
    for (int k = 0; k < slopes.count(); k++) {
      terms += Math.abs(slopes.value(k)) * rows.margins().deviation(slopes.index(k));
    }
    return rows.rounding() * terms * terms;
  }

  private static double meanResidual(SparseVector slopes, ColumnSums margins) {
    double mean = margins.mean(slopes.dimension());
    for (int k = 0; k < slopes.count(); k++) {
      mean -= slopes.value(k) * margins.mean(slopes.index(k));
    }
    return mean;
  }
}
