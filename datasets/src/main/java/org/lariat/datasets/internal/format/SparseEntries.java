package org.lariat.datasets.internal.format;

import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Limits;

/**
 * Compressed columns, or rows, that are filled in place: reserve every entry, allocate, then put
 * them in.
 */
public final class SparseEntries {
  /** Once all is put, column j runs from {@code starts[j]} to {@code starts[j + 1]}. */
  public final int[] starts;

  public int[] indices = {};
  public double[] values = {};

  private final InputFile input;
  private long entries;

  public SparseEntries(InputFile input, int columns) {
    this.input = input;
    if (columns > Limits.ARRAY) {
      throw input.tooLarge();
    }
    input.requireHeap(4.0 * columns);
    starts = new int[columns + 1];
  }

  public void reserve(int column, int count) {
    starts[column + 1] += count;
    entries += count;
    if (entries > Limits.ARRAY) {
      throw input.tooLarge();
    }
  }

  /** {@code otherBytes} is what the caller holds besides. */
  public void allocate(double otherBytes) {
    input.requireHeap(otherBytes + 12.0 * (double) entries + 4.0 * starts.length);
    // starts[j + 1] serves as column j's cursor, and so ends up at the start of the next one.
    for (int j = 1, total = 0; j < starts.length; j++) {
      int count = starts[j];
      starts[j] = total;
      total += count;
    }
    values = new double[(int) entries];
    indices = new int[(int) entries];
  }

  public void put(int column, int row, double value) {
    int at = starts[column + 1]++;
    indices[at] = row;
    values[at] = value;
  }
}
