package org.lariat.datasets.internal.guess;

import java.io.IOException;
import org.lariat.datasets.internal.format.ArrayGrid;
import org.lariat.datasets.internal.format.CellGrid;
import org.lariat.datasets.internal.format.Contents;
import org.lariat.datasets.internal.format.SparseFile;
import org.lariat.datasets.internal.source.InputFile;

/** Finds the table in what a format yields: its delimiter or its sheet, and then its heading. */
public final class TableGuess {
  private TableGuess() {}

  public static RawTable of(InputFile input, Contents contents, Clues clues) throws IOException {
    Contents cells = contents instanceof SparseFile sparse ? sparse.dense() : contents;
    if (cells instanceof ArrayGrid array) {
      return new RawTable(input, array, Heading.none(1, array.start()));
    }
    Preview preview = preview(input, cells, clues);
    RawTable table = new RawTable(input, preview.grid, HeadingGuess.of(input, preview, clues));
    return clues.purpose() == Clues.Purpose.PREDICTION ? table : table.withoutTotals();
  }

  private static Preview preview(InputFile input, Contents contents, Clues clues)
      throws IOException {
    if (contents instanceof Contents.Sheets sheets) {
      return SheetChoice.preview(input, sheets.all(), clues.wanted());
    }
    return contents instanceof CellGrid grid
        ? new Preview(input, grid, input.firstLine(), clues.wanted())
        : DelimiterGuess.preview(input, clues);
  }
}
