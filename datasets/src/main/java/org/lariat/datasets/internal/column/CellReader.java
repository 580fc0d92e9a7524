package org.lariat.datasets.internal.column;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.lariat.datasets.internal.format.Rows;
import org.lariat.datasets.internal.guess.RawTable;

/** Turns the cells of one column into doubles: a number, a level's code, or NaN if missing. */
interface CellReader {
  /** The column's position in a row. */
  int cell();

  /** Whether a cell is a label even if it looks like a number. */
  boolean isText();

  /** Whether a plain number may be stored without a call to {@link #read}. */
  boolean trustsNumbers();

  double read(Rows rows);

  /** Settles a table's decimal mark by the cells that these readers may take for numbers. */
  static void guessDecimalMark(RawTable table, List<? extends CellReader> readers)
      throws IOException {
    int[] numeric = new int[readers.size()];
    int count = 0;
    for (CellReader reader : readers) {
      if (!reader.isText()) {
        numeric[count++] = reader.cell();
      }
    }
    table.guessDecimalMark(Arrays.copyOf(numeric, count), readers.size());
  }
}
