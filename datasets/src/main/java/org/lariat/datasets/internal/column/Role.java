package org.lariat.datasets.internal.column;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Mention;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.ReadOptions;

/** What a column is for. */
public enum Role {
  FEATURE(""),
  RESPONSE("response"),
  WEIGHTS("weights"),
  OFFSET("offset"),
  FOLD("fold-column"),
  IGNORED("ignore");

  private final String option;

  Role(String option) {
    this.option = option;
  }

  /** The option that gives it. */
  public Mention option() {
    return Mention.option(option);
  }

  boolean allowsText() {
    return this != WEIGHTS && this != OFFSET;
  }

  /**
   * The roles that the options give.
   *
   * @param column finds a column from its name and the option that gave it
   */
  public static Map<Integer, Role> assign(
      InputFile input, boolean withResponse, ToIntBiFunction<String, Mention> column) {
    ReadOptions options = input.options;
    Map<Integer, Role> roles = new TreeMap<>();
    for (Role role : values()) {
      List<String> names =
          switch (role) {
            case FEATURE -> List.of();
            case RESPONSE ->
                listOf(withResponse && options.responseFile == null ? options.response : null);
            case WEIGHTS -> listOf(options.weights);
            case OFFSET -> listOf(options.offset);
            case FOLD -> listOf(options.fold);
            case IGNORED -> options.ignore;
          };
      for (String name : names) {
        Role earlier = roles.put(column.applyAsInt(name, role.option()), role);
        if (earlier != null && earlier != role) {
          throw input.refusal(
              Phrases.column(name),
              " is named by both ",
              earlier.option(),
              " and ",
              role.option(),
              ". Give it one role.");
        }
      }
    }
    return roles;
  }

  private static List<String> listOf(@Nullable String name) {
    return name == null ? List.of() : List.of(name);
  }
}
