package org.lariat.datasets.internal.guess;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.format.CellGrid;
import org.lariat.datasets.internal.format.MissingValues;
import org.lariat.datasets.internal.format.Numerals;
import org.lariat.datasets.internal.format.Rows;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.ReadRefusal;
import org.lariat.datasets.internal.source.Texts;

/** The shape of a table's first rows, from which its delimiter and its header are guessed. */
final class Preview {
  static final char NUMBER = 'n';
  static final char WORD = 'w';
  static final char MISSING = 'm';
  static final char EMPTY = 'e';

  private static final int MOST_ROWS = 1000;
  private static final int MOST_BYTES = 1 << 15;
  private static final int ROWS_PAST_THE_BYTES = 5;
  private static final int LEADING = 40;

  /**
   * A row that is not empty.
   *
   * @param quoted whether the first cell is in quotation marks
   * @param kinds one letter for each cell
   * @param leading the text of the first few cells
   * @param named the first cell that holds a name that the caller is looking for, or −1
   * @param above the comment just above it
   */
  record Row(
      long line,
      long lastLine,
      int size,
      boolean doubtful,
      boolean quoted,
      String kinds,
      List<String> leading,
      int named,
      @Nullable Row above) {
    int count() {
      return kinds.length();
    }

    char kind(int cell) {
      return cell < count() ? kinds.charAt(cell) : EMPTY;
    }

    int count(char kind) {
      int found = 0;
      for (int k = 0; k < count(); k++) {
        found += kinds.charAt(k) == kind ? 1 : 0;
      }
      return found;
    }

    String text(int cell) {
      return cell < leading.size() ? leading.get(cell) : "";
    }
  }

  final CellGrid grid;
  final List<Row> rows = new ArrayList<>();

  /** The last rows, which are taken to be data, without those of an odd width. */
  final List<Row> body;

  /** The usual number of cells. */
  final int width;

  /** What cut the preview short. It may be no more than the sign of a wrong delimiter. */
  final Optional<ReadRefusal> trouble;

  /** {@code wanted} holds names in the form of {@link Texts#fold}. */
  Preview(InputFile input, CellGrid grid, long firstLine, Set<String> wanted) throws IOException {
    this.grid = grid;
    trouble = collect(input, firstLine, wanted);
    List<Row> tail = tail();
    width =
        grid.delimiter() == 0
            ? rows.stream().mapToInt(Row::count).max().orElse(0)
            : usualWidth(tail);
    if (grid.delimiter() != 0) {
      tail.removeIf(row -> row.count() != width);
    }
    body = tail;
  }

  /** Whether one of the row's words comes again in its column. */
  boolean recurs(Row row) {
    for (int k = 0; k < row.leading().size(); k++) {
      for (Row other : rows) {
        if (other.line() != row.line()
            && row.kind(k) == WORD
            && other.text(k).equals(row.text(k))) {
          return true;
        }
      }
    }
    return false;
  }

  private Optional<ReadRefusal> collect(InputFile input, long firstLine, Set<String> wanted)
      throws IOException {
    MissingValues missing = new MissingValues(input.options);
    try (Rows cursor = grid.open(firstLine, '.')) {
      long bytes = 0;
      int past = 0;
      Row comment = null;
      while (rows.size() < MOST_ROWS && past < ROWS_PAST_THE_BYTES && cursor.next()) {
        if (cursor.comment && rows.size() < MOST_ROWS / 10) {
          comment = describe(missing, cursor, wanted, null);
        } else if (!cursor.comment && !cursor.isEmptyFrom(0)) {
          rows.add(describe(missing, cursor, wanted, comment));
          comment = null;
          bytes += cursor.doubtful ? 0 : cursor.size();
          past += bytes > MOST_BYTES ? 1 : 0;
        }
      }
      return Optional.empty();
    } catch (ReadRefusal refusal) {
      return Optional.of(refusal);
    }
  }

  private static Row describe(
      MissingValues missing, Rows cursor, Set<String> wanted, @Nullable Row above) {
    char[] kinds = new char[cursor.count];
    List<String> leading = new ArrayList<>();
    int named = -1;
    for (int k = 0; k < cursor.count; k++) {
      boolean plain = !Double.isNaN(cursor.numbers[k]);
      String text = plain && k >= LEADING ? "" : cursor.text(k);
      kinds[k] = plain ? NUMBER : kindOf(text, missing);
      if (k < LEADING) {
        leading.add(text);
      }
      if (named < 0 && kinds[k] == WORD && wanted.contains(Texts.fold(text))) {
        named = k;
      }
    }
    return new Row(
        cursor.line,
        cursor.lastLine,
        cursor.size(),
        cursor.doubtful,
        cursor.isQuoted(0),
        new String(kinds),
        leading,
        named,
        above);
  }

  private static char kindOf(String text, MissingValues missing) {
    if (text.isEmpty()) {
      return EMPTY;
    }
    if (missing.isMissing(text) || missing.isMissingAmongNumbers(text)) {
      return MISSING;
    }
    boolean number =
        Double.isFinite(Numerals.parse(text, '.'))
            || Double.isFinite(Numerals.parse(text, ','))
            || Double.isFinite(Numerals.truth(text));
    return number ? NUMBER : WORD;
  }

  /** The rows that hold the later half of the bytes: at least three, but not the first. */
  private List<Row> tail() {
    List<Row> plain = new ArrayList<>(rows);
    plain.removeIf(Row::doubtful);
    if (plain.size() < 2) {
      plain = rows;
    }
    long bytes = 0;
    for (Row row : plain) {
      bytes += row.size();
    }
    int from = plain.size();
    for (long taken = 0; from > 1 && (2 * taken < bytes || plain.size() - from < 3); ) {
      taken += plain.get(--from).size();
    }
    return new ArrayList<>(plain.subList(plain.size() == 1 ? 0 : from, plain.size()));
  }

  private int usualWidth(List<Row> tail) {
    Map<Integer, Integer> votes = new LinkedHashMap<>();
    for (Row row : tail) {
      votes.put(row.count(), votes.getOrDefault(row.count(), 0) + 2);
    }
    int best = 0;
    int most = 0;
    for (Map.Entry<Integer, Integer> vote : votes.entrySet()) {
      int count = vote.getValue() + (vote.getKey() == rows.get(0).count() ? 1 : 0);
      if (count > most) {
        most = count;
        best = vote.getKey();
      }
    }
    return best;
  }
}
