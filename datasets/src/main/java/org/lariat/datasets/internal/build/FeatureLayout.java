package org.lariat.datasets.internal.build;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.column.Coding;
import org.lariat.datasets.internal.column.MissingPolicy;
import org.lariat.datasets.internal.column.ResponseFile;
import org.lariat.datasets.internal.column.Role;
import org.lariat.datasets.internal.source.Input;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.Imputation;

/** Names the features that a table's columns become. */
final class FeatureLayout {
  private final Input input;
  private final List<Coding> codings;
  private final List<String> names = new ArrayList<>();
  private final List<Double> means = new ArrayList<>();
  private final List<Encoder.Term> terms = new ArrayList<>();
  private final Map<String, List<String>> levels = new LinkedHashMap<>();

  FeatureLayout(Input input, List<Coding> codings) {
    this.input = input;
    this.codings = codings;
    for (Coding coding : codings) {
      if (coding.column.role == Role.FEATURE) {
        terms.add(
            coding.kind == Coding.Kind.LEVELS
                ? indicators(coding)
                : Encoder.Term.number(add(coding.column.name, coding.mean())));
      }
    }
    if (!levels.isEmpty()) {
      Set<String> seen = new HashSet<>();
      for (String name : names) {
        if (!seen.add(name)) {
          throw input.refusal(
              "two features would both be named " + Phrases.quote(name) + ". Rename a column.");
        }
      }
    }
  }

  static String indicator(String column, String level) {
    return column + "=" + level;
  }

  private Encoder.Term indicators(Coding coding) {
    List<String> all = coding.levels();
    levels.put(coding.column.name, all);
    int[] features = new int[all.size()];
    for (int rank = 0; rank < features.length; rank++) {
      boolean baseline = rank == 0 && all.size() == 2;
      features[rank] =
          baseline ? -1 : add(indicator(coding.column.name, all.get(rank)), coding.share(rank));
    }
    return Encoder.Term.levels(features);
  }

  private int add(String name, double mean) {
    names.add(name);
    means.add(mean);
    return names.size() - 1;
  }

  boolean isEmpty() {
    return names.isEmpty();
  }

  Encoder encoder() {
    return new Encoder(input, terms, standIns());
  }

  private double[] standIns() {
    double[] standIns = new double[means.size()];
    for (int j = 0; j < standIns.length; j++) {
      standIns[j] = means.get(j);
    }
    return standIns;
  }

  Schema schema(@Nullable ResponseFile given) {
    Schema schema;
    if (given != null) {
      schema = Schema.of(names, given.name).withClasses(given.classes);
    } else {
      Coding response = Objects.requireNonNull(find(Role.RESPONSE));
      schema = Schema.of(names, response.column.name).withClasses(response.levels());
    }
    Coding offset = find(Role.OFFSET);
    if (offset != null) {
      schema = schema.withOffset(offset.column.name);
    }
    if (MissingPolicy.areImputed(input)) {
      schema = Imputation.of(standIns()).save(schema);
    }
    return schema
        .withLevels(levels)
        .withMissingValues(Objects.requireNonNullElse(input.options.missingValues, List.of()));
  }

  private @Nullable Coding find(Role role) {
    for (Coding coding : codings) {
      if (coding.column.role == role) {
        return coding;
      }
    }
    return null;
  }
}
