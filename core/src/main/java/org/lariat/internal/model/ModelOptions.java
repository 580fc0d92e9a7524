package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lariat.CrossValidation;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.SolveOptions;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.SpecField;

/**
 * The state of a {@code Lasso} request: its specification, the names that {@link Specs} resolves
 * into that, and how λ is chosen.
 */
public final class ModelOptions {
  public ModelSpec spec = ModelSpec.DEFAULT;
  public final List<List<String>> groups = new ArrayList<>();
  public String family = "gaussian";
  public @Nullable String penalty;
  public @Nullable Double lambda;
  public @Nullable Double lambdaRatio;
  public double @Nullable [] lambdas;
  public int lambdaCount = 100;
  public @Nullable Double lambdaMinRatio;
  public @Nullable Integer folds;
  public CrossValidation.Measure measure = CrossValidation.Measure.DEVIANCE;
  public CrossValidation.Rule rule = CrossValidation.Rule.MIN;
  private final Map<SpecField<Double>, Map<String, Double>> byName = new HashMap<>();

  private static final String SIZE = "a finite number, 0 or more";
  private static final int LONGEST_GRID = 100_000;

  /** The features, by name, that have their own value of a field. */
  public Map<String, Double> named(SpecField<Double> field) {
    return byName.computeIfAbsent(field, key -> new LinkedHashMap<>());
  }

  boolean gives(SpecField<Double> field) {
    return !spec.get(field).equals(field.fallback) || !named(field).isEmpty();
  }

  /** The checks that need no data. */
  public Checks check() {
    Checks checks = new Checks();
    ModelSpec.options().forEach(field -> check(checks, field, ""));
    checks
        .that(lambda == null || isSize(lambda), "lambda", SIZE, lambda)
        .that(lambdaRatio == null || isSize(lambdaRatio), "lambda-ratio", SIZE, lambdaRatio)
        .require(
            lambda == null || lambdaRatio == null,
            "give ",
            Mention.option("lambda"),
            " or ",
            new Mention(Mention.Subject.OPTION, "lambda-ratio", "lambda-ratio"),
            ", not both")
        .require(
            lambdas == null || lambdas.length > 0,
            Mention.option("lambdas"),
            " needs at least one value")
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
        .that(folds == null || folds >= 2, "folds", "at least 2", folds);
    for (double value : lambdas == null ? new double[0] : lambdas) {
      checks.that(isSize(value), "lambdas", "finite numbers, 0 or more", value);
    }
    for (SpecField<Double> field : ModelSpec.perFeatureOptions()) {
      // Only bounds have a setter for all the features at once.
      check(checks, field, ", so that a coefficient can be zero");
      named(field)
          .forEach(
              (name, value) ->
                  checks.that(
                      field.rule.test(value),
                      field.name,
                      field.accepted + " for \"" + name + "\"",
                      value));
    }
    return checks.require(
        penalty == null
            || (spec.alpha() == 1
                && groups.isEmpty()
                && ModelSpec.perFeatureOptions().stream().noneMatch(this::gives)),
        Mention.option("penalty"),
        " replaces the elastic net, so it does not combine with alpha, penalty factors, bounds or groups");
  }

  private <T> void check(Checks checks, SpecField<T> field, String reason) {
    T value = spec.get(field);
    checks.that(field.rule.test(value), field.name, field.accepted + reason, value);
  }

  /** The λ of a single fit. λmax is asked for only if it is needed. */
  public Either<Failure, Double> lambda(Supplier<Either<Failure, Double>> lambdaMax) {
    return lambda != null
        ? Either.right(lambda)
        : lambdaMax.get().map(max -> max * Objects.requireNonNull(lambdaRatio));
  }

  /** How many values of λ the request names, as far as that shows without the data. */
  int plannedLambdas() {
    if (lambda != null || lambdaRatio != null) {
      return 1;
    }
    return lambdas == null ? lambdaCount : lambdas.length;
  }

  /** What a model records of how it was made. */
  public Map<String, String> describe(SolveOptions solving) {
    Map<String, String> text = new LinkedHashMap<>();
    ModelSpec.options().forEach(field -> text.put(field.name, String.valueOf(spec.get(field))));
    text.put("tol", Double.toString(solving.tolerance));
    text.put("seed", Long.toString(solving.seed));
    text.put("penalty", Objects.requireNonNullElse(penalty, ""));
    for (SpecField<Double> field : ModelSpec.perFeatureOptions()) {
      Stream<Double> general =
          Stream.of(spec.get(field)).filter(value -> !value.equals(field.fallback));
      text.put(field.name, list(general, named(field)));
    }
    text.put(
        "groups",
        groups.stream().map(group -> String.join("+", group)).collect(Collectors.joining(",")));
    text.put("set", list(Stream.empty(), solving.settings));
    text.values().removeIf(String::isEmpty);
    return Collections.unmodifiableMap(text);
  }

  private static String list(Stream<Double> general, Map<String, ?> named) {
    return Stream.concat(general, named.entrySet().stream())
        .map(Object::toString)
        .collect(Collectors.joining(","));
  }

  private static boolean isSize(double value) {
    return value >= 0 && Double.isFinite(value);
  }
}
