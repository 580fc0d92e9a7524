package org.lariat.datasets.internal.format;

import java.io.IOException;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Lines;

/** Text whose cells are parted by one character, or by runs of blanks if that is a space. */
public record DelimitedText(InputFile input, char delimiter) implements CellGrid {
  @Override
  public Rows open(long firstLine, char decimalMark) throws IOException {
    return new DelimitedRows(input, input.lines(firstLine), delimiter, decimalMark);
  }

  @Override
  public boolean mayHoldMarks(long firstLine) throws IOException {
    try (Lines lines = input.lines(firstLine)) {
      while (lines.next()) {
        for (int i = lines.start; i < lines.end; i++) {
          if (lines.bytes[i] == '.' || lines.bytes[i] == ',') {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * Counting lines costs far less than parsing them, and lets each column be allocated just once.
   */
  @Override
  public long rowsHint(long firstLine, long enough) throws IOException {
    if (!input.source.isCheapToRead()) {
      return -1;
    }
    long count = 0;
    try (Lines lines = input.lines(firstLine)) {
      while (count < enough && lines.next()) {
        count += lines.end > lines.start ? 1 : 0;
      }
    }
    return count;
  }
}
