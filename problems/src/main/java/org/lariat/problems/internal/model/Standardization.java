package org.lariat.problems.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.api.SparseVector;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.ColumnTransform;
import org.lariat.linalg.internal.DenseMatrix;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.ExactSums;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.internal.Moments;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.internal.Sketch;
import org.lariat.linalg.internal.Storage;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The centring and scaling between the data's units and a problem's variables, in both directions.
 */
public final class Standardization {
  private static final double LARGEST_RAW_SPREAD = 1e140;

  private final Sample sample;
  private final ModelSpec spec;
  private final boolean intercept;
  private final double @Nullable [] penaltyFactors;
  private final Moments moments;
  private final double[] means;
  private final double[] deviations;
  private final double[] factors;

  /** The models of a ridge path all have one support, and share it. */
  private SparseVector lastSlopes;

  /**
   * Measures the columns. A constant or excluded one gets the factor 0, and so becomes a zero
   * column. One whose squares are out of range is standardised in any case, if it is never
   * penalised.
   */
  public Standardization(Sample sample, ModelSpec spec, Workers workers) {
    this.sample = sample;
    this.spec = spec;
    intercept = spec.intercept();
    penaltyFactors = spec.factors();
    moments = sample.moments(intercept, workers);
    means = moments.means();
    deviations = moments.deviations();
    factors = new double[means.length];
    lastSlopes = SparseVector.zero(factors.length);
    boolean standardize = spec.standardize();
    for (int j = 0; j < factors.length; j++) {
      boolean extreme =
          deviations[j] < Precision.LEAST_SPREAD || deviations[j] > LARGEST_RAW_SPREAD;
      if (!excluded(j) && !(deviations[j] < Double.MIN_NORMAL)) {
        factors[j] = standardize || (extreme && spec.neverPenalises(j)) ? 1 / deviations[j] : 1;
      }
    }
  }

  Moments moments() {
    return moments;
  }

  private boolean excluded(int j) {
    return penaltyFactors != null && penaltyFactors[j] == Double.POSITIVE_INFINITY;
  }

  /** A refusal if a column's squares would overflow, or its spread has no reciprocal. */
  public Optional<Failure> overflow() {
    List<String> names = spec.get(ModelSpec.NAMES);
    for (int j = 0; j < factors.length; j++) {
      if (deviations[j] > 0 && deviations[j] < Double.MIN_NORMAL && !excluded(j)) {
        return refuse(names, j, "too small to use; rescale it");
      }
      if (deviations[j] * factors[j] > LARGEST_RAW_SPREAD) {
        return refuse(names, j, "too large to square; standardise, or rescale it");
      }
    }
    return Optional.empty();
  }

  /** A refusal of a feature's values. It is known by its position if there are no names. */
  static Optional<Failure> refuse(List<String> names, int j, String why) {
    Object feature = names.isEmpty() ? j + 1 : Mention.column(names.get(j));
    return Optional.of(
        Failure.of(Failure.Kind.INVALID_INPUT, "feature ", feature, " has values " + why));
  }

  /** Each column's root mean square in a problem's variables; that of an intercept's is 1. */
  double[] spreads(int width) {
    double[] spreads = Vectors.filled(width, 1);
    Vectors.multiply(deviations, factors, spreads);
    return spreads;
  }

  /** Each column's mean before centring, in a problem's variables; that of an intercept's is 0. */
  double[] levels(int width) {
    double[] levels = new double[width];
    Vectors.multiply(means, factors, levels);
    return levels;
  }

  /** The lower triangle of the Gram matrix of {@link #weightedColumns} and its response. */
  double[][] gram(GramSums sums) {
    double[] scales = Arrays.copyOf(factors, factors.length + 1);
    scales[factors.length] = 1;
    Vectors.scale(Math.sqrt(sample.response().rows()), scales, scales);
    return sums.products(Vectors.range(scales.length), scales, intercept);
  }

  /** What a feature's column is multiplied by: a variable is its coefficient divided by this. */
  double factor(int feature) {
    return factors[feature];
  }

