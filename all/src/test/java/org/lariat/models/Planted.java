package org.lariat.models;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.linalg.Dataset;

/**
 * A linear model built backwards from its optimum, in random units. The loss's slopes are chosen
 * first; each column then gets the coefficient, penalty factor and bound that make it optimal, and
 * an offset gives every row the predictor that its slope needs.
 */
final class Planted {
  private static final int ROWS = 40;
  private static final int COLUMNS = 8;

  /** The last two columns are a group, in the models that have one. */
  private static final int GROUP = COLUMNS - 2;

  private final Random random;
  private final String family;
  private final boolean intercept;
  private final boolean standardize;
  private final boolean sparse;
  private final boolean grouped;
  private final double alpha;
  private final double lambda;

  /** The size of the predictor's noise, and Huber's δ. */
  private final double unit;

  private final double delta;
  private final double[] weights = new double[ROWS];
  private final double[] shares = new double[ROWS];
  private final double[] y = new double[ROWS];
  private final double[] eta = new double[ROWS];
  private final double[] slopes = new double[ROWS];
  private final double[] offset = new double[ROWS];
  private final double[][] columns = new double[COLUMNS][ROWS];
  private final double[] sizes = new double[COLUMNS];
  private final double[] beta = new double[COLUMNS];
  private final double[] factors = new double[COLUMNS];
  private final double[] lower = new double[COLUMNS];
  private final double[] upper = new double[COLUMNS];

  Planted(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    family = Table.FAMILIES.get((int) (seed % 4));
    intercept = random.nextInt(4) > 0;
    standardize = random.nextBoolean();
    sparse = random.nextBoolean();
    lambda = random.nextInt(4) == 0 ? 0 : power(-3, 3);
    grouped = lambda > 0 && random.nextInt(3) == 0;
    alpha = new double[] {1, 1, 0.5, 0}[random.nextInt(4)];
    unit =
        switch (family) {
          case "binomial" -> 1;
          case "poisson" -> power(-6, 0);
          default -> power(-12, 12);
        };
    delta = unit * power(-3, 0.5);
    plantRows();
    for (int j = 0; j < COLUMNS; j++) {
      plantColumn(j);
    }
    if (grouped) {
      plantGroup();
    }
    for (int i = 0; i < ROWS; i++) {
      offset[i] = exactly(eta[i], i, Arrays.stream(beta).map(b -> -b).toArray()).doubleValue();
    }
  }

  private double power(double least, double most) {
    return Math.pow(10, least + (most - least) * random.nextDouble());
  }

  /** Rows whose slopes sum to zero, so that the intercept is optimal. */
  private void plantRows() {
    double level = power(-12, 12);
    double range = random.nextInt(3) * 2;
    Arrays.setAll(weights, i -> i > 3 && random.nextInt(10) == 0 ? 0 : level * power(0, range));
    double total = Arrays.stream(weights).sum();
    Arrays.setAll(shares, i -> weights[i] / total);
    for (int i = 0; i < ROWS; i++) {
      boolean counts = family.equals("poisson");
      eta[i] = unit * random.nextGaussian() - (counts ? 2 * Math.log(unit) : 0);
      y[i] =
          family.equals("binomial")
              ? i % 2
              : counts
                  ? Math.rint(Math.abs(1 / unit + random.nextGaussian()) / unit)
                  : unit * random.nextGaussian();
    }
    for (double step = 16 * unit; step > 1e-17 * unit; step /= 2) {
      Arrays.setAll(slopes, i -> shares[i] * slope(y[i], eta[i]));
      double shift = -Math.copySign(step, Arrays.stream(slopes).sum());
      Arrays.setAll(eta, i -> eta[i] + shift);
    }
  }

  private double slope(double response, double predictor) {
    return switch (family) {
      case "binomial" -> 1 / (1 + Math.exp(-predictor)) - response;
      case "poisson" -> Math.exp(predictor) - response;
      case "huber" -> Math.max(-delta, Math.min(delta, predictor - response));
      default -> predictor - response;
    };
  }

  private void plantColumn(int j) {
    double[] column = columns[j];
    double scale = power(-12, 12);
    Arrays.setAll(column, i -> i == j || random.nextInt(3) > 0 ? scale * random.nextGaussian() : 0);
    lower[j] = Double.NEGATIVE_INFINITY;
    upper[j] = Double.POSITIVE_INFINITY;
    double size = unit * (0.1 + random.nextDouble()) / scale;
    boolean member = grouped && j >= GROUP;
    boolean held = !member && j > 1 && random.nextInt(5) == 0;
    if (!held && !member && (lambda == 0 || random.nextInt(4) == 0)) {
      beta[j] = size;
      if (j == 1 && factors[0] == 0 && random.nextBoolean()) {
        nearlyRepeatFirst(scale);
      }
      shrinkGradient(column, 0);
      sizes[j] = deviation(column);
      return;
    }
    shrinkGradient(column, random.nextInt(3) == 0 ? power(-12, 0) : 1);
    sizes[j] = deviation(column);
    double pull = -dot(column, slopes);
    beta[j] = !member && alpha > 0 && random.nextInt(3) == 0 ? 0 : Math.copySign(size, pull);
    double price = lambda * sizes[j] * (alpha + (1 - alpha) * sizes[j] * Math.abs(beta[j]));
    factors[j] = lambda == 0 ? 1 : Math.abs(pull) / price * (held ? 0.5 : beta[j] == 0 ? 2 : 1);
    if (held) {
      (pull > 0 ? upper : lower)[j] = beta[j];
    }
  }

