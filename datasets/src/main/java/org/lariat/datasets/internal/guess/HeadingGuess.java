package org.lariat.datasets.internal.guess;

import static org.lariat.api.Mention.option;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lariat.datasets.internal.guess.NumberedHeader.Leaning;
import org.lariat.datasets.internal.guess.Preview.Row;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;

/** Tells titles, names, units and data apart. Whatever it passes over, it says so in a note. */
final class HeadingGuess {
  private final InputFile input;
  private final Preview preview;
  private final Clues clues;
  private final List<Row> rows;
  private final BitSet numeric = new BitSet();
  private final BitSet filled = new BitSet();

  private HeadingGuess(InputFile input, Preview preview, Clues clues) {
    this.clues = clues;
    this.input = input;
    this.preview = preview;
    rows = preview.rows;
    int[] numbers = new int[preview.width];
    int[] words = new int[preview.width];
    for (Row row : preview.body) {
      for (int k = 0; k < row.count(); k++) {
        numbers[k] += row.kind(k) == Preview.NUMBER ? 1 : 0;
        words[k] += row.kind(k) == Preview.WORD ? 1 : 0;
        if (row.kind(k) != Preview.EMPTY) {
          filled.set(k);
        }
      }
    }
    for (int k = 0; k < preview.width; k++) {
      numeric.set(k, numbers[k] > 0 && numbers[k] >= words[k]);
    }
  }

  static Heading of(InputFile input, Preview preview, Clues clues) throws IOException {
    if (preview.trouble.isPresent()) {
      throw preview.trouble.get();
    }
    if (preview.rows.isEmpty()) {
      throw input.refusal(
          input.firstLine() > 1
              ? List.of("there is no data after the lines that ", option("skip"), " passes over.")
              : "there is no data in it.");
    }
    return new HeadingGuess(input, preview, clues).guess();
  }

  private Heading guess() throws IOException {
    Boolean told = input.options.header;
    boolean fixed = input.options.skip != null;
    int start = fixed ? 0 : firstOfTable();
    if (Boolean.FALSE.equals(told)) {
      noteTitles(start);
      return headless(start);
    }
    if (RowNames.beginVector(preview, clues)) {
      return namedBy(0);
    }
    int header = findHeader(fixed ? 1 : rows.size());
    if (header >= 0) {
      return isUnderNumberedHeader(header, start) ? numbered(start) : namedBy(header);
    }
    Row comment = rows.get(start).above();
    if (comment != null
        && comment.count() == filled.length()
        && comment.count(Preview.WORD) == comment.count()
        && (told == null || comment.named() >= 0)) {
      noteTitles(start);
      return new Heading(Heading.Kind.NAMES, comment.line(), comment.line() + 1, preview.width);
    }
    if (told != null) {
      return namedBy(start);
    }
    Leaning leaning = judge(start);
    return leaning.favoursNames() ? numbered(start) : unnamed(start, leaning);
  }

  /** Below pandas' 0, a word that comes just once would pass for the header. */
  private boolean isUnderNumberedHeader(int header, int start) throws IOException {
    return header > start
        && rows.get(header).named() < 0
        && fits(rows.get(start))
        && judge(start).favoursNames();
  }

  private Leaning judge(int start) throws IOException {
    return new NumberedHeader(preview, start, clues).judge(input, headless(start));
  }

  private Heading numbered(int header) {
    noteGuessedHeader(rows.get(header));
    if (!clues.vector() && input.options.header == null) {
      input.suggest(
          "If " + input.place(rows.get(header).line()) + " is data, pass ",
          option("no-header"),
          ".");
    }
    return namedBy(header);
  }

  private Heading headless(int start) {
    return Heading.none(
        rows.get(start).line(), preview.grid.delimiter() == 0 ? filled.length() : preview.width);
  }

  private Heading unnamed(int start, Leaning leaning) {
    noteTitles(start);
    Heading heading = headless(start);
    if (leaning == Leaning.DATA) {
      return heading;
    }
    // The length of the data settles the doubt about a lone column of responses.
    if (!clues.vector() || heading.width() > 1) {
      input.note(
          "took " + input.place(heading.bodyLine()) + " for data. If it names the columns, pass ",
          option("header"),
          ".");
    }
    return new Heading(Heading.Kind.DOUBTFUL, 0, heading.bodyLine(), heading.width());
  }

  private Heading namedBy(int header) {
    noteTitles(header);
    Row names = rows.get(header);
    if (input.options.header == null
        && names.named() < 0
        && names.count(Preview.NUMBER) > names.count(Preview.WORD)) {
      noteGuessedHeader(names);
    }
    int last = header;
    while (last + 2 < rows.size()
        && last < header + 2
        && new Subheading(preview, numeric, clues).matches(rows.get(last + 1))) {
      last++;
      input.note(
          "skipped "
              + input.place(rows.get(last).line())
              + ", below the header, which holds no numbers.");
    }
    boolean rowNames =
        (isOneShort(names) || RowNames.beginVector(preview, clues))
            && RowNames.begin(rows.subList(last + 1, rows.size()), preview.grid.delimiter());
    if (rowNames
        && names.count() > 1
        && !rows.get(last + 1).quoted()
        && rows.get(last + 1).kind(0) == Preview.NUMBER) {
      input.note(
          "the header is one cell short, so the first column was taken for R's row names. If a name is missing, add it.");
    }
    return new Heading(
        rowNames ? Heading.Kind.NAMES_AFTER_ROW_NAMES : Heading.Kind.NAMES,
        names.line(),
        rows.get(last).lastLine() + 1,
        preview.width);
  }

