package org.lariat.datasets.internal.guess;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lariat.datasets.internal.format.Numerals;
import org.lariat.datasets.internal.guess.Preview.Row;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Texts;

/**
 * Judges a first row that has numbers above numbers, and so could be data or names: pandas' 0, 1,
 * 2, …, years, or the numbers of samples.
 */
final class NumberedHeader {
  /** What the row is. */
  enum Leaning {
    DATA,
    PROBABLY_DATA,
    PROBABLY_NAMES,
    NAMES;

    boolean favoursNames() {
      return this == PROBABLY_NAMES || this == NAMES;
    }
  }

  /** Under this many rows, that no other row is like the first says nothing. */
  private static final int FEWEST_WITNESSES = 6;

  /** One sign of names can be chance in a row of data. This many are not. */
  private static final int DECISIVE = 2;

  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2200;

  private final Row row;
  private final List<Row> below;
  private final Preview preview;
  private final Clues clues;

  /** 1 if the row begins with an empty cell, as it does above an index. */
  private final int index;

  NumberedHeader(Preview preview, int candidate, Clues clues) {
    this.preview = preview;
    this.clues = clues;
    row = preview.rows.get(candidate);
    below = preview.rows.subList(candidate + 1, preview.rows.size());
    index = row.kind(0) == Preview.EMPTY ? 1 : 0;
  }

  /** Where looks leave a doubt, a response file's length settles it, at the cost of a pass. */
  Leaning judge(InputFile input, Heading headless) throws IOException {
    Leaning looks = byLooks();
    if (looks == Leaning.DATA || looks == Leaning.NAMES || clues.rowCounts().isEmpty()) {
      return looks;
    }
    long rows = new RawTable(input, preview.grid, headless).countRows();
    boolean asData = clues.rowCounts().contains(rows);
    if (asData == clues.rowCounts().contains(rows - 1)) {
      return looks;
    }
    if (!asData) {
      return Leaning.NAMES;
    }
    return looks == Leaning.PROBABLY_DATA ? Leaning.DATA : Leaning.PROBABLY_DATA;
  }

  private Leaning byLooks() {
    if (row.count(Preview.NUMBER) == 0) {
      return Leaning.DATA;
    }
    if (row.text(index).equals("0") && countsUp(row) && !below.isEmpty()) {
      return asDefaultNames();
    }
    if (holdsNeededNames()) {
      return Leaning.NAMES;
    }
    int signs = signsOfLabels();
    if (signs >= DECISIVE && !lacksNeededName()) {
      return Leaning.PROBABLY_NAMES;
    }
    return signs > 0 ? Leaning.PROBABLY_DATA : Leaning.DATA;
  }

  /** pandas calls columns without names 0, 1, …. The fewer they are, the likelier as data. */
  private Leaning asDefaultNames() {
    if (clues.needed().contains("0") || isAboveIndex()) {
      return Leaning.NAMES;
    }
    if (clues.vector() && row.count() == 1) {
      return below.stream().anyMatch(other -> isWord(other, 0)) && isUnlikeItsColumn(0)
          ? Leaning.NAMES
          : Leaning.PROBABLY_DATA;
    }
    if (cells().anyMatch(this::isUnlikeItsColumn)) {
      return Leaning.NAMES;
    }
    boolean likely =
        row.count() >= 3
            ? !countsUp(below.get(0))
            : row.count() == 2 && !lacksNeededName() && cells().allMatch(this::isAboveFractions);
    return likely ? Leaning.PROBABLY_NAMES : Leaning.PROBABLY_DATA;
  }

  private IntStream cells() {
    return IntStream.range(index, row.leading().size());
  }

  private boolean countsUp(Row any) {
    long start = Texts.position(any.text(index));
    return start >= 0 && cells().allMatch(k -> Texts.position(any.text(k)) == start + k - index);
  }

  private boolean isAboveIndex() {
    return index == 1
        && below.stream().noneMatch(other -> other.kind(0) == Preview.EMPTY)
        && below.stream().map(other -> other.text(0)).distinct().count() == below.size()
        && below.stream().noneMatch(other -> other.text(0).contains("."));
  }

