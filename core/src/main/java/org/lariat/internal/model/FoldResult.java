package org.lariat.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lariat.CrossValidation;
import org.lariat.api.Failure;
import org.lariat.internal.fitted.Fit;

/**
 * How one fold's path did.
 *
 * @param scores its held-out score at each λ
 * @param shortfalls its fits that did not converge
 * @param unscored its path in place of the scores, if they have to be pooled with other folds'
 */
public record FoldResult(
    double[] scores, List<CrossValidation.Shortfall> shortfalls, List<Fit> unscored) {
  /** That of no λ. */
  static final FoldResult NONE = new FoldResult(new double[0], List.of(), List.of());

  /** The result of a fold, counted from 1. */
  public static FoldResult of(int number, double[] scores, List<Fit> fits) {
    return new FoldResult(scores, shortfalls(number, fits), List.of());
  }

  static FoldResult unscored(int number, List<Fit> fits) {
    return new FoldResult(new double[0], shortfalls(number, fits), fits);
  }

  /** This result and that of the path's next fits. */
  FoldResult followedBy(FoldResult next) {
    return new FoldResult(
        DoubleStream.concat(Arrays.stream(scores), Arrays.stream(next.scores)).toArray(),
        Stream.concat(shortfalls.stream(), next.shortfalls.stream()).toList(),
        Stream.concat(unscored.stream(), next.unscored.stream()).toList());
  }

  private static List<CrossValidation.Shortfall> shortfalls(int number, List<Fit> fits) {
    return fits.stream()
        .filter(fit -> !fit.verdict().converged())
        .map(fit -> new CrossValidation.Shortfall(number, fit.lambda(), fit.verdict().status()))
        .toList();
  }

  /** A failure that names its fold. */
  public static Failure blame(Failure failure, int number, int folds) {
    return Failure.of(failure.kind(), "fold " + number + " of " + folds + ": ", failure);
  }
}