  private void noteGuessedHeader(Row names) {
    input.note(
        "took " + input.place(names.line()) + " for the header. If it is data, pass ",
        option("no-header"),
        ".");
  }

  private void noteTitles(int count) {
    List<Row> titles = rows.subList(0, count).stream().filter(row -> !row.doubtful()).toList();
    if (!titles.isEmpty()) {
      input.note(
          "the table starts at "
              + input.place(rows.get(count).line())
              + "; skipped "
              + Phrases.count(titles.size(), "title line")
              + " above it. To choose the start, pass ",
          option("skip"),
          ".");
    }
  }

  /** The first row that is data, or that is too much like data to be passed over as a title. */
  private int firstOfTable() {
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      int numbers = row.count(Preview.NUMBER);
      if (isData(row) || (!row.doubtful() && numbers > row.count(Preview.WORD))) {
        return r;
      }
    }
    return 0;
  }

  /** The row of names among the first {@code limit} rows, or −1. */
  private int findHeader(int limit) {
    int named = -1;
    int wordiest = -1;
    boolean pastData = false;
    for (int r = 0; r < limit; r++) {
      Row row = rows.get(r);
      boolean data = isData(row);
      if (data && named >= 0) {
        break;
      }
      if (row.named() >= 0 && (data ? !pastData && isNamedOnce(row) : couldName(r, pastData))) {
        named = r;
      } else if (!data
          && !pastData
          && (limit == 1 || ((fits(row) || isOneShort(row)) && isFull(row)))
          && row.count(Preview.WORD) > 0
          && (wordiest < 0 || distinctWords(row) > distinctWords(rows.get(wordiest)))) {
        wordiest = r;
      }
      pastData |= data;
    }
    return named >= 0 ? named : wordiest;
  }

  /**
   * Whether a row with a wanted name in it is the header. One of the wrong width is, if data
   * follows, so that the mismatch is reported. Below what looks like data, only the few lines of an
   * export's details may be passed over, or a repeated header would hide the rows above it.
   */
  private boolean couldName(int r, boolean pastData) {
    Row row = rows.get(r);
    if (pastData) {
      return rows.subList(0, r).stream()
              .allMatch(above -> above.count(Preview.NUMBER) <= 1 && above.count(Preview.WORD) > 0)
          && r <= 10
          && row.count(Preview.NUMBER) == 0
          && isNamedOnce(row);
    }
    boolean aboveData = r + 1 == rows.size() || isData(rows.get(r + 1));
    return (fits(row) && isFull(row))
        || isOneShort(row)
        || (aboveData && row.count() - row.count(Preview.EMPTY) > 1);
  }

  /** A word that comes again in its column, like y among y and n, is a value. */
  private boolean isNamedOnce(Row row) {
    return rows.stream().filter(other -> other.named() == row.named()).count() == 1;
  }

  private boolean isData(Row row) {
    if (!fits(row) || !isFull(row)) {
      return false;
    }
    if (numeric.isEmpty()) {
      return preview.recurs(row);
    }
    boolean any = false;
    for (int k = numeric.nextSetBit(0); k >= 0; k = numeric.nextSetBit(k + 1)) {
      if (row.kind(k) == Preview.WORD) {
        return false;
      }
      any |= row.kind(k) != Preview.EMPTY;
    }
    return any;
  }

  private boolean fits(Row row) {
    if (preview.grid.delimiter() == 0) {
      return true;
    }
    for (int k = preview.width; k < row.count(); k++) {
      if (row.kind(k) != Preview.EMPTY) {
        return false;
      }
    }
    return row.count() >= filled.length();
  }

  /** Whether over half of the columns are filled, as they are not in a title padded with commas. */
  private boolean isFull(Row row) {
    int cells = row.count() - row.count(Preview.EMPTY);
    boolean underIndex = row.count() == 2 && row.kind(0) == Preview.EMPTY;
    return 2 * cells > filled.cardinality() || underIndex;
  }

  private boolean isOneShort(Row row) {
    return preview.grid.delimiter() != 0
        && row.count() == filled.length() - 1
        && (row.count() > 1 || row.named() == 0);
  }

  private static long distinctWords(Row row) {
    return IntStream.range(0, row.leading().size())
        .filter(k -> row.kind(k) == Preview.WORD)
        .mapToObj(row::text)
        .distinct()
        .count();
  }
}
