package org.lariat.problems.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lariat.api.oracle.Proximable;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.Family;

/**
 * Everything about a model but the data and λ, as an immutable value. A field declared with {@code
 * option} or {@code perFeature} is thereby checked in each request and recorded in each model.
 */
public final class ModelSpec {
  private static final List<SpecField<?>> OPTIONS = new ArrayList<>();
  private static final List<SpecField<Double>> PER_FEATURE = new ArrayList<>();

  /** The ℓ₁ share of the penalty. */
  public static final SpecField<Double> ALPHA =
      option(new SpecField<>("alpha", 1.0, "from 0 to 1", alpha -> alpha >= 0 && alpha <= 1));

  /** Whether there is an intercept. */
  public static final SpecField<Boolean> INTERCEPT = option(new SpecField<>("intercept", true));

  /** Whether each coefficient is penalised in units of its column's deviation. */
  public static final SpecField<Boolean> STANDARDIZE = option(new SpecField<>("standardize", true));

  /** Whether each fit is replaced by an unpenalised one on its support. */
  public static final SpecField<Boolean> RELAX = option(new SpecField<>("relax", false));

  /** A feature's penalty factor: 0 frees it, and infinity excludes it. */
  public static final SpecField<Double> FACTOR =
      perFeature(new SpecField<>("penalty-factors", 1.0, "0 or more", factor -> factor >= 0));

  /** A coefficient's least value, in the data's units. */
  public static final SpecField<Double> LOWER =
      perFeature(new SpecField<>("lower", Double.NEGATIVE_INFINITY, "at most 0", low -> low <= 0));

  /** A coefficient's greatest value, in the data's units. */
  public static final SpecField<Double> UPPER =
      perFeature(new SpecField<>("upper", Double.POSITIVE_INFINITY, "at least 0", up -> up >= 0));

  /** The features' names, for messages. */
  public static final SpecField<List<String>> NAMES = new SpecField<>("features", List.of());

  /** Disjoint sets of features. */
  public static final SpecField<List<int[]>> GROUPS = new SpecField<>("groups", List.of());

  /** The family, with its own options. */
  public static final SpecField<Family> FAMILY = new SpecField<>("family", Family.leastSquares());

  /** Makes a plugin's penalty, which replaces the elastic net. */
  public static final SpecField<Optional<Supplier<Proximable>>> PENALTY =
      new SpecField<>("penalty", Optional.empty());

  /** Whether the only λ to be solved is 0. */
  public static final SpecField<Boolean> UNPENALISED = new SpecField<>("unpenalised", false);

  /** The Lasso, on standardised columns with an intercept. */
  public static final ModelSpec DEFAULT = new ModelSpec(Map.of(), Map.of());

  private final Map<SpecField<?>, Object> values;
  private final Map<SpecField<Double>, double[]> featureValues;
  private final @Nullable Box box;

  /**
   * Bounds on each variable.
   *
   * @param lower each at most 0
   * @param upper each at least 0
   */
  public record Box(double[] lower, double[] upper) {}

  private ModelSpec(
      Map<SpecField<?>, Object> values, Map<SpecField<Double>, double[]> featureValues) {
    this.values = values;
    this.featureValues = featureValues;
    double[] bounds = featureValues.getOrDefault(LOWER, featureValues.get(UPPER));
    this.box =
        bounds == null ? null : new Box(each(LOWER, bounds.length), each(UPPER, bounds.length));
  }

  private static <T> SpecField<T> option(SpecField<T> field) {
    OPTIONS.add(field);
    return field;
  }

  private static SpecField<Double> perFeature(SpecField<Double> field) {
    PER_FEATURE.add(field);
    return field;
  }

  /** The options that have one value for the model. */
  public static List<SpecField<?>> options() {
    return List.copyOf(OPTIONS);
  }

  /** The options that have a value for each feature. */
  public static List<SpecField<Double>> perFeatureOptions() {
    return List.copyOf(PER_FEATURE);
  }

  /** A field's value. */
  @SuppressWarnings("unchecked") // Only with() stores a value, and it takes the field's type.
  public <T> T get(SpecField<T> field) {
    return (T) values.getOrDefault(field, field.fallback);
  }

  /** This specification with another value in one field. */
  public <T> ModelSpec with(SpecField<T> field, T value) {
    Map<SpecField<?>, Object> changed = new HashMap<>(values);
    changed.put(field, value);
    return new ModelSpec(changed, featureValues);
  }

  /** Each feature's value of a field. */
  public double[] each(SpecField<Double> field, int features) {
    double[] given = featureValues.get(field);
    return given != null ? given : Vectors.filled(features, get(field));
  }

  /** This specification with a value of one field for each feature. */
  public ModelSpec withEach(SpecField<Double> field, double[] each) {
    Map<SpecField<Double>, double[]> changed = new HashMap<>(featureValues);
    changed.put(field, each);
    return new ModelSpec(values, changed);
  }

  /** Whether every field but these is left at its default. */
  public boolean setsOnly(Set<SpecField<?>> fields) {
    return fields.containsAll(featureValues.keySet())
        && values.keySet().stream()
            .allMatch(field -> fields.contains(field) || get(field).equals(field.fallback));
  }

  public Family family() {
    return get(FAMILY);
  }

  public double alpha() {
    return get(ALPHA);
  }

  public boolean intercept() {
    return get(INTERCEPT);
  }

  public boolean standardize() {
    return get(STANDARDIZE);
  }

  public boolean relax() {
    return get(RELAX);
  }

  public List<int[]> groups() {
    return get(GROUPS);
  }

  /** Null for all ones. */
  public double @Nullable [] factors() {
    return featureValues.get(FACTOR);
  }

  /** Whether no penalty ever applies to a feature, so that its units cannot change the fit. */
  boolean neverPenalises(int feature) {
    double[] factors = factors();
    return get(UNPENALISED) || (factors != null && factors[feature] == 0);
  }

  /** Null for no bounds. */
  public @Nullable Box box() {
    return box;
  }

  /** Null for the elastic net. */
  public @Nullable Supplier<Proximable> penalty() {
    return get(PENALTY).orElse(null);
  }
}
