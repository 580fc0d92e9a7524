package org.lariat.datasets.internal.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.format.MissingValues;
import org.lariat.datasets.internal.format.Numerals;
import org.lariat.datasets.internal.format.Rows;
import org.lariat.datasets.internal.source.Limits;

/**
 * A column of training data, and the counts that a pass over it gathers. Until the pass ends nobody
 * knows whether it holds numbers or words, so a number is read as itself and a word as its code;
 * the rare column that turns out to mix them is read {@link #again}, as text.
 */
final class Column implements CellReader {
  /** How many distinct words, or how many numbers, decide whether they are identifiers. */
  private static final int EVIDENCE = 20_000;

  /** Free text is judged sooner, once there are this many characters of it. */
  private static final int EVIDENCE_CHARACTERS = 2_000_000;

  private static final double SERIAL_1954 = 20_000;
  private static final double SERIAL_2119 = 80_000;

  /** How the user has overruled the guesses. */
  enum Ruling {
    NONE,
    KEEP,
    CATEGORICAL
  }

  final String name;
  final Role role;
  final Ruling ruling;

  /** Cells that are missing whatever the column holds. */
  long missing;

  /** Cells like None or a dash, which are missing only if the column holds numbers. */
  long vague;

  long words;
  long firstGapLine;
  long firstWordLine;
  String firstWord = "";

  /** The first weight below 0. */
  long firstNegativeLine;

  String firstNegative = "";

  /** The line of a word such as Total, if no word came after it. */
  long totalLine;

  /** The distinct words in order of code. There are no more once the column {@link #isClosed}. */
  List<String> levels = List.of();

  /** The number of words that {@link #levels} was drawn from. */
  long wordsListed;

  /** The least number in a column that is named like a date or a moment. */
  double least = Double.POSITIVE_INFINITY;

  private double most = Double.NEGATIVE_INFINITY;
  private final MissingValues spellings;
  private final int cell;
  private final boolean text;
  private final boolean watched;
  private Map<String, Integer> codes = Map.of();
  private @Nullable Set<Double> wholeNumbers;
  private int numbersWatched;
  private long characters;
  private boolean judged;
  private boolean closed;

  Column(MissingValues spellings, int cell, String name, Role role, Ruling ruling, boolean text) {
    this.spellings = spellings;
    this.cell = cell;
    this.name = name;
    this.role = role;
    this.ruling = ruling;
    this.text = text || ruling == Ruling.CATEGORICAL || role == Role.FOLD;
    boolean identifier = mayBeLeftOut() && Words.namesAnIdentifier(name);
    wholeNumbers = identifier ? new HashSet<>() : null;
    watched =
        identifier
            || role == Role.WEIGHTS
            || (mayBeLeftOut() && (Words.namesADate(name) || Words.namesAMoment(name)));
  }

  boolean mayBeLeftOut() {
    return role == Role.FEATURE && ruling == Ruling.NONE;
  }

  boolean isClosed() {
    return closed;
  }

  /** Whether the name suggests an identifier, any numbers are whole, and values seldom repeat. */
  boolean identifiesRows() {
    return wholeNumbers != null
        && 4L * (wholeNumbers.size() + levels.size()) > 3 * (numbersWatched + wordsListed);
  }

  /** Whether the name suggests an identifier, and it holds several whole numbers and no words. */
  boolean holdsCodes() {
    return wholeNumbers != null && wholeNumbers.size() > 2 && words == 0;
  }

  /** Whether it is named for a moment, and all its numbers are a spreadsheet's days of our era. */
  boolean mayHoldSerialDates() {
    return least >= SERIAL_1954
        && least <= most
        && most <= SERIAL_2119
        && mayBeLeftOut()
        && Words.namesAMoment(name);
  }

  long numbers(long rows) {
    return rows - missing - vague - words;
  }

  boolean isEmpty(long rows) {
    return missing + vague == rows;
  }

  Coding.Kind kind(long rows) {
    if (words == 0) {
      return Coding.Kind.NUMBERS;
    }
    return numbers(rows) == 0 && holdsTruths() ? Coding.Kind.TRUTHS : Coding.Kind.LEVELS;
  }