  /** A program that writes 7.0, True or words in a column does not write 0 in it. */
  private boolean isUnlikeItsColumn(int k) {
    return below.stream().noneMatch(other -> isWhole(other.text(k)))
        && below.stream().anyMatch(other -> other.text(k).endsWith(".0") || isWord(other, k));
  }

  private boolean isAboveFractions(int k) {
    return below.size() >= FEWEST_WITNESSES
        && isWhole(row.text(k))
        && below.stream().noneMatch(other -> isWhole(other.text(k)));
  }

  private static boolean isWhole(String text) {
    return Texts.position(text.startsWith("-") ? text.substring(1) : text) >= 0;
  }

  private static boolean isWord(Row any, int k) {
    return any.kind(k) == Preview.WORD || Double.isFinite(Numerals.truth(any.text(k)));
  }

  /** Whether the row holds the very names needed, and they are not just positions. */
  private boolean holdsNeededNames() {
    List<String> needed = clues.needed();
    boolean positions =
        needed.stream()
            .allMatch(
                name -> Texts.position(name) > 0 && Texts.position(name) <= 2L * preview.width);
    List<String> numbers = row.leading().stream().filter(text -> Texts.position(text) > 0).toList();
    return !positions
        && (needed.containsAll(numbers) || row.leading().containsAll(needed))
        && !Collections.disjoint(numbers, needed);
  }

  private boolean lacksNeededName() {
    return row.count() == row.leading().size() && !row.leading().containsAll(clues.needed());
  }

  /** How many separate things make the row look like distinct labels, and unlike those below. */
  private int signsOfLabels() {
    int[] numbered = cells().filter(k -> row.kind(k) == Preview.NUMBER).toArray();
    if (below.isEmpty()
        || (index == 0 && row.count(Preview.WORD) == 0)
        || cells().anyMatch(k -> row.kind(k) == Preview.EMPTY || row.kind(k) == Preview.MISSING)
        || IntStream.of(numbered).mapToObj(row::text).distinct().count() < numbered.length
        || preview.recurs(row)) {
      return 0;
    }
    boolean whole = IntStream.of(numbered).allMatch(k -> Texts.position(row.text(k)) >= 0);
    int signs = isAboveIndex() ? (whole && below.get(0).text(0).equals("0") ? DECISIVE : 1) : 0;
    if (risesEvenly(row, numbered)) {
      boolean alone =
          numbered.length > 2
              && below.size() >= FEWEST_WITNESSES
              && below.stream().noneMatch(other -> risesEvenly(other, numbered));
      signs += alone ? 1 : 0;
      signs += IntStream.of(numbered).allMatch(this::isTheOnlyYear) ? DECISIVE : 0;
    }
    if (whole) {
      signs +=
          numbered.length > 1 && IntStream.of(numbered).allMatch(this::isAboveFractions) ? 1 : 0;
      signs += (int) cells().filter(this::isAboveOtherLevels).count();
    }
    return signs;
  }

  private static boolean risesEvenly(Row any, int[] cells) {
    double[] values = IntStream.of(cells).mapToDouble(k -> value(any, k)).toArray();
    double step = values.length < 2 ? 0 : values[1] - values[0];
    return step > 0
        && IntStream.range(1, values.length)
            .allMatch(k -> Math.abs(values[k] - values[k - 1] - step) <= 1e-9 * step);
  }

  private static double value(Row any, int k) {
    return Numerals.parse(any.text(k), '.');
  }

  private boolean isTheOnlyYear(int k) {
    return isYear(row, k) && 2 * below.stream().filter(r -> isYear(r, k)).count() < below.size();
  }

  private static boolean isYear(Row any, int k) {
    int number = Texts.position(any.text(k));
    return number >= FIRST_YEAR && number <= LAST_YEAR;
  }

  /** Where every word of a column comes again and again, a new one is hardly a level. */
  private boolean isAboveOtherLevels(int k) {
    Map<String, Integer> levels = new HashMap<>();
    for (Row other : below) {
      if (other.kind(k) == Preview.WORD) {
        levels.merge(other.text(k), 1, Integer::sum);
      }
    }
    return row.kind(k) == Preview.WORD
        && below.size() >= FEWEST_WITNESSES
        && !levels.isEmpty()
        && !levels.containsValue(1);
  }
}
