package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.api.Failure;

/** The result of a cross-validation, and the two rules that choose from it. */
public record ErrorCurve(
    List<Model> path,
    double[] mean,
    double[] standardError,
    Measure measure,
    Rule rule,
    int folds,
    List<Shortfall> shortfalls,
    boolean pooled)
    implements CrossValidation {
  /** Scores this close, relative to their size, differ only by the rounding of their sums. */
  private static final double TIE = 1e-12;

  /** The curve of folds that hold these shares of the weight, unless no mean is finite. */
  public static Either<Failure, CrossValidation> of(
      List<Model> path, double[] shares, List<FoldResult> results, ModelOptions options) {
    double[] mean = new double[path.size()];
    double[] error = new double[path.size()];
    for (int k = 0; k < mean.length; k++) {
      for (int f = 0; f < shares.length; f++) {
        mean[k] += shares[f] * results.get(f).scores()[k];
      }
      for (int f = 0; f < shares.length; f++) {
        double deviation = results.get(f).scores()[k] - mean[k];
        error[k] = Math.hypot(error[k], Math.sqrt(shares[f] / (shares.length - 1)) * deviation);
      }
    }
    if (Arrays.stream(mean).noneMatch(Double::isFinite)) {
      return Either.left(nothingFinite(results));
    }
    List<Shortfall> shortfalls =
        results.stream().flatMap(result -> result.shortfalls().stream()).toList();
    return Either.right(
        new ErrorCurve(
                path, mean, error, options.measure, options.rule, shares.length, shortfalls, false)
            .withExactTies());
  }

  private static Failure nothingFinite(List<FoldResult> results) {
    int fold =
        IntStream.range(0, results.size())
            .filter(f -> !Double.isFinite(results.get(f).scores()[0]))
            .findFirst()
            .orElse(0);
    return FoldResult.blame(
        Failure.invalid(
            "its held-out error overflows, and no lambda has a finite score to be chosen by. Look for extreme values in its rows; their logarithms may suit the model better."),
        fold + 1,
        results.size());
  }

  /** This curve with the scores that equal the best but for rounding set to it. */
  ErrorCurve withExactTies() {
    double best = mean[best()];
    double[] tied =
        Arrays.stream(mean)
            .map(score -> Math.abs(score - best) <= TIE * Math.abs(best) ? best : score)
            .toArray();
    return new ErrorCurve(path, tied, standardError, measure, rule, folds, shortfalls, pooled);
  }

  @Override
  public double[] lambdas() {
    return path.stream().mapToDouble(Model::lambda).toArray();
  }

  @Override
  public double[] mean() {
    return mean.clone();
  }

  @Override
  public double[] standardError() {
    return standardError.clone();
  }

  @Override
  public String scoreName() {
    return (pooled ? "pooled " : "") + Measures.behind(path.get(0), measure).label();
  }

  @Override
  public double lambdaMin() {
    return path.get(best()).lambda();
  }

  @Override
  public double lambda1se() {
    return path.get(simplest()).lambda();
  }

  @Override
  public Model model() {
    return path.get(rule == Rule.MIN ? best() : simplest());
  }

  /** A tie goes to the larger λ. */
  private int best() {
    int best = 0;
    for (int k = 1; k < mean.length; k++) {
      best = cost(k) < cost(best) ? k : best;
    }
    return best;
  }

  private int simplest() {
    int best = best();
    double limit = cost(best) + standardError[best] + TIE * Math.abs(mean[best]);
    return IntStream.range(0, best)
        .filter(k -> Double.isFinite(mean[k]) && cost(k) <= limit)
        .findFirst()
        .orElse(best);
  }

  private double cost(int k) {
    if (!Double.isFinite(mean[k])) {
      return Double.POSITIVE_INFINITY;
    }
    return Measures.behind(path.get(k), measure).higherIsBetter() ? -mean[k] : mean[k];
  }
}
