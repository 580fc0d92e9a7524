package org.lariat.datasets.internal.guess;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lariat.datasets.internal.source.Texts;

/**
 * What is known of a table before it is opened, which helps to find its header.
 *
 * @param needed the columns without which the read would fail
 * @param wanted the names to look for, in the form of {@link Texts#fold}
 * @param rowCounts the numbers of rows that a response file allows; empty if there is none
 */
public record Clues(Purpose purpose, List<String> needed, Set<String> wanted, Set<Long> rowCounts) {
  /** What the table is read for. */
  public enum Purpose {
    TRAINING,

    /** A response file in which no column was named, so that just one is expected. */
    VECTOR,

    /** New data, in which every row must keep its place. */
    PREDICTION
  }

  public static Clues ofNames(Purpose purpose, List<String> needed, List<String> likely) {
    Set<String> wanted = new HashSet<>();
    for (List<String> names : List.of(needed, likely)) {
      for (String name : names) {
        wanted.add(Texts.fold(Texts.tidy(name)));
      }
    }
    return new Clues(purpose, needed, wanted, Set.of());
  }

  public static Clues ofRowCounts(Set<Long> rowCounts) {
    return new Clues(Purpose.TRAINING, List.of(), Set.of(), rowCounts);
  }

  boolean vector() {
    return purpose == Purpose.VECTOR;
  }
}
