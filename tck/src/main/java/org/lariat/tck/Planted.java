package org.lariat.tck;

import static org.lariat.tck.Plain.sum;
import static org.lariat.tck.Plain.vector;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.Solution;
import org.lariat.api.Failure;
import org.lariat.linalg.Dataset;

/**
 * A linear model built backwards from its answer. The standardised coefficients θ, the loss's
 * slopes u and a subgradient g of the penalty at θ are chosen first. Each column is then bent along
 * u until Σᵢ wᵢuᵢxᵢⱼ/sⱼ + gⱼ = 0, which is the condition for θ to be optimal.
 */
final class Planted {
  /** The leading rows, whose slopes are as large as any may be. */
  static final int OUTLIERS = 4;

  /** With bounds, the first feature rests on its upper bound and this one on a lower bound of 0. */
  static final int HELD_AT_ZERO = 4;

  private static final double[] PATTERN = {0.9, -0.7, 0.5};
  private static final int BENDS = 200;

  final Recipe recipe;
  final double[][] columns;
  final double[] response;
  final double[] slopes;
  final double[] beta;
  private final double[] weights;
  private final double[] offset;
  private final double intercept;

  Planted(Recipe recipe, long seed) {
    this.recipe = recipe;
    RandomGenerator random = new Random(seed);
    int n = recipe.rows;
    double[] counts = vector(n, i -> recipe.weighted ? (i + 1) % 5 : 1);
    weights = Plain.scaled(1 / Plain.l1(counts), counts);
    slopes = drawSlopes(random);
    double[] theta =
        vector(recipe.features, j -> j < PATTERN.length ? recipe.signal * PATTERN[j] : 0);
    double[] common = Plain.gaussian(n, random);
    columns = new double[recipe.features][];
    for (int j = 0; j < columns.length; j++) {
      columns[j] =
          vector(n, i -> random.nextDouble() < 0.3 ? 0 : random.nextGaussian() + common[i] / 2);
      bend(columns[j], subgradient(theta, j, random));
      if (recipe.unevenColumns) {
        columns[j] = Plain.scaled(Math.pow(1e5, j % 3 - 1), columns[j]);
      }
    }
    if (recipe.redundantColumns) {
      columns[columns.length - 3] = vector(n, i -> 7);
      columns[columns.length - 2] = new double[n];
      columns[columns.length - 1] = columns[0].clone();
    }
    beta = vector(theta.length, j -> theta[j] == 0 ? 0 : recipe.unit * theta[j] / size(columns[j]));
    intercept = recipe.intercept ? 0.3 * recipe.unit : 0;
    double[] fitted = Plain.times(columns, beta);
    response = new double[n];
    offset = new double[n];
    for (int i = 0; i < n; i++) {
      double eta = intercept + fitted[i];
      PlantedLoss.Row row =
          recipe.family.withSlope(
              recipe.unit * slopes[i], recipe.offset ? eta + random.nextGaussian() : eta);
      response[i] = row.response();
      offset[i] = row.eta() - eta;
    }
  }

  /** Slopes of alternating sign with a weighted sum of 0, which makes the intercept optimal. */
  private double[] drawSlopes(RandomGenerator random) {
    double[] u =
        vector(
            recipe.rows,
            i ->
                (1 - 2 * (i % 2))
                    * (i < OUTLIERS ? PlantedLoss.DELTA : random.nextDouble(0.3, 0.5)));
    double shift = Plain.dot(weights, u) / sum(u.length, i -> i < OUTLIERS ? 0 : weights[i]);
    return vector(u.length, i -> i < OUTLIERS ? u[i] : u[i] - shift);
  }

  private double subgradient(double[] theta, int j, RandomGenerator random) {
    if (Double.isInfinite(recipe.factor(j)) || (recipe.bounded && j == HELD_AT_ZERO)) {
      return -1.5 * recipe.lambda;
    }
    double spread = spread(theta, j);
    double direction = spread == 0 ? random.nextDouble(-0.7, 0.7) : theta[j] / spread;
    double push = recipe.bounded && j == 0 ? 1 : 0;
    return recipe.lambda
        * (recipe.factor(j) * (recipe.alpha * direction + (1 - recipe.alpha) * theta[j]) + push);
  }

