package org.lariat.linalg.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.linalg.Schema;

/**
 * Which features a table's columns become: a number is itself, and a categorical column has an
 * indicator for each level, or one for the later of two. It is learnt from a whole file and saved
 * in the schema, and comes before every {@link Preparation}. Folds do not learn it again, since
 * their coefficients must belong to the same features.
 *
 * @param features the features' names
 * @param terms one for each column
 */
public record LevelCoding(List<String> features, List<Term> terms) {
  /**
   * The features that one column fills.
   *
   * @param levels in sorted order; null for a number
   * @param features the one feature of a number, or each level's indicator, with −1 for none
   */
  public record Term(String column, @Nullable List<String> levels, int[] features) {
    /** The features, without the places of levels that have none. */
    public IntStream filled() {
      return Arrays.stream(features).filter(feature -> feature >= 0);
    }
  }

  /** The coding of these columns, of which those with levels are categorical. */
  public static LevelCoding learn(List<String> columns, Map<String, List<String>> levels) {
    List<String> features = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    for (String column : columns) {
      List<String> all = levels.get(column);
      int[] places = new int[all == null ? 1 : all.size()];
      for (int rank = 0; rank < places.length; rank++) {
        boolean baseline = rank == 0 && places.length == 2;
        places[rank] = baseline ? -1 : features.size();
        if (!baseline) {
          features.add(all == null ? column : indicator(column, all.get(rank)));
        }
      }
      terms.add(new Term(column, all, places));
    }
    return new LevelCoding(features, terms);
  }

  /** The coding that a schema records, with its categorical columns first. */
  public static LevelCoding savedIn(Schema schema) {
    Map<String, Integer> unclaimed = new LinkedHashMap<>();
    List<String> features = schema.features();
    for (int j = 0; j < features.size(); j++) {
      unclaimed.put(features.get(j), j);
    }
    List<Term> terms = new ArrayList<>();
    schema
        .levels()
        .forEach(
            (column, levels) -> {
              int[] places = new int[levels.size()];
              Arrays.setAll(
                  places,
                  rank ->
                      Objects.requireNonNullElse(
                          unclaimed.remove(indicator(column, levels.get(rank))), -1));
              terms.add(new Term(column, levels, places));
            });
    unclaimed.forEach((name, feature) -> terms.add(new Term(name, null, new int[] {feature})));
    return new LevelCoding(features, terms);
  }

  /** The name of a level's indicator. */
  public static String indicator(String column, String level) {
    return column + "=" + level;
  }

  /** The categorical column behind each name that an indicator of this schema can have. */
  public static Map<String, String> columnsOfIndicators(Schema schema) {
    Map<String, String> columns = new HashMap<>();
    schema
        .levels()
        .forEach(
            (column, levels) ->
                levels.forEach(level -> columns.put(indicator(column, level), column)));
    return columns;
  }
}
