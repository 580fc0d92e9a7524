package org.lariat.datasets.internal.guess;

import static org.lariat.api.Mention.option;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lariat.datasets.internal.format.CellGrid;
import org.lariat.datasets.internal.format.MissingValues;
import org.lariat.datasets.internal.format.NumberScanner;
import org.lariat.datasets.internal.format.Rows;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Limits;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.ReadRefusal;

/** A grid whose names and first row of data are known. */
public final class RawTable {
  /** What a column's name, state and array header take. */
  private static final int BYTES_PER_COLUMN = 400;

  private static final long NOT_SOUGHT = -1;

  public final InputFile input;
  public final MissingValues missingValues;
  final CellGrid grid;
  public final Names names;
  public final boolean hasHeader;
  private final Heading heading;

  /** How many cells a row must have; columns after that have no names. */
  private final int leastCells;

  private char decimalMark = '.';

  /** The line of a row of totals, from which on rows are passed over, or 0 for none. */
  private long totalsLine;

  RawTable(InputFile input, CellGrid grid, Heading heading) throws IOException {
    this.input = input;
    missingValues = new MissingValues(input.options);
    this.grid = grid;
    this.heading = heading;
    hasHeader = heading.line() > 0;
    if (heading.width() > Limits.COLUMNS) {
      throw input.refusal(Limits.TOO_WIDE);
    }
    input.requireHeap((double) BYTES_PER_COLUMN * heading.width());
    List<String> written =
        hasHeader ? readNames(heading) : Collections.nCopies(heading.width(), "");
    names = new Names(input, written, hasHeader);
    leastCells = grid.delimiter() == 0 ? 0 : names.blank.previousClearBit(written.size() - 1) + 1;
  }

  private List<String> readNames(Heading heading) throws IOException {
    List<String> written = new ArrayList<>();
    if (heading.kind() == Heading.Kind.NAMES_AFTER_ROW_NAMES) {
      written.add("");
    }
    try (Rows rows = grid.open(heading.line(), '.')) {
      rows.next();
      input.requireHeap((double) BYTES_PER_COLUMN * rows.count);
      for (int k = 0; k < rows.count; k++) {
        String name = rows.text(k);
        boolean signed = k == 0 && rows.doubtful && name.length() > 1 && name.charAt(0) == '#';
        written.add(signed ? name.substring(1) : name);
      }
    }
    while (grid.delimiter() == 0 && written.size() < heading.width()) {
      written.add("");
    }
    return written;
  }

  /** Settles the decimal mark by those of the {@code read} columns that may hold numbers. */
  public void guessDecimalMark(int[] numeric, int read) throws IOException {
    Character given = input.options.decimalMark;
    decimalMark = given != null ? given : DecimalGuess.of(this, numeric, read);
  }

  /** The line of a first row that was taken for data but may be names; or 0. */
  public long doubtfulLine() {
    return heading.kind() == Heading.Kind.DOUBTFUL ? heading.bodyLine() : 0;
  }

  public char decimalMark() {
    return decimalMark;
  }

  public long rowsHint(long enough) throws IOException {
    return grid.rowsHint(heading.bodyLine(), enough);
  }

  /** For training, where a row of totals would pass for a huge observation. */
  RawTable withoutTotals() {
    totalsLine = NOT_SOUGHT;
    return this;
  }

  public long countRows() throws IOException {
    long count = 0;
    try (Body body = open(NumberScanner.NO_MARK)) {
      while (body.next()) {
        count++;
      }
    }
    return count;
  }

  public Body open(char mark) throws IOException {
    return new Body(grid.open(heading.bodyLine(), mark));
  }

  private boolean isTotals(Rows rows) throws IOException {
    if (totalsLine == NOT_SOUGHT && rows.mark != NumberScanner.NO_MARK && Totals.isLabelled(rows)) {
      totalsLine = 0;
      try (Body body = open(rows.mark)) {
        totalsLine = Totals.find(body, names.all.size());
      }
      if (totalsLine > 0) {
        input.note(
            "skipped " + input.place(totalsLine) + ", which holds the totals of the rows above.");
      }
    }
    if (totalsLine > 0 && rows.line > totalsLine) {
      input.note("skipped " + input.place(rows.line) + ", which is below the totals.");
    }
    return totalsLine > 0 && rows.line >= totalsLine;
  }

  /** The rows of data, each with a cell for every column. */
  public final class Body implements Closeable {
    public final Rows rows;

    /**
     * How many rows of empty cells came just before this one. In one column, a blank line is such a
     * row, but "", which is how pandas writes a missing value there, is a row of data.
     */
    public long emptyAbove;

    private long doubtfulComments;
    private long emptyRows;

    private Body(Rows rows) {
      this.rows = rows;
    }

    public boolean next() throws IOException {
      int width = names.all.size();
      emptyAbove = 0;
      while (rows.next()) {
        if (rows.comment) {
          doubtfulComments += input.options.comment == null && rows.count == width ? 1 : 0;
        } else if (rows.doubtful && isComment(width)) {
          doubtfulComments++;
        } else if (rows.isEmptyFrom(0) && !(width == 1 && rows.isQuoted(0))) {
          emptyAbove += rows.isWritten() || width == 1 ? 1 : 0;
        } else if (!isTotals(rows)) {
          if (rows.count < leastCells || !rows.isEmptyFrom(width)) {
            throw ragged(width);
          }
          if (rows.count < width) {
            rows.pad(width);
          }
          emptyRows += emptyAbove;
          return true;
        }
      }
      input.emptyRows = emptyRows;
      if (doubtfulComments > 0) {
        input.note(
            "skipped "
                + Phrases.count(doubtfulComments, "comment line")
                + " that could be data. If there are no comments, pass ",
            option("comment"),
            " \"\".");
      }
      return false;
    }

    private boolean isComment(int width) {
      if (missingValues.isMissing(rows.text(0))) {
        return false;
      }
      return rows.count < leastCells
          || !rows.isEmptyFrom(width)
          || (width > 1 && rows.isEmptyFrom(1));
    }

    private ReadRefusal ragged(int width) {
      Object advice;
      if (rows.count == 1) {
        advice =
            List.of(
                "Remove it, or if it is a comment, pass its first characters to ",
                option("comment"),
                ".");
      } else if (rows.count < width) {
        advice = "Complete the row, with NA for what is missing, or remove it.";
      } else {
        advice = "A cell that holds the delimiter needs quotation marks around it.";
      }
      return input.refusal(
          rows.line,
          List.of(
              Phrases.thereAre(rows.count, "cell")
                  + ", but "
                  + (hasHeader ? "the header has " : "other rows have ")
                  + width
                  + ". ",
              advice,
              (grid.delimiter() == 0
                  ? ""
                  : List.of(
                      " If the table was misjudged, pass ",
                      option("delimiter"),
                      " or ",
                      option("skip"),
                      "."))));
    }

    @Override
    public void close() throws IOException {
      rows.close();
    }
  }
}
