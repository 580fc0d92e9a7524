package org.lariat.datasets.internal.column;

import java.util.List;
import java.util.Optional;
import org.lariat.datasets.internal.column.ColumnFaults.Fault;
import org.lariat.datasets.internal.format.Numerals;
import org.lariat.datasets.internal.source.Limits;
import org.lariat.datasets.internal.source.Phrases;

/** Finds what keeps a surveyed column from becoming numbers, and words the way out. */
final class ColumnCheck {
  /** More indicators than this are made of dates only if {@code --categorical} asks for them. */
  static final int MOST_KEPT_DATES = 50;

  private ColumnCheck() {}

  static Optional<Fault> faultOf(Column column, long rows, char mark) {
    if (column.isEmpty(rows)) {
      return whole(column, "has no values.", "Choose another with " + column.role.flag + ".");
    }
    if (column.firstNegativeLine > 0) {
      return Optional.of(
          new Fault(
              column,
              column.firstNegativeLine,
              "the weight " + Phrases.quote(column.firstNegative) + " is negative.",
              "Weights must be 0 or more."));
    }
    if (column.kind(rows) != Coding.Kind.LEVELS) {
      return Optional.empty();
    }
    boolean forced = column.ruling == Column.Ruling.CATEGORICAL || column.role == Role.FOLD;
    if (!forced
        && (column.numbers(rows) > 0
            || !column.role.allowsText()
            || isMeantAsNumbers(column, mark))) {
      String word = column.firstWord;

      return Optional.of(
          new Fault(
              column,
              column.firstWordLine,
              whyNoNumber(word, mark),
              advice(word, mark, wayOut(column))));
    }
    String ignore = Phrases.flag("--ignore", column.name);
    if (column.isClosed()) {
      return whole(
          column,
          "has more levels than the limit of " + Limits.LEVELS + ".",
          column.role == Role.FEATURE ? "Pass " + ignore + "." : "Choose another column.");
    }
    if (column.levels.size() > MOST_KEPT_DATES && column.holdsKeptDates()) {
      return whole(
          column,
          "holds " + column.levels.size() + " dates or times, and each would become an indicator.",
          "For a trend, write them as numbers, such as days from the first. Otherwise pass "
              + Phrases.flag("--categorical", column.name)
              + " or "
              + ignore
              + " in place of --keep.");
    }
    return Optional.empty();
  }

  /** Why a word in new data is no number, and what to do. */
  static String notANumber(String word, char mark) {
    return whyNoNumber(word, mark) + " " + advice(word, mark, "");
  }

  private static Optional<Fault> whole(Column column, String cause, String advice) {
    return Optional.of(new Fault(column, 0, cause, advice));
  }

  /** Whether a column of words holds measurements, or numbers outnumbered by infinities. */
  private static boolean isMeantAsNumbers(Column column, char mark) {
    List<String> levels = column.levels;
    return Quantities.areMostOf(levels, column.wordsListed)
        || (levels.stream().anyMatch(Numerals::isInfinite)
            && levels.stream().anyMatch(level -> Double.isFinite(Numerals.parse(level, mark))));
  }

  private static String whyNoNumber(String word, char mark) {
    String quoted = Phrases.quote(word);
    if (Numerals.isInfinite(word)) {
      return quoted + " is not a finite number.";
    }
    return hasOtherMark(word, mark)
        ? quoted
            + " is not a number when the decimal mark is a "
            + (mark == ',' ? "comma." : "point.")
        : quoted + " is not a number.";
  }

  /** {@code wayOut} continues "Fix it". */
  private static String advice(String word, char mark, String wayOut) {
    String asMissing = Phrases.flag("--na", word);
    if (Numerals.isInfinite(word)) {
      return "Fix it, or pass " + asMissing + " to count it as missing.";
    }
    if (hasOtherMark(word, mark)) {
      return "Fix it" + wayOut + "; --decimal sets the mark.";
    }
    return "Fix it"
        + wayOut
        + (word.startsWith("#")
            ? ". If it begins a comment, pass --comment \"#\"."
            : ". If it stands for a missing value, pass " + asMissing + ".");
  }

  private static String wayOut(Column column) {
    if (!column.role.allowsText()) {
      return "";
    }
    return ", or pass "
        + Phrases.flag("--categorical", column.name)
        + (column.role == Role.FEATURE ? " or " + Phrases.flag("--ignore", column.name) : "");
  }

  private static boolean hasOtherMark(String word, char mark) {
    return Double.isFinite(Numerals.parse(word, mark == ',' ? '.' : ','));
  }
}
