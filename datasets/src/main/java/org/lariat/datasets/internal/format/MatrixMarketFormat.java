package org.lariat.datasets.internal.format;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lariat.datasets.internal.source.Heap;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Lines;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.Texts;

/** NIST's Matrix Market format: real, integer and pattern matrices, with or without symmetry. */
public final class MatrixMarketFormat implements FileFormat {
  @Override
  public String name() {
    return "mtx";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.of(FormatOption.SKIP, FormatOption.ENCODING);
  }

  @Override
  public boolean recognises(Head head) throws IOException {
    try (Lines lines = head.lines()) {
      Tokens tokens = new Tokens(head.input, lines);
      return tokens.nextLine('#') && Texts.fold(tokens.glimpse()).contains("%matrixmarket");
    }
  }

  @Override
  public Contents read(InputFile input) throws IOException {
    Entries entries = new Entries(input);
    return entries.sparse ? entries : entries.dense();
  }

  private static final class Entries implements SparseFile {
    private static final Pattern BANNER =
        Pattern.compile(
            "%{1,2}matrixmarket\\s+matrix\\s+(coordinate|array)\\s+(real|double|integer|unsigned-integer|pattern)"
                + "\\s+(general|symmetric|skew-symmetric)");

    /** R's writeMM writes NA, NaN and Inf as this number, and −Inf as its negative. */
    private static final double R_NOT_FINITE = 1e308;

    private interface Visitor {
      void put(int row, int column, double value);
    }

    final boolean sparse;
    final int rows;
    final int columns;

    private final InputFile input;
    private final boolean pattern;

    /** What the entry across the diagonal is multiplied by: 1, −1, or 0 if there is no symmetry. */
    private final int mirror;

    private final long declared;
    private final long firstLine;

    Entries(InputFile input) throws IOException {
      this.input = input;
      try (Lines lines = input.lines(input.firstLine())) {
        Tokens tokens = new Tokens(input, lines);
        String banner =
            tokens.nextLine('#') ? input.decode(lines.bytes, lines.start, lines.end) : "";
        Matcher parts = BANNER.matcher(Texts.fold(banner));
        if (!parts.matches()
            || (parts.group(1).equals("array") && parts.group(2).equals("pattern"))) {
          throw input.refusal(
              Math.max(1, lines.number),
              Texts.fold(banner).contains("complex")
                  ? "the matrix is complex, and only real ones are supported. Save its real part."
                  : Phrases.quote(banner)
                      + " is not a banner such as \"%%MatrixMarket matrix coordinate real general\".");
        }
        sparse = parts.group(1).equals("coordinate");
        pattern = parts.group(2).equals("pattern");
        mirror = List.of("skew-symmetric", "general", "symmetric").indexOf(parts.group(3)) - 1;
        if (!tokens.nextLine('%')) {
          throw input.refusal("the file ends before the line that gives the matrix's size.");
        }
        rows = whole(lines, tokens, "the number of rows", 1, Integer.MAX_VALUE);
        columns = whole(lines, tokens, "the number of columns", 1, Integer.MAX_VALUE);
        long stored = mirror == 0 ? (long) rows * columns : rows * ((long) rows + mirror) / 2;
        declared =
            sparse ? whole(lines, tokens, "the number of entries", 0, Integer.MAX_VALUE) : stored;
        requireEnd(lines, tokens);
        if (mirror != 0 && rows != columns) {
          throw input.refusal(
              lines.number,
              "a symmetric matrix must be square, not " + rows + " by " + columns + ".");
        }
        firstLine = lines.number + 1;
      }
    }

    @Override
    public int columns() {
      return columns;
    }

    @Override
    public long countRows() {
      return rows;
    }

    @Override
    public boolean hasLabels() {
      return false;
    }

    @Override
    public ArrayGrid dense() {
      return new Dense();
    }

