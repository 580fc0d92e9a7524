package org.lariat.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Mention;
import org.lariat.internal.solve.Checks;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.LevelCoding;
import org.lariat.linalg.toolkit.Vectors;

/** Finds the features that a name in an option stands for, and notes the names that fit none. */
final class FeatureNames {
  private static final int SHOWN = 12;

  private final Schema schema;
  private final Checks checks;
  private @Nullable Map<String, List<Integer>> byFoldedName;

  FeatureNames(Schema schema, Checks checks) {
    this.schema = schema;
    this.checks = checks;
  }

  /** An exact match wins; else case and outer spaces are ignored. */
  int[] find(String option, String name) {
    if (byFoldedName == null) {
      byFoldedName = index();
    }
    List<String> features = schema.features();
    List<Integer> loose = byFoldedName.getOrDefault(fold(name), List.of());
    List<Integer> exact =
        loose.stream()
            .filter(j -> features.get(j).equals(name) || features.get(j).startsWith(name + "="))
            .toList();
    if (loose.isEmpty()) {
      String known =
          String.join(", ", features.subList(0, Math.min(SHOWN, features.size())))
              + (features.size() > SHOWN ? ", ..." : "");
      checks.require(
          false,
          Mention.option(option),
          " names ",
          Mention.column(name),
          ", which is not a feature; the features are " + known);
    }
    return (exact.isEmpty() ? loose : exact).stream().mapToInt(Integer::intValue).toArray();
  }

  /** An array of one value, with the named exceptions. */
  double[] spread(String option, double general, Map<String, Double> named) {
    double[] values = Vectors.filled(schema.features().size(), general);
    named.forEach(
        (name, value) -> Arrays.stream(find(option, name)).forEach(j -> values[j] = value));
    return values;
  }

  /** Groups of features, none of which may be in two. */
  List<int[]> groups(List<List<String>> named) {
    BitSet taken = new BitSet();
    List<int[]> groups = new ArrayList<>();
    for (List<String> names : named) {
      int[] members =
          names.stream().flatMapToInt(name -> Arrays.stream(find("groups", name))).toArray();
      for (int j : members) {
        checks.require(
            !taken.get(j),
            Mention.option("groups"),
            " names ",
            Mention.column(schema.features().get(j)),
            " twice; groups must not overlap");
        taken.set(j);
      }
      groups.add(members);
    }
    return groups;
  }

  private Map<String, List<Integer>> index() {
    Map<String, String> columnOf = LevelCoding.columnsOfIndicators(schema);
    Map<String, List<Integer>> index = new HashMap<>();
    for (int j = 0; j < schema.features().size(); j++) {
      String feature = schema.features().get(j);
      index.computeIfAbsent(fold(feature), key -> new ArrayList<>()).add(j);
      String column = columnOf.get(feature);
      if (column != null) {
        index.computeIfAbsent(fold(column), key -> new ArrayList<>()).add(j);
      }
    }
    return index;
  }

  private static String fold(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
