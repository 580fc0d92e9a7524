package org.lariat.datasets.internal.column;

import static org.lariat.api.Mention.option;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.guess.Names;
import org.lariat.datasets.internal.guess.RawTable;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;

/** Gives each column of a table the role that the options ask for. */
final class ColumnChoice {
  private ColumnChoice() {}

  /** The columns that are not ignored, in order. {@code given} is a response from elsewhere. */
  static List<Column> forTraining(RawTable table, @Nullable ResponseFile given) {
    InputFile input = table.input;
    Names names = table.names;
    Map<Integer, Role> roles = Role.assign(input, true, names::require);
    if (given == null && !roles.containsValue(Role.RESPONSE)) {
      roles.put(defaultResponse(table, roles.keySet()), Role.RESPONSE);
    }
    int twin = given == null ? -1 : names.find(given.name);
    if (twin >= 0 && !roles.containsKey(twin)) {
      String name = names.all.get(twin);
      throw input.refusal(
          Phrases.column(name),
          " has the name of the response in ",
          option("response-file"),
          ". Pass ",
          Phrases.given("ignore", name),
          ", or rename one of them.");
    }
    Map<Integer, Column.Ruling> rulings = new HashMap<>();
    for (String name : input.options.keep) {
      rulings.put(names.require(name, option("keep")), Column.Ruling.KEEP);
    }
    for (String name : input.options.categorical) {
      rulings.put(names.require(name, option("categorical")), Column.Ruling.CATEGORICAL);
    }
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < names.all.size(); j++) {
      Role role = roles.getOrDefault(j, Role.FEATURE);
      Column.Ruling ruling = rulings.getOrDefault(j, Column.Ruling.NONE);
      String name = names.all.get(j);
      if (ruling != Column.Ruling.NONE) {
        noteIdleRuling(input, name, role, ruling);
      }
      if (role == Role.IGNORED) {
        continue;
      }
      if (role != Role.FEATURE && names.isRepeated(j)) {
        throw input.refusal(
            "several columns are called " + Phrases.quote(name) + ", so it is unclear which one ",
            role.option(),
            " means. Rename the others.");
      }
      if (ruling == Column.Ruling.CATEGORICAL && !role.allowsText()) {
        throw input.refusal(
            Phrases.column(name),
            " cannot be both ",
            option("categorical"),
            " and ",
            role.option(),
            ", which needs numbers.");
      }
      columns.add(new Column(table.missingValues, j, name, role, ruling, false));
    }
    return columns;
  }

  private static void noteIdleRuling(
      InputFile input, String name, Role role, Column.Ruling ruling) {
    String idle = " has no effect on column " + Phrases.quote(name);
    if (ruling == Column.Ruling.KEEP && role != Role.FEATURE) {
      input.note(option("keep"), idle + ", which is not a feature.");
    } else if (ruling == Column.Ruling.CATEGORICAL && role == Role.IGNORED) {
      input.note(option("categorical"), idle + ", which ", option("ignore"), " leaves out.");
    }
  }

  static int defaultResponse(RawTable table, Set<Integer> taken) {
    List<String> all = table.names.all;
    List<String> matches = new ArrayList<>();
    for (int j = 0; j < all.size(); j++) {
      if (Names.isResponse(all.get(j)) && !taken.contains(j)) {
        matches.add(all.get(j));
      }
    }
    if (matches.size() > 1) {
      throw table.input.refusal(
          "the response could be any of " + Phrases.list(matches) + ". Choose it with ",
          option("response"),
          ".");
    }
    if (matches.isEmpty()) {
      throw table.input.refusal(
          "no column is called y, target, label or response. Name the response with ",
          option("response"),
          (table.hasHeader ? ". " : List.of(", or give ", option("response-file"), ". ")),
          table.names.listing());
    }
    return table.names.find(matches.get(0));
  }
}
