package org.lariat.datasets.internal.guess;

import static org.lariat.api.Mention.option;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lariat.api.Mention;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.Texts;

/** A table's column names, and how the names that a user gives are matched to them. */
public final class Names {
  /** What the response is called unless the user says otherwise, folded. */
  public static final List<String> RESPONSES = List.of("y", "target", "label", "response");

  /** Distinct names. A column without one is called by its position, and a repeat gets .1, .2, … */
  public final List<String> all = new ArrayList<>();

  /** The columns whose cell in the header is empty. */
  public final BitSet blank = new BitSet();

  private final InputFile input;
  private final boolean fromHeader;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Set<String> repeated = new TreeSet<>();
  private final Map<String, Integer> folded = new HashMap<>();

  /** Names as written, or only empty ones if there is no header. */
  Names(InputFile input, List<String> written, boolean fromHeader) {
    this.input = input;
    this.fromHeader = fromHeader;
    for (int j = 0; j < written.size(); j++) {
      exact.putIfAbsent(written.get(j), j);
    }
    exact.remove("");
    Map<String, Integer> copies = new HashMap<>();
    for (int j = 0; j < written.size(); j++) {
      String name = written.get(j);
      blank.set(j, fromHeader && name.isEmpty());
      String base = name.isEmpty() ? Integer.toString(j + 1) : name;
      String unique = base;
      for (Integer owner; (owner = exact.putIfAbsent(unique, j)) != null && owner != j; ) {
        unique = base + "." + copies.merge(base, 1, Integer::sum);
      }
      if (!name.isEmpty() && !unique.equals(name)) {
        repeated.add(name);
      }
      all.add(unique);
    }
    if (!repeated.isEmpty()) {
      input.note(
          "the header repeats "
              + Phrases.list(List.copyOf(repeated))
              + ". Later copies are named as in "
              + Phrases.quote(repeated.iterator().next() + ".1")
              + ".");
    }
  }

  /** The column with this name, or else the only one that differs in case or spaces, or −1. */
  public int find(String given) {
    String name = exact.containsKey(given) ? given : Texts.tidy(given);
    Integer column = exact.get(name);
    if (column != null) {
      return column;
    }
    if (folded.isEmpty()) {
      for (int j = 0; j < all.size(); j++) {
        folded.merge(Texts.fold(all.get(j)), j, (one, other) -> -2);
      }
    }
    int match = folded.getOrDefault(Texts.fold(name), -1);
    if (match == -2) {
      List<String> alike =
          all.stream().filter(other -> Texts.fold(other).equals(Texts.fold(name))).toList();
      throw input.refusal(
          Phrases.quote(given) + " could be any of " + Phrases.list(alike) + ". Match the case.");
    }
    return match;
  }

  /** As {@link #find}, but refuses an unknown name. {@code user} is the option that gave it. */
  public int require(String given, Mention user) {
    int column = find(given);
    if (column < 0) {
      throw input.refusal(
          "there is no ", Phrases.column(given), ", which ", user, " names. ", listing());
    }
    return column;
  }

  /** Whether a name is one of {@link #RESPONSES}, in any case. */
  public static boolean isResponse(String name) {
    return RESPONSES.contains(Texts.fold(name));
  }

  public boolean isRepeated(int column) {
    return repeated.contains(all.get(column));
  }

  /** A sentence or two that show what there is to choose from. */
  public List<Object> listing() {
    if (fromHeader) {
      return List.of(
          (all.size() == 1 ? "The only column is " : "The columns are ") + Phrases.list(all) + ".",
          (all.size() == 1
              ? List.of(" If there should be more, pass ", option("delimiter"), ".")
              : ""));
    }
    return List.of(
        "No header was found, so the columns are named 1 to "
            + all.size()
            + "; if there is one, pass ",
        option("header"),
        ".");
  }
}
