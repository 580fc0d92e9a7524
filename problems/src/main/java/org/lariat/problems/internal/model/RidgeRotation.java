package org.lariat.problems.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.lariat.api.SparseVector;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.ColumnTransform;
import org.lariat.linalg.internal.DenseMatrix;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.RowSpace;
import org.lariat.linalg.toolkit.Vectors;

/**
 * A ridge penalty does not change under rotation, so the penalised columns of wide data can give
 * way to the n of their {@link RowSpace}, for any loss. A path and its certificates then never read
 * X, and no solver needs to know. The variables are z, then the unpenalised ones as they were.
 */
final class RidgeRotation implements Discrepancy {
  /**
   * The n × n arrays of the rotation and of a solver, and the entries allowed beyond the data's.
   */
  private static final int SQUARE_ARRAYS = 5;

  private static final long SPARE_ENTRIES = 4_000_000;

  private static final int SPARE_COEFFICIENTS = 1 << 20;

  /** The dense multiply-adds in registers that a path by descent costs, for each stored entry. */
  private static final double PATH_PER_ENTRY = 50_000;

  /** The errors in Ax: those of the factor, of θ, of x, and of x in the data's units. */
  private static final int SOURCES_OF_ERROR = 4;

  private final Certifier full;
  private final int[] unpenalised;

  /** 1 over the root of each penalty factor, and 0 for an unpenalised variable. */
  private final double[] scales;

  private final RowSpace space;

  /** A bound on the error in a product with BBᵀ, for a vector of length 1. */
  private final double blur;

  /** The most that the columns' means add to the intercept, for a z of length 1. */
  private final double level;

  RidgeRotation(Certifier full) {
    this.full = full;
    unpenalised = full.shape.unpenalisedVariables();
    scales = new double[full.design.columns()];
    double cancelled = 0;
    double levels = 0;
    for (int j = 0; j < scales.length; j++) {
      scales[j] = full.shape.weights[j] > 0 ? 1 / Math.sqrt(full.shape.weights[j]) : 0;
      cancelled += Math.pow(scales[j] * full.design.cancelled(j), 2);
      levels += Math.pow(scales[j] * full.precision.level(j), 2);
    }
    space = new RowSpace(full.design, scales);
    blur = space.error() * (space.squares() + full.design.rows() * cancelled);
    level = Math.sqrt(levels);
  }

  /** Whether the problem is ridge regression, and wide enough for a rotation to repay itself. */
  static boolean pays(Certifier full, long entries) {
    long rows = full.design.rows();
    long columns = full.design.columns();
    return full.shape.alpha == 0
        && full.shape.isPlain()
        && full.precision.source.error() == 0
        && columns > rows
        && full.shape.unpenalisedVariables().length < Math.min(rows, columns - rows)
        && SQUARE_ARRAYS * rows * rows <= entries + SPARE_ENTRIES
        && rows * rows * columns / 2.0 <= PATH_PER_ENTRY * entries;
  }

  /** Whether nothing has overflowed or vanished. */
  boolean isSound() {
    return blur > Double.MIN_NORMAL / Precision.ROUNDING && Double.isFinite(blur + level);
  }

  /**
   * The problem on the rotated columns, whose gaps hold for the models that {@link #widen} gives.
   */
  Certifier certifier(Workers workers) {
    int rows = full.design.rows();
    int rank = space.rank();
    double[][] columns = new double[rank + unpenalised.length][];
    double[] weights = new double[columns.length];
    double[] spreads = new double[columns.length];
    double[] levels = new double[columns.length];
    for (int k = 0; k < rank; k++) {
      columns[k] = space.column(k);
      weights[k] = 1;
      spreads[k] = Vectors.norm(columns[k]) / Math.sqrt(rows);
    }
    for (int k = rank; k < columns.length; k++) {
      int j = unpenalised[k - rank];
      columns[k] = new double[rows];
      full.design.combine(new int[] {j}, new double[] {1}, 1, columns[k]);
      spreads[k] = full.precision.spread(j);
      levels[k] = full.precision.level(j);
    }
    ColumnTransform asGiven =
        new ColumnTransform(
            new double[columns.length], Vectors.filled(columns.length, 1), null, null);
    Design design = new DenseMatrix(rows, columns).view(asGiven, workers);
    return new Certifier(
        design,
        full.loss,
        new PenaltyShape(0, weights, null, List.of()),
        full.nullModel,
        new Precision(spreads, levels, full.precision.offset).with(this));
  }

  /** The dense models that take an eighth of the design's room, or 8 MB. */
  int modelsAtOnce() {
    return Math.max(1, Math.max(full.design.rows() / 8, SPARE_COEFFICIENTS / scales.length));
  }

  /** The unpenalised part of a point of the full problem. */
  SparseVector narrow(SparseVector point) {
    double[] narrow = new double[space.rank() + unpenalised.length];
    for (int k = 0; k < unpenalised.length; k++) {
      narrow[space.rank() + k] = point.get(unpenalised[k]);
    }
    return SparseVector.of(narrow);
  }

  /** What a function makes of the full problem's point for each of these. */
  <T> List<T> widen(List<SparseVector> points, Function<SparseVector, T> use) {
    double[][] products = new double[points.size()][];
    Arrays.setAll(products, k -> space.preimage(points.get(k).toArray()));
    products = space.products(products);
    int[] columns = Vectors.range(scales.length);
    SparseVector x = SparseVector.zero(scales.length);
    List<T> results = new ArrayList<>();
    for (int k = 0; k < products.length; k++) {
      double[] values = products[k];
      // Each model takes the room of its products.
      products[k] = new double[0];
      Vectors.multiply(scales, values, values);
      for (int m = 0; m < unpenalised.length; m++) {
        values[unpenalised[m]] = points.get(k).get(space.rank() + m);
      }
      x = x.sibling(columns, values, values.length);
      results.add(use.apply(x));
    }
    return results;
  }

  @Override
  public double primal(SparseVector x, double ridge, double[] gradient, double[] curvature) {
    double[] z = x.toArray();
    double rounded = level * Math.sqrt(Vectors.dot(z, z, 0, space.rank()));
    for (int k = 0; k < unpenalised.length; k++) {
      int j = unpenalised[k];
      rounded +=
          Math.abs(z[space.rank() + k]) * (full.precision.spread(j) + full.design.cancelled(j));
    }
    double theta = Vectors.norm(space.preimage(z));
    double drift = SOURCES_OF_ERROR * blur * theta;
    double error = drift + Precision.ROUNDING * rounded * Math.sqrt(gradient.length);
    return error * (Vectors.norm(gradient) + error * Vectors.maxAbs(curvature))
        + ridge * theta * drift;
  }

  @Override
  public double dual(double[] u, double ridge) {
    double length = Vectors.norm(u);
    return blur * length * (length / (2 * ridge));
  }
}
