package org.lariat.datasets.internal.column;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.lariat.datasets.internal.guess.RawTable;
import org.lariat.datasets.internal.source.Heap;
import org.lariat.datasets.internal.source.Limits;

/** Consecutive rows of a table, as one array for each {@link CellReader}. */
public final class Block {
  /** About 2 MB: large enough for blocked kernels, and small beside any heap. */
  public static final int BATCH_CELLS = 1 << 18;

  public final double[][] columns;

  /** How many rows came before. */
  final long first;

  public int rows;
  private int capacity;

  private Block(int width, int capacity, long first) {
    columns = new double[width][capacity];
    this.capacity = capacity;
    this.first = first;
  }

  /** Reads all rows. At any time, at most one column exists twice. */
  static Block whole(RawTable table, List<? extends CellReader> readers) throws IOException {
    int most = (int) Math.min(Limits.ARRAY, Heap.budget() / (8.0 * (readers.size() + 2)));
    long expected = table.rowsHint(most + 1L);
    if (expected > most) {
      expected = countRows(table, most);
    }
    Block block = new Block(readers.size(), (int) Math.max(expected, 0), 0);
    try (TransposeBuffer buffer = new TransposeBuffer(table, readers, false)) {
      while (buffer.fill()) {
        long needed = (long) block.rows + buffer.rows;
        if (needed > most) {
          throw table.input.tooLarge();
        }
        if (needed > block.capacity) {
          block.resize((int) Math.min(most, needed * 3 / 2));
        }
        block.add(buffer);
      }
    }
    block.resize(block.rows);
    return block;
  }

  /**
   * Reads all rows in batches, and returns their number.
   *
   * @param emptyRows whether a row of empty cells above the last row of data counts as a row
   */
  static long stream(
      RawTable table, List<? extends CellReader> readers, boolean emptyRows, Consumer<Block> sink)
      throws IOException {
    long total = 0;
    try (TransposeBuffer buffer = new TransposeBuffer(table, readers, emptyRows)) {
      int fills = Math.max(1, BATCH_CELLS / (Math.max(8, readers.size()) * buffer.capacity));
      while (buffer.fill()) {
        Block block = new Block(readers.size(), fills * buffer.capacity, total);
        do {
          block.add(buffer);
        } while (block.rows < block.capacity && buffer.fill());
        block.resize(block.rows);
        total += block.rows;
        sink.accept(block);
      }
    }
    return total;
  }

  /** Lines can outnumber rows, so a file is refused only on the true count. */
  private static long countRows(RawTable table, int most) throws IOException {
    long count = 0;
    try (RawTable.Body body = table.open(table.decimalMark())) {
      while (body.next()) {
        if (++count > most) {
          throw table.input.tooLarge();
        }
      }
    }
    return count;
  }

  private void add(TransposeBuffer buffer) {
    for (int j = 0; j < columns.length; j++) {
      buffer.copyColumn(j, columns[j], rows);
    }
    rows += buffer.rows;
  }

  private void resize(int length) {
    if (length != capacity) {
      Arrays.setAll(columns, j -> Arrays.copyOf(columns[j], length));
      capacity = length;
    }
  }
}
