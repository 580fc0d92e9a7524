package org.lariat.linalg;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.linalg.internal.NumberedNames;

/** The names and codings of a data set: what a model needs to read new data the same way. */
public final class Schema {
  private final List<String> features;
  private final String response;
  private final List<String> classes;
  private final Map<String, List<String>> levels;
  private final Map<String, Double> imputed;
  private final Optional<String> offset;
  private final List<String> missingValues;
  private final boolean zeroBased;

  private Schema(
      List<String> features,
      String response,
      List<String> classes,
      Map<String, List<String>> levels,
      Map<String, Double> imputed,
      Optional<String> offset,
      List<String> missingValues,
      boolean zeroBased) {
    this.features = features;
    this.response = response;
    this.classes = classes;
    this.levels = levels;
    this.imputed = imputed;
    this.offset = offset;
    this.missingValues = missingValues;
    this.zeroBased = zeroBased;
  }

  /** Numeric features with these names, and a numeric response. */
  public static Schema of(List<String> features, String response) {
    List<String> names = features instanceof NumberedNames ? features : List.copyOf(features);
    return new Schema(
        names, response, List.of(), Map.of(), Map.of(), Optional.empty(), List.of(), false);
  }

  /** Features named 1, 2, …, and a response named y. */
  public static Schema numbered(int features) {
    return of(new NumberedNames(IntStream.rangeClosed(1, features).toArray()), "y");
  }

  /** This schema with a text response: the value k stands for the k-th label. */
  public Schema withClasses(List<String> labels) {
    return new Schema(
        features, response, List.copyOf(labels), levels, imputed, offset, missingValues, zeroBased);
  }

  /** This schema with its categorical columns; see {@link #levels}. */
  public Schema withLevels(Map<String, List<String>> byColumn) {
    Map<String, List<String>> copy = new LinkedHashMap<>();
    byColumn.forEach((column, names) -> copy.put(column, List.copyOf(names)));
    return new Schema(
        features,
        response,
        classes,
        Collections.unmodifiableMap(copy),
        imputed,
        offset,
        missingValues,
        zeroBased);
  }

  /** This schema with its stand-ins for missing values; see {@link #imputed}. */
  public Schema withImputed(Map<String, Double> byFeature) {
    Map<String, Double> copy = Collections.unmodifiableMap(new LinkedHashMap<>(byFeature));
    return new Schema(features, response, classes, levels, copy, offset, missingValues, zeroBased);
  }

  /** This schema with the name of the column that holds the offset. */
  public Schema withOffset(String column) {
    return new Schema(
        features,
        response,
        classes,
        levels,
        imputed,
        Optional.of(column),
        missingValues,
        zeroBased);
  }

  /** This schema with its own spellings of a missing value; see {@link #missingValues}. */
  public Schema withMissingValues(List<String> spellings) {
    return new Schema(
        features, response, classes, levels, imputed, offset, List.copyOf(spellings), zeroBased);
  }

  /** This schema with the start of its file's numbering; see {@link #isZeroBased}. */
  public Schema withZeroBased(boolean fromZero) {
    return new Schema(
        features, response, classes, levels, imputed, offset, missingValues, fromZero);
  }

  /** The name of each column of the matrix. An indicator is named {@code column=level}. */
  public List<String> features() {
    return features;
  }

  /** The name of the response. */
  public String response() {
    return response;
  }

  /** The labels of a text response, in sorted order; empty if it is numeric. */
  public List<String> classes() {
    return classes;
  }

  /**
   * Every level of each categorical column, in sorted order, whether it has an indicator or not.
   */
  public Map<String, List<String>> levels() {
    return levels;
  }

  /** The value that replaces a missing one, by feature; empty unless means were imputed. */
  public Map<String, Double> imputed() {
    return imputed;
  }

  /** The name of the offset's column. */
  public Optional<String> offset() {
    return offset;
  }

  /** What marks a missing value in this data, such as -999; empty for the usual spellings. */
  public List<String> missingValues() {
    return missingValues;
  }

  /**
   * Whether the data's file had a column named 0, be it a feature or not. New data must number its
   * columns from the same start.
   */
  public boolean isZeroBased() {
    return zeroBased;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schema that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(features, response, classes, levels, imputed, offset, missingValues, zeroBased);
  }
}
