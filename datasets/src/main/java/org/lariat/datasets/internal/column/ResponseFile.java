package org.lariat.datasets.internal.column;

import static org.lariat.api.Mention.option;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.lariat.datasets.internal.format.NumberScanner;
import org.lariat.datasets.internal.guess.Names;
import org.lariat.datasets.internal.guess.RawTable;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.Texts;

/** A response that comes in a file of its own: a text table, a sheet, or a vector. */
public final class ResponseFile {
  /** What pandas calls a Series that has no name. */
  private static final String UNNAMED = "0";

  public final String name;
  public final List<String> classes;

  /** The number of missing values. */
  final long gaps;

  private final InputFile input;
  private double[] values;

  /**
   * The line of a first value that may be {@link #UNNAMED} instead, until that is settled; or 0.
   */
  private long doubtfulLine;

  public ResponseFile(RawTable table) throws IOException {
    input = table.input;
    int cell = choose(table);
    String written = table.names.all.get(cell);
    name = table.hasHeader && !written.equals(UNNAMED) ? written : "y";
    Column column =
        new Column(table.missingValues, cell, name, Role.RESPONSE, Column.Ruling.NONE, false);
    Survey survey = new Survey(table, List.of(column), true);
    Coding coding = survey.codings.get(0);
    gaps = coding.gaps;
    if (gaps > 0) {
      MissingPolicy.check(input, coding.column.firstGapLine, name);
    }
    coding.settle(false, table.decimalMark());
    classes = coding.levels();
    values = survey.takeValues()[0];
    coding.recode(values);
    boolean lone = table.names.all.size() == 1 && classes.isEmpty() && values[0] == 0;
    doubtfulLine = lone ? table.doubtfulLine() : 0;
  }

  private static int choose(RawTable table) throws IOException {
    Names names = table.names;
    String given = table.input.options.response;
    if (given != null) {
      return names.require(given, option("response"));
    }
    if (names.all.size() - names.blank.cardinality() == 1) {
      int cell = names.blank.nextClearBit(0);
      return cell == 1 && !countsRows(table) ? besideRowNames(table) : cell;
    }
    if (names.all.size() == 2 && !Names.isResponse(names.all.get(0))) {
      if (names.all.get(1).equals(UNNAMED)) {
        return besideRowNames(table);
      }
      if (!Names.isResponse(names.all.get(1)) && countsRows(table)) {
        table.input.note(
            "read the second column, as the first counts the rows. To choose, pass ",
            option("response"),
            ".");
        return 1;
      }
    }
    if (!table.hasHeader) {
      if (names.all.size() == 2 && isShuffledIndex(table, 0) && !isShuffledIndex(table, 1)) {
        return besideRowNames(table);
      }
      throw table.input.refusal(
          "a response file has one column, and this has " + names.all.size() + ". Choose one with ",
          option("response"),
          ".");
    }
    return ColumnChoice.defaultResponse(table, Set.of());
  }

  private static int besideRowNames(RawTable table) {
    table.input.note(
        "its values are matched to the rows by their order, not by the names beside them.");
    return 1;
  }

  /** Whether a column holds the numbers of the rows, from 0, each once and in any order. */
  private static boolean isShuffledIndex(RawTable table, int cell) throws IOException {
    long rows = table.countRows();
    BitSet seen = new BitSet();
    try (RawTable.Body body = table.open(NumberScanner.NO_MARK)) {
      while (body.next()) {
        int number = Texts.position(body.rows.text(cell));
        if (number < 0 || number >= rows || seen.get(number)) {
          return false;
        }
        seen.set(number);
      }
    }
    return true;
  }

  /** Whether the first column is empty, or counts from 0 or from 1. */
  private static boolean countsRows(RawTable table) throws IOException {
    try (RawTable.Body body = table.open(NumberScanner.NO_MARK)) {
      int step = 1;
      for (long row = 0, next = 0; body.next(); row++, next += step) {
        int number = Texts.position(body.rows.text(0));
        if (row == 0) {
          step = body.rows.isEmpty(0) ? 0 : 1;
          next = step == 0 ? -1 : Math.max(0, Math.min(number, 1));
        }
        if (number != next) {
          return false;
        }
      }
    }
    return true;
  }

  /** The numbers of rows that data for this response may have. */
  public Set<Long> rowCounts() {
    long count = values.length;
    return doubtfulLine > 0 ? Set.of(count, count - 1) : Set.of(count);
  }

  /** Refuses data of another length. A doubt about the first value ends here. */
  public void checkRows(InputFile data, long rows) {
    if (doubtfulLine > 0) {
      settleFirstValue(data, rows);
      doubtfulLine = 0;
    }
    if (rows != values.length) {
      throw data.refusal(
          Phrases.thereAre(rows, "row")
              + ", but "
              + input.source.name
              + " has "
              + Phrases.count(values.length, "value")
              + ". ",
          option("response-file"),
          " needs one for each row."
              + (data.emptyRows + input.emptyRows > 0
                  ? " Empty rows are not counted: write NA in them."
                  : ""));
    }
  }

  /** The lengths tell whether the 0 is a name, unless an empty row could explain them as well. */
  private void settleFirstValue(InputFile data, long rows) {
    if (rows == values.length && input.emptyRows == 1 && data.emptyRows == 0) {
      throw input.refusal(
          doubtfulLine,
          "0 may be a value, or a header above a column with one empty row."
              + " Write a name above the values, and NA for a missing one.");
    }
    if (rows == values.length - 1
        && data.emptyRows == input.emptyRows
        && !Boolean.FALSE.equals(data.options.header)) {
      values = Arrays.copyOfRange(values, 1, values.length);
      input.note(
          "took the 0 in "
              + input.place(doubtfulLine)
              + " for the header, as there is one value more than there are rows."
              + " If it is data, a row is missing from "
              + data.source.name
              + ".");
      data.takeNotesOf(input);
    }
  }

  /** Past the end it is 0, until {@link #checkRows} refuses the file. */
  double get(long row) {
    return row < values.length ? values[(int) row] : 0;
  }

  double[] slice(long first, int count) {
    return Arrays.copyOfRange(values, (int) first, (int) first + count);
  }
}
