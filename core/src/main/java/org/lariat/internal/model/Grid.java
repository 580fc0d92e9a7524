package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.problems.internal.model.RidgeScale;

/** The λ of a path, by one rule wherever the rows are kept. */
public final class Grid {
  private static final double TALL_DEPTH = 1e-4;
  private static final double WIDE_DEPTH = 1e-2;

  /**
   * Ridge starts at this many times the total curvature. By convexity and Cauchy–Schwarz, its fit
   * then explains at most twice the inverse of this share of the deviance.
   */
  private static final double RIDGE_HEIGHT = 1e3;

  private Grid() {}

  /** What the automatic grid asks of the data, and only if it needs to. */
  public interface Landmarks {
    /** The least λ at which every penalised coefficient is zero. */
    Either<Failure, Double> lambdaMax();

    /** What a ridge term competes with. */
    RidgeScale ridgeScale();
  }

  /**
   * The grid, largest first.
   *
   * @param wide whether there are fewer rows than features
   */
  public static Either<Failure, double[]> of(ModelOptions options, Landmarks data, boolean wide) {
    if (options.lambdas != null) {
      return Either.right(
          Arrays.stream(options.lambdas).map(value -> -value).sorted().map(Math::abs).toArray());
    }
    double depth =
        Objects.requireNonNullElse(options.lambdaMinRatio, wide ? WIDE_DEPTH : TALL_DEPTH);
    return data.lambdaMax()
        .map(
            max -> {
              if (max == 0) {
                // No feature ever enters, so every λ gives one and the same model.
                return new double[] {0};
              }
              return options.spec.alpha() == 1 || options.lambdaMinRatio != null
                  ? logSpaced(max, depth, options.lambdaCount)
                  : withRidge(options, max, depth, data.ridgeScale());
            });
  }

  /** Goes down until each of the two terms is at most {@code depth} times what it competes with. */
  private static double[] withRidge(
      ModelOptions options, double lambdaMax, double depth, RidgeScale scale) {
    boolean pure = options.spec.alpha() == 0;
    double start = pure ? representable(RIDGE_HEIGHT * scale.total()) : lambdaMax;
    double slight = depth * scale.least() / (1 - options.spec.alpha()) / start;
    return logSpaced(
        start, representable(pure ? slight : Math.min(depth, slight)), options.lambdaCount);
  }

  private static double representable(double size) {
    return Math.max(Double.MIN_NORMAL, Math.min(size, Double.MAX_VALUE));
  }

  private static double[] logSpaced(double start, double ratio, int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> k == 0 ? start : start * Math.pow(ratio, k / (count - 1.0)))
        .toArray();
  }
}