  /** The weighted mean square of a feature's column, once it is centred and scaled. */
  double variance(int feature) {
    double spread = deviations[feature] * factors[feature];
    return spread * spread;
  }

  /** A sketch of the features, whatever the rows' weights. */
  Sketch sketch(Workers workers) {
    Storage features = sample.features();
    Moments unweighted =
        sample.weights().isUniform()
            ? moments
            : features.moments(RowWeights.uniform(features.rows()), intercept, workers);
    return Sketch.of(features, unweighted, workers);
  }

  /** Columns with √(n·w) folded into each row, so that plain least squares on them is weighted. */
  public Design weightedColumns(Workers workers) {
    return sample
        .features()
        .view(
            new ColumnTransform(means, factors, rowFactors(), squaredNorms(factors.length)),
            workers);
  }

  /** The response that goes with {@link #weightedColumns}: less its offset and mean, and scaled. */
  public double[] weightedResponse() {
    double[] response = sample.netResponse().clone();
    double mean = responseMean();
    double[] rowFactors = rowFactors();
    for (int i = 0; i < response.length; i++) {
      response[i] = (response[i] - mean) * (rowFactors == null ? 1 : rowFactors[i]);
    }
    return response;
  }

  /** The mean that {@link #weightedResponse} removes. It is exact for a constant response. */
  public double responseMean() {
    double[] response = sample.netResponse();
    return new DenseMatrix(response.length, new double[][] {response})
        .moments(sample.weights(), intercept, Workers.sequential())
        .means()[0];
  }

  /** Columns with their rows left alone, and a last column of ones if there is an intercept. */
  public Design columnsWithIntercept(Workers workers) {
    int width = factors.length + (intercept ? 1 : 0);
    double[] centres = Arrays.copyOf(means, width);
    double[] scales = Arrays.copyOf(factors, width);
    if (intercept) {
      centres[width - 1] = -1;
      scales[width - 1] = 1;
    }
    return sample
        .features()
        .view(
            new ColumnTransform(
                centres, scales, null, sample.weights().isUniform() ? squaredNorms(width) : null),
            workers);
  }

  /**
   * A point in the data's units.
   *
   * @param base the part of the intercept that the problem's variables do not hold
   */
  public Coefficients coefficients(SparseVector point, double base, ModelSpec.@Nullable Box box) {
    int[] indices = new int[point.count()];
    double[] slopes = new double[point.count()];
    int count = 0;
    // Nearly equal columns can have huge slopes, whose terms cancel.
    ExactSums shift = new ExactSums();
    shift.add(0, base, 1);
    for (int k = 0; k < point.count(); k++) {
      int j = point.index(k);
      if (j == factors.length) {
        shift.add(0, point.value(k), 1);
      } else if (factors[j] != 0) {
        indices[count] = j;
        slopes[count] = box == null ? point.value(k) * factors[j] : slope(j, point.value(k), box);
        shift.add(0, -means[j], slopes[count++]);
      }
    }
    lastSlopes = lastSlopes.sibling(indices, slopes, count);
    return new Coefficients(shift.get(0), lastSlopes);
  }

  /** A variable at its bound gives the user's bound exactly, not a rounded neighbour. */
  private double slope(int j, double value, ModelSpec.Box box) {
    if (value == box.upper()[j] / factors[j]) {
      return box.upper()[j];
    }
    return value == box.lower()[j] / factors[j] ? box.lower()[j] : value * factors[j];
  }

  private double @Nullable [] rowFactors() {
    double[] shares = sample.weights().shares();
    return sample.weights().isUniform()
        ? null
        : Arrays.stream(shares).map(share -> Math.sqrt(shares.length * share)).toArray();
  }

  private double[] squaredNorms(int width) {
    double[] norms = Vectors.filled(width, sample.response().rows());
    for (int j = 0; j < factors.length; j++) {
      norms[j] *= variance(j);
    }
    return norms;
  }
}
