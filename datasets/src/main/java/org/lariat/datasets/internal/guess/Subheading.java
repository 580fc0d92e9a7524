package org.lariat.datasets.internal.guess;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.lariat.datasets.internal.guess.Preview.Row;
import org.lariat.datasets.internal.source.Texts;

/** Recognises a row between the names and the data: units, with or without gaps, or a rule. */
final class Subheading {

  private final Preview preview;
  private final BitSet numeric;
  private final Clues clues;

  /** {@code numeric} holds the columns of numbers. */
  Subheading(Preview preview, BitSet numeric, Clues clues) {
    this.preview = preview;
    this.numeric = numeric;
    this.clues = clues;
  }

  boolean matches(Row row) {
    if (row.count(Preview.NUMBER) > 0 || (row.doubtful() && !row.text(0).matches("[%#]"))) {
      return false;
    }
    int[] units = numeric.stream().filter(k -> row.kind(k) == Preview.WORD).toArray();
    if (units.length > 1 || isRule(row)) {
      return true;
    }
    if (row.count() < 2 && preview.grid.delimiter() != 0) {
      return false;
    }
    return units.length == 1 ? isLoneUnit(row, row.text(units[0])) : isDashes(row);
  }

  private static boolean isRule(Row row) {
    return String.join("", row.leading()).matches("[-=+:| ]*(---|===)[-=+:| ]*")
        && row.count(Preview.MISSING) == 0;
  }

  /** One word among numbers is a slip in a row of data if it is like a number, or has company. */
  private boolean isLoneUnit(Row row, String word) {
    return preview.width > 1
        && !word.matches("[-+.]?\\d.*")
        && (row.count(Preview.WORD) == 1 || (numeric.cardinality() > 1 && !preview.recurs(row)))
        && (clues.purpose() != Clues.Purpose.PREDICTION || looksLikeUnit(word));
  }

  /** Training has no use for a row without numbers, but a prediction would lose its place. */
  private static boolean looksLikeUnit(String word) {
    return !word.chars().allMatch(Character::isLetter)
        || Texts.fold(word).matches(Units.COMMON + "|[tdcf]");
  }

  /**
   * A dash is the unit of what has none, unless other rows use it for a missing value. In new data
   * the row may be one to predict, which must keep its place.
   */
  private boolean isDashes(Row row) {
    return clues.purpose() != Clues.Purpose.PREDICTION
        && row.leading().stream().filter(Subheading::isDash).count() > 1
        && IntStream.range(0, row.leading().size())
            .allMatch(k -> row.kind(k) == Preview.EMPTY || isDash(row.text(k)))
        && preview.rows.stream()
            .filter(other -> other.line() > row.line())
            .noneMatch(other -> other.leading().stream().anyMatch(Subheading::isDash));
  }

  private static boolean isDash(String text) {
    return text.equals("-") || text.equals("–") || text.equals("—");
  }
}