    /** Entries come in any order, so they are all held, by rows, before the first row is given. */
    @Override
    public SparseRows.Opener rows(boolean labelled) throws IOException {
      SparseEntries byRows = new SparseEntries(input, rows);
      forEachEntry((row, column, value) -> byRows.reserve(row, 1));
      byRows.allocate(0);
      forEachEntry(byRows::put);
      input.countRows("");
      return () ->
          new SparseRows(input) {
            @Override
            public boolean next() {
              if (line == rows) {
                return false;
              }
              count = 0;
              int row = (int) line++;
              for (int k = byRows.starts[row]; k < byRows.starts[row + 1]; k++) {
                add(byRows.indices[k] + 1, byRows.values[k]);
              }
              sort();
              return true;
            }

            @Override
            public void close() {}
          };
    }

    private void forEachEntry(Visitor entries) throws IOException {
      try (Lines lines = input.lines(firstLine)) {
        Tokens tokens = new Tokens(input, lines);
        int row = mirror < 0 ? 1 : 0;
        int column = 0;
        for (long k = 0; k < declared; k++) {
          if (!tokens.nextLine('%')) {
            throw input.refusal(
                "the file is truncated: it declares "
                    + declared
                    + " entries and holds "
                    + k
                    + ". Copy or save it again.");
          }
          if (sparse) {
            row = whole(lines, tokens, "the row", 1, rows) - 1;
            column = whole(lines, tokens, "the column", 1, columns) - 1;
            tokens.hasMore('%');
          }
          double value = pattern ? 1 : value(lines, tokens, column + 1);
          requireEnd(lines, tokens);
          if (mirror < 0 && row == column && value != 0) {
            throw input.refusal(
                lines.number,
                "a skew-symmetric matrix has only zeros on its diagonal. Remove the entry, or declare the matrix general.");
          }
          entries.put(row, column, value);
          if (mirror != 0 && row != column) {
            int across = column;
            int down = row;
            entries.put(across, down, mirror * value);
          }
          // An array runs down each column, from the diagonal if it is symmetric.
          if (++row == rows) {
            column++;
            row = mirror == 0 ? 0 : column + (mirror < 0 ? 1 : 0);
          }
        }
        if (tokens.nextLine('%')) {
          throw input.refusal(
              lines.number,
              "there are more entries than the "
                  + declared
                  + " declared. Correct the line of sizes.");
        }
      }
    }

    private double value(Lines lines, Tokens tokens, int column) {
      double value = tokens.value(column);
      if (Math.abs(value) != R_NOT_FINITE) {
        return value;
      }
      String name = Integer.toString(column);
      if (value < 0 && !input.options.ignore.contains(name)) {
        throw input.refusal(
            lines.number,
            name,
            "-1e308 is how R writes -Inf, which is not a finite number. Fix it.");
      }
      input.note("1e308 was read as missing, since that is how R writes NA, NaN and Inf.");
      return Double.NaN;
    }

    private int whole(Lines lines, Tokens tokens, String what, int least, int most) {
      tokens.hasMore('%');
      int start = tokens.at;
      long value = tokens.digits();
      if (value < least || value > most || !Lines.isBlank(lines.bytes[tokens.at])) {
        throw input.refusal(
            lines.number,
            what
                + " must be a whole number from "
                + least
                + " to "
                + most
                + ", not "
                + Phrases.quote(lines.word(start))
                + ".");
      }
      return (int) value;
    }

    private void requireEnd(Lines lines, Tokens tokens) {
      if (tokens.hasMore('%')) {
        throw input.refusal(
            lines.number,
            Phrases.quote(lines.word(tokens.at))
                + " is one number more than the banner allows. Correct the line or the banner.");
      }
    }

    private final class Dense extends ArrayGrid {
      private double[][] held = {};

      Dense() {
        super(Entries.this.input, Entries.this.rows, Entries.this.columns);
      }

      @Override
      void load() throws IOException {
        if (!Heap.holds(8.0 * (double) rows * columns)) {
          // A short file is at fault, not the heap.
          forEachEntry((row, column, value) -> {});
        }
        held = allocate();
        forEachEntry(
            (row, column, value) -> {
              if (held[column][row] != 0) {
                throw input.refusal(
                    "the entry in row "
                        + (row + 1)
                        + ", column "
                        + (column + 1)
                        + " comes twice. Keep one of the values.");
              }
              held[column][row] = value;
            });
      }

      @Override
      RowSupplier rowSupplier() {
        return rowsOf(held);
      }
    }
  }
}
