package org.lariat.datasets.internal.column;

import static org.lariat.api.Mention.option;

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
      return whole(
          column, "has no values.", List.of("Choose another with ", column.role.option(), "."));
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
    List<Object> ignore = Phrases.given("ignore", column.name);
    if (column.isClosed()) {
      return whole(
          column,
          "has more levels than the limit of " + Limits.LEVELS + ".",
          column.role == Role.FEATURE ? List.of("Pass ", ignore, ".") : "Choose another column.");
    }
    if (column.levels.size() > MOST_KEPT_DATES && column.holdsKeptDates()) {
      return whole(
          column,
          "holds " + column.levels.size() + " dates or times, and each would become an indicator.",
          List.of(
              "For a trend, write them as numbers, such as days from the first. Otherwise pass ",
              Phrases.given("categorical", column.name),
              " or ",
              ignore,
              " in place of ",
              option("keep"),
              "."));
    }
    return Optional.empty();
  }

  /** Why a word in new data is no number, and what to do. */
  static List<Object> notANumber(String word, char mark) {
    return List.of(whyNoNumber(word, mark), " ", advice(word, mark, List.of()));
  }

  private static Optional<Fault> whole(Column column, String cause, Object advice) {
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
  private static List<Object> advice(String word, char mark, List<Object> wayOut) {
    List<Object> asMissing = Phrases.given("na", word);
    if (Numerals.isInfinite(word)) {
      return List.of("Fix it, or pass ", asMissing, " to count it as missing.");
    }
    if (hasOtherMark(word, mark)) {
      return List.of("Fix it", wayOut, "; ", option("decimal"), " sets the mark.");
    }
    return List.of(
        "Fix it",
        wayOut,
        (word.startsWith("#")
            ? List.of(". If it begins a comment, pass ", option("comment"), " \"#\".")
            : List.of(". If it stands for a missing value, pass ", asMissing, ".")));
  }

  private static List<Object> wayOut(Column column) {
    if (!column.role.allowsText()) {
      return List.of();
    }
    return List.of(
        ", or pass ",
        Phrases.given("categorical", column.name),
        (column.role == Role.FEATURE ? List.of(" or ", Phrases.given("ignore", column.name)) : ""));
  }

  private static boolean hasOtherMark(String word, char mark) {
    return Double.isFinite(Numerals.parse(word, mark == ',' ? '.' : ','));
  }
}