  /** Whether its words are dates, and are a feature only because of {@code --keep}. */
  boolean holdsKeptDates() {
    return role == Role.FEATURE && ruling == Ruling.KEEP && Words.areDates(levels);
  }

  private boolean holdsTruths() {
    return !text && levels.stream().allMatch(level -> Double.isFinite(Numerals.truth(level)));
  }

  /** Whether it is mostly words, but some cells were read as numbers or gaps, not as levels. */
  boolean isMisread(long rows) {
    long numbers = numbers(rows);
    return !text && role.allowsText() && numbers < words && numbers + vague > 0 && !holdsTruths();
  }

  Column again(long rows) {
    return new Column(spellings, cell, name, role, ruling, text || isMisread(rows));
  }

  @Override
  public int cell() {
    return cell;
  }

  @Override
  public boolean isText() {
    return text;
  }

  @Override
  public boolean trustsNumbers() {
    return !text && !watched && !spellings.hasCodes();
  }

  @Override
  public double read(Rows rows) {

    double number = rows.numbers[cell];
    if (text || Double.isNaN(number)) {
      String word = rows.text(cell);
      if (spellings.isMissing(word)) {
        missing++;
        return gap(rows);
      }
      // The common case in a column of words, and cheaper than the tests below.
      Integer code = codes.get(word);
      if (code != null || text) {
        return code(code, word, rows);
      }
      if (spellings.isMissingAmongNumbers(word)) {
        vague++;
        return gap(rows);
      }
      number = Numerals.parse(word, rows.mark);
      if (Double.isNaN(number)) {
        return code(null, word, rows);
      }
    }
    if (spellings.isCode(number)) {
      missing++;
      return gap(rows);
    }
    if (watched) {
      watch(number, rows);
    }
    return number;
  }

  private double gap(Rows rows) {
    firstGapLine = firstGapLine == 0 ? rows.line : firstGapLine;
    return Double.NaN;
  }

  private void watch(double number, Rows rows) {
    if (role == Role.WEIGHTS && number < 0 && firstNegativeLine == 0) {
      firstNegativeLine = rows.line;
      firstNegative = rows.text(cell);
    }
    least = Math.min(least, number);
    most = Math.max(most, number);
    if (number != Math.rint(number)) {
      wholeNumbers = null;
    } else if (wholeNumbers != null && numbersWatched < EVIDENCE) {
      numbersWatched++;
      wholeNumbers.add(number);
    }
  }

  private int code(@Nullable Integer known, String word, Rows rows) {
    words++;
    totalLine = 0;
    if (closed) {
      return 0;
    }
    wordsListed++;
    if (known != null) {
      return known;
    }
    if (levels.isEmpty()) {
      levels = new ArrayList<>();
      codes = new HashMap<>();
    }
    if (firstWordLine == 0 && Double.isNaN(rows.numbers[cell])) {
      firstWordLine = rows.line;
      firstWord = word;
    }
    if (word.equalsIgnoreCase("total")
        || word.equalsIgnoreCase("grand total")
        || word.equalsIgnoreCase("sum")) {
      totalLine = rows.line;
    }
    String level = Words.level(word);
    Integer earlier = codes.putIfAbsent(level, levels.size());
    if (earlier != null) {
      return earlier;
    }
    levels.add(level);
    // Closing early keeps a long file's identifiers and time stamps out of memory.
    characters += level.length();
    if (!judged && (levels.size() == EVIDENCE || characters > EVIDENCE_CHARACTERS)) {
      judged = true;
      closed = mayBeLeftOut() && (areMostlyDistinct() || Words.areDates(levels));
    }
    closed |= levels.size() > Limits.LEVELS;
    return levels.size() - 1;
  }

  /** In a short table a few distinct words are more likely classes than names. */
  boolean areMostlyDistinct() {
    return wordsListed >= 20
        ? 4L * levels.size() > 3 * wordsListed
        : wordsListed >= 6 && levels.size() == wordsListed;
  }
}
