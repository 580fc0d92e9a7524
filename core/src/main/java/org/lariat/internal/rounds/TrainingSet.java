package org.lariat.internal.rounds;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.linalg.internal.ColumnSums;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.model.Coefficients;

/**
 * All rows, or all but one fold, standardised on their own. Its column j is ratioⱼ·(aⱼ − shiftⱼ) in
 * terms of the shared {@link Scaling}, and its variables are those that the penalty applies to.
 */
final class TrainingSet {
  /** The index of the intercept among the variables. */
  final int features;

  /** Centring settles the intercept of a quadratic loss; any other has to search for it. */
  final boolean interceptMoves;

  final boolean quadratic;
  final double meanResponse;

  /** The loss's second derivative in each variable at the null model; 0 for a constant column. */
  final double[] curvatures;

  private final @Nullable Integer heldOut;
  private final Scaling scaling;
  private final double weight;
  private final double heldOutWeight;
  private final double[] ratios;
  private final double[] shifts;

  TrainingSet(
      FoldMoments moments, @Nullable Integer heldOut, Scaling scaling, boolean standardize) {
    this.heldOut = heldOut;
    this.scaling = scaling;
    ColumnSums rows = moments.without(heldOut);
    features = scaling.features();
    quadratic = scaling.loss.family().isLeastSquares();
    interceptMoves = !quadratic && scaling.intercept;
    meanResponse = rows.mean(features);
    weight = rows.weight();
    heldOutWeight =
        heldOut == null ? 1 : Objects.requireNonNull(moments.byFold.get(heldOut)).weight();
    ratios = new double[features];
    shifts = new double[features];
    curvatures = new double[features + 1];
    curvatures[features] = scaling.loss.nullCurvature(meanResponse, scaling.intercept);
    for (int j = 0; j < features; j++) {
      double spread = scaling.spread(rows, j);
      if (spread >= Double.MIN_NORMAL && scaling.factors[j] > 0) {
        ratios[j] = 1 / (scaling.factors[j] * (standardize ? spread : 1));
        shifts[j] = (scaling.centre(rows, j) - scaling.centres[j]) * scaling.factors[j];
        curvatures[j] = curvatures[features] * (standardize ? 1 : spread * spread);
      }
    }
  }

  /** The variables of the best model without features. */
  double[] nullModel() {
    double[] x = new double[features + 1];
    if (scaling.intercept) {
      x[features] = scaling.loss.nullIntercept(meanResponse);
    }
    return x;
  }

  /** The query for the gradient at x, or for the Hessian there on a working set. */
  Query query(double[] x, int @Nullable [] workingSet) {
    int[] support = new int[features];
    double[] values = new double[features];
    int count = 0;
    double intercept = x[features];
    for (int j = 0; j < features; j++) {
      if (x[j] != 0) {
        support[count] = j;
        values[count] = x[j] * ratios[j];
        intercept -= values[count++] * shifts[j];
      }
    }
    return new Query(
        heldOut,
        intercept,
        Arrays.copyOf(support, count),
        Arrays.copyOf(values, count),
        workingSet);
  }

  Evaluation point(double[] x, QuerySums sums) {
    double[] gradient = new double[features + 1];
    for (int j = 0; j < features; j++) {
      gradient[j] = ratios[j] * (sums.products[j] - shifts[j] * sums.total) / weight;
    }
    gradient[features] = interceptMoves ? sums.total / weight : 0;
    return new Evaluation(
        x, gradient, sums.loss / weight, sums.slack / weight, sums.heldOut / heldOutWeight);
  }

  /** The Hessian in these variables, from the sums that a query for it brought. */
  NewtonModel.Curvature curvature(int[] workingSet, GramSums sums) {
    double total = sums.margins().weight() / weight;
    double[] factors = new double[workingSet.length];
    double[] coupling = new double[workingSet.length];
    for (int k = 0; k < workingSet.length; k++) {
      int j = workingSet[k];
      double mean = (scaling.centre(sums.margins(), k) - scaling.centres[j]) * scaling.factors[j];
      factors[k] = Math.sqrt(total) * ratios[j] * scaling.factors[j];
      coupling[k] = ratios[j] * (mean - shifts[j]);
    }
    return new NewtonModel.Curvature(
        workingSet,
        sums.products(Vectors.range(factors.length), factors, scaling.intercept),
        coupling,
        total);
  }

  /** The model in the data's units. */
  Coefficients coefficients(double[] x) {
    Query model = query(x, null);
    double intercept = model.intercept();
    for (int k = 0; k < model.support().length; k++) {
      model.values()[k] *= scaling.factors[model.support()[k]];
      intercept -= model.values()[k] * scaling.centres[model.support()[k]];
    }
    return new Coefficients(
        intercept,
        SparseVector.of(features, model.support(), model.values(), model.support().length));
  }
}
