package org.lariat.datasets.internal.column;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.lariat.datasets.internal.format.Rows;
import org.lariat.datasets.internal.guess.RawTable;

/**
 * A few rows of values that fit the cache, on their way from rows to columns. Written one row at a
 * time, a wide table would touch another page of memory for every cell.
 */
final class TransposeBuffer implements Closeable {
  private static final int CELLS = 1 << 17;

  final int capacity;
  int rows;

  private final RawTable.Body body;
  private final boolean emptyRows;
  private final CellReader[] readers;
  private final int[] cells;
  private final boolean[] trusting;
  private final double[] values;

  /** The rows still to give: the body's current one, after any empty ones above it. */
  private long pending;

  TransposeBuffer(RawTable table, List<? extends CellReader> list, boolean emptyRows)
      throws IOException {
    this.emptyRows = emptyRows;
    readers = list.toArray(new CellReader[0]);
    cells = new int[readers.length];
    trusting = new boolean[readers.length];
    for (int j = 0; j < readers.length; j++) {
      cells[j] = readers[j].cell();
      trusting[j] = readers[j].trustsNumbers();
    }
    capacity = Math.max(4, Math.min(64, CELLS / Math.max(1, readers.length)));
    values = new double[capacity * readers.length];
    body = table.open(table.decimalMark());
  }

  /** Takes the next rows, and tells whether there were any. */
  boolean fill() throws IOException {
    for (rows = 0; rows < capacity && pending >= 0; rows++) {
      if (pending == 0) {
        if (!body.next()) {
          pending = -1;
          break;
        }
        pending = 1 + (emptyRows ? body.emptyAbove : 0);
      }
      int at = rows * cells.length;
      if (--pending == 0) {
        read(body.rows, at);
      } else {
        Arrays.fill(values, at, at + cells.length, Double.NaN);
      }
    }
    return rows > 0;
  }

  /** On flat arrays, so that a plain number touches no object. */
  private void read(Rows row, int at) {
    double[] numbers = row.numbers;
    for (int j = 0; j < cells.length; j++) {
      double value = numbers[cells[j]];
      values[at + j] = trusting[j] && !Double.isNaN(value) ? value : readers[j].read(row);
    }
  }

  void copyColumn(int column, double[] into, int offset) {
    for (int i = 0; i < rows; i++) {
      into[offset + i] = values[i * cells.length + column];
    }
  }

  @Override
  public void close() throws IOException {
    body.close();
  }
}