  /** The root mean square of j's group, or |θⱼ| if it stands alone. */
  private double spread(double[] theta, int j) {
    int[] group =
        recipe.groups().stream()
            .filter(members -> Arrays.binarySearch(members, j) >= 0)
            .findAny()
            .orElse(new int[] {j});
    return Plain.norm(vector(group.length, k -> theta[group[k]])) / Math.sqrt(group.length);
  }

  /** Moves the non-zero entries along u. That changes sⱼ a little, so it is repeated. */
  private void bend(double[] column, double subgradient) {
    double[] along = vector(column.length, i -> column[i] == 0 ? 0 : slopes[i]);
    for (int pass = 0; pass < BENDS; pass++) {
      double miss = correlation(column) + subgradient * size(column);
      if (Math.abs(miss) < 1e-15) {
        return;
      }
      double step = miss / correlation(along);
      Arrays.setAll(column, i -> column[i] - step * along[i]);
    }
    throw new IllegalStateException("the recipe asks for more correlation than a column can have");
  }

  private double correlation(double[] column) {
    return sum(column.length, i -> weights[i] * slopes[i] * column[i]);
  }

  /** sⱼ. */
  private double size(double[] column) {
    double mean = recipe.intercept ? Plain.dot(weights, column) : 0;
    return recipe.standardize
        ? Math.sqrt(sum(column.length, i -> weights[i] * Math.pow(column[i] - mean, 2)))
        : 1;
  }

  private double objective(double constant, double[] b) {
    if (recipe.bounded && (b[0] > beta[0] || b[HELD_AT_ZERO] < 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] eta = Plain.plus(Plain.times(columns, b), 1, offset);
    double[] theta = vector(b.length, j -> b[j] * size(columns[j]));
    return sum(eta.length, i -> weights[i] * recipe.family.loss(response[i], constant + eta[i]))
        + recipe.unit * recipe.lambda * sum(b.length, j -> penalty(theta, j));
  }

  private double penalty(double[] theta, int j) {
    double term = recipe.alpha * spread(theta, j) + (1 - recipe.alpha) * theta[j] * theta[j] / 2;
    return term == 0 ? 0 : recipe.factor(j) * term;
  }

  Case asCase(String form, String name) {
    return new Case(
        form,
        name,
        objective(intercept, beta),
        solution -> objective(solution.intercept(), solution.point().toArray()),
        (lariat, options) -> {
          Lasso lasso = request(lariat);
          options.accept(lasso);
          double lambda = recipe.unit * recipe.lambda;
          Either<Failure, Model> model =
              recipe.path
                  ? lasso
                      .lambdas(20 * lambda, 4 * lambda, 2 * lambda, lambda)
                      .path()
                      .map(models -> models.get(models.size() - 1))
                  : lasso.lambda(lambda).fit();
          return model.map(fit -> new Solution(fit.coefficients(), fit.intercept(), fit.verdict()));
        });
  }

  private Lasso request(Lariat lariat) {
    Dataset data =
        Dataset.of(recipe.sparse ? Plain.sparse(columns) : Plain.dense(columns), response);
    data = recipe.weighted ? data.withWeights(weights) : data;
    data = Plain.l1(offset) > 0 ? data.withOffset(offset) : data;
    Lasso lasso =
        lariat
            .lasso(data)
            .family(recipe.family.label())
            .alpha(recipe.alpha)
            .intercept(recipe.intercept)
            .standardize(recipe.standardize);
    if (recipe.family == PlantedLoss.HUBER) {
      lasso.set("delta", PlantedLoss.DELTA);
    }
    if (recipe.bounded) {
      lasso.upper(name(0), beta[0]).lower(name(HELD_AT_ZERO), 0);
    }
    for (int j = 0; recipe.factors && j < beta.length; j++) {
      lasso.penaltyFactor(name(j), recipe.factor(j));
    }
    for (int[] group : recipe.groups()) {
      lasso.group(Arrays.stream(group).mapToObj(Planted::name).toArray(String[]::new));
    }
    return lasso;
  }

  private static String name(int feature) {
    return Integer.toString(feature + 1);
  }
}