  /** Only the small difference between the first two columns carries the second one's signal. */
  private void nearlyRepeatFirst(double scale) {
    double share = power(-9, -3);
    double ratio = scale / Math.sqrt(dot(columns[0], columns[0]) / ROWS);
    Arrays.setAll(columns[1], i -> ratio * columns[0][i] + share * columns[1][i]);
    beta[1] /= share;
    beta[0] -= ratio * beta[1];
  }

  private void plantGroup() {
    double first = -dot(columns[GROUP], slopes) / sizes[GROUP];
    double second = -dot(columns[GROUP + 1], slopes) / sizes[GROUP + 1];
    double pull = Math.hypot(first, second);
    double length =
        Math.min(
            Math.abs(beta[GROUP] * sizes[GROUP] * pull / first),
            Math.abs(beta[GROUP + 1] * sizes[GROUP + 1] * pull / second));
    beta[GROUP] = length * first / pull / sizes[GROUP];
    beta[GROUP + 1] = length * second / pull / sizes[GROUP + 1];
    Arrays.fill(
        factors, GROUP, COLUMNS, pull / lambda / (alpha * Math.sqrt(2) + (1 - alpha) * length));
  }

  /** Leaves a share of a column's product with the slopes, and keeps its zeros. */
  private void shrinkGradient(double[] column, double share) {
    double[] along = new double[ROWS];
    Arrays.setAll(along, i -> column[i] == 0 ? 0 : slopes[i]);
    double factor = (1 - share) * dot(column, slopes) / dot(along, slopes);
    Arrays.setAll(column, i -> column[i] - factor * along[i]);
  }

  private double deviation(double[] column) {
    double mean = intercept ? dot(column, shares) : 0;
    double[] squares = Arrays.stream(column).map(v -> (v - mean) * (v - mean)).toArray();
    return standardize ? Math.sqrt(dot(squares, shares)) : 1;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private BigDecimal exactly(double constant, int row, double[] coefficients) {
    BigDecimal sum = new BigDecimal(constant);
    for (int j = 0; j < COLUMNS; j++) {
      sum = sum.add(new BigDecimal(columns[j][row]).multiply(new BigDecimal(coefficients[j])));
    }
    return sum;
  }

  Lasso request() {
    double[][] x = new double[ROWS][COLUMNS];
    for (int i = 0; i < ROWS; i++) {
      for (int j = 0; j < COLUMNS; j++) {
        x[i][j] = columns[j][i];
      }
    }
    Table table = new Table(x, y);
    Dataset data = sparse ? table.sparse() : table.dense();
    Lasso lasso =
        Table.LARIAT
            .lasso(data.withWeights(weights).withOffset(offset))
            .family(family)
            .intercept(intercept)
            .standardize(standardize)
            .alpha(alpha)
            .lambda(lambda)
            .threads(1);
    var names = data.schema().features();
    for (int j = 0; j < COLUMNS; j++) {
      String name = names.get(j);
      lasso = lasso.penaltyFactor(name, factors[j]).lower(name, lower[j]).upper(name, upper[j]);
    }
    lasso = grouped ? lasso.group(names.get(GROUP), names.get(GROUP + 1)) : lasso;
    return family.equals("huber") ? lasso.set("delta", delta) : lasso;
  }

  /** A model's objective less the planted point's, which is no more than its true error. */
  double excess(Model model) {
    double[] fitted = model.coefficients().toArray();
    double excess = penalty(fitted) - penalty(beta);
    for (int i = 0; i < ROWS; i++) {
      BigDecimal planted = exactly(0, i, beta);
      double change = exactly(model.intercept(), i, fitted).subtract(planted).doubleValue();
      excess +=
          shares[i] == 0
              ? 0
              : shares[i]
                  * rise(y[i], planted.add(new BigDecimal(offset[i])).doubleValue(), change);
    }
    return excess;
  }

  /** ℓ(η + change) − ℓ(η), in forms that do not cancel. */
  private double rise(double response, double predictor, double change) {
    double from = slope(response, predictor);
    double to = slope(response, predictor + change);
    return switch (family) {
      case "binomial" -> Math.log1p((from + response) * Math.expm1(change)) - response * change;
      case "poisson" -> from * change + Math.exp(predictor) * (Math.expm1(change) - change);
      case "huber" -> to * change + (to - from) * (predictor - response - (to + from) / 2);
      default -> change * (from + change / 2);
    };
  }

  private double penalty(double[] coefficients) {
    double sum = 0;
    for (int j = 0; j < COLUMNS; j++) {
      double size = Math.abs(sizes[j] * coefficients[j]);
      sum += factors[j] * size * ((grouped && j >= GROUP ? 0 : alpha) + (1 - alpha) * size / 2);
    }
    double norm =
        Math.hypot(sizes[GROUP] * coefficients[GROUP], sizes[GROUP + 1] * coefficients[GROUP + 1]);
    return lambda * (sum + (grouped ? alpha * Math.sqrt(2) * factors[GROUP] * norm : 0));
  }

  @Override
  public String toString() {
    return "%s, lambda %.2g, alpha %s, unit %.2g, intercept %s, standardize %s, sparse %s, group %s"
        .formatted(family, lambda, alpha, unit, intercept, standardize, sparse, grouped);
  }
}
