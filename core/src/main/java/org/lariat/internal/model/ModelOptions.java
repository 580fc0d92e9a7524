package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lariat.CrossValidation;
import org.lariat.Lasso;
import org.lariat.api.Failure;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.SolveOptions;

/** The state of a {@link Lasso} request, whose setters describe these fields. */
public final class ModelOptions {
  public final Map<String, Double> factors = new LinkedHashMap<>();
  public final Map<String, Double> lowers = new LinkedHashMap<>();
  public final Map<String, Double> uppers = new LinkedHashMap<>();
  public final List<List<String>> groups = new ArrayList<>();
  public String family = "gaussian";
  public @Nullable String penalty;
  public double alpha = 1;
  public boolean intercept = true;
  public boolean standardize = true;
  public double lower = Double.NEGATIVE_INFINITY;
  public double upper = Double.POSITIVE_INFINITY;
  public boolean relax;
  public @Nullable Double lambda;
  public @Nullable Double lambdaRatio;
  public double @Nullable [] lambdas;
  public int lambdaCount = 100;
  public @Nullable Double lambdaMinRatio;
  public @Nullable Integer folds;
  public CrossValidation.Measure measure = CrossValidation.Measure.DEVIANCE;
  public CrossValidation.Rule rule = CrossValidation.Rule.MIN;

  private static final String SIZE = "a finite number, 0 or more";
  private static final int LONGEST_GRID = 100_000;

  boolean hasBounds() {
    return lower != Double.NEGATIVE_INFINITY
        || upper != Double.POSITIVE_INFINITY
        || !lowers.isEmpty()
        || !uppers.isEmpty();
  }

  /** The checks that need no data. */
  public Checks check() {
    Checks checks =
        new Checks()
            .that(alpha >= 0 && alpha <= 1, "alpha", "from 0 to 1", alpha)
            .that(lambda == null || isSize(lambda), "lambda", SIZE, lambda)
            .that(lambdaRatio == null || isSize(lambdaRatio), "lambda-ratio", SIZE, lambdaRatio)
            .that(
                lambda == null || lambdaRatio == null,
                "give option lambda or lambda-ratio, not both")
            .that(lambdas == null || lambdas.length > 0, "option lambdas needs at least one value")
            .that(
                lambdaCount >= 1 && lambdaCount <= LONGEST_GRID,
                "n-lambdas",
                "from 1 to " + LONGEST_GRID,
                lambdaCount)
            .that(
                lambdaMinRatio == null || (lambdaMinRatio > 0 && lambdaMinRatio < 1),
                "lambda-min-ratio",
                "above 0 and below 1",
                lambdaMinRatio)
            .that(folds == null || folds >= 2, "folds", "at least 2", folds)
            .that(lower <= 0, "lower", "at most 0, so that a coefficient can be zero", lower)
            .that(upper >= 0, "upper", "at least 0, so that a coefficient can be zero", upper)
            .that(
                penalty == null
                    || (alpha == 1 && factors.isEmpty() && groups.isEmpty() && !hasBounds()),
                "option penalty replaces the elastic net, so it does not combine with alpha, penalty factors, bounds or groups");
    for (double value : lambdas == null ? new double[0] : lambdas) {
      checks.that(isSize(value), "lambdas", "finite numbers, 0 or more", value);
    }
    factors.forEach(
        (name, value) ->
            checks.that(value >= 0, "penalty-factors", "0 or more for \"" + name + "\"", value));
    lowers.forEach(
        (name, value) -> checks.that(value <= 0, "lower", "at most 0 for \"" + name + "\"", value));
    uppers.forEach(
        (name, value) ->
            checks.that(value >= 0, "upper", "at least 0 for \"" + name + "\"", value));
    return checks;
  }

  /** The λ of a single fit. λmax is asked for only if it is needed. */
  public Either<Failure, Double> lambda(Supplier<Either<Failure, Double>> lambdaMax) {
    return lambda != null
        ? Either.right(lambda)
        : lambdaMax.get().map(max -> max * Objects.requireNonNull(lambdaRatio));
  }

  /** What a model records of how it was made. */
  public Map<String, String> describe(SolveOptions solving) {
    Map<String, String> text = new LinkedHashMap<>();
    text.put("alpha", Double.toString(alpha));
    text.put("intercept", Boolean.toString(intercept));
    text.put("standardize", Boolean.toString(standardize));
    text.put("relax", Boolean.toString(relax));
    text.put("tol", Double.toString(solving.tolerance));
    text.put("seed", Long.toString(solving.seed));
    text.put("penalty", Objects.requireNonNullElse(penalty, ""));
    text.put("penalty-factors", list(Double.NaN, factors));
    text.put("lower", list(lower, lowers));
    text.put("upper", list(upper, uppers));
    text.put(
        "groups",
        groups.stream().map(group -> String.join("+", group)).collect(Collectors.joining(",")));
    text.put("set", list(Double.NaN, solving.settings));
    text.values().removeIf(String::isEmpty);
    return Collections.unmodifiableMap(text);
  }

  private static String list(double general, Map<String, ?> named) {
    return Stream.concat(Stream.of(general).filter(Double::isFinite), named.entrySet().stream())
        .map(Object::toString)
        .collect(Collectors.joining(","));
  }

  private static boolean isSize(double value) {
    return value >= 0 && Double.isFinite(value);
  }
}
