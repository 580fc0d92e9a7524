package org.lariat.datasets.internal.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import org.lariat.datasets.internal.source.InputFile;

/** A cursor over rows of index and value pairs. NaN is a missing value. */
public abstract class SparseRows implements Closeable {
  /** Opens the rows anew. */
  public interface Opener {
    SparseRows open() throws IOException;
  }

  public int count;

  /** The indices as the file writes them, rising. */
  public int[] indices = new int[64];

  public double[] values = new double[64];
  public double label = Double.NaN;
  public long line;

  public final InputFile input;

  SparseRows(InputFile input) {
    this.input = input;
  }

  public abstract boolean next() throws IOException;

  final void add(int index, double value) {
    if (count == indices.length) {
      input.requireHeap(48.0 * count);
      indices = Arrays.copyOf(indices, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    indices[count] = index;
    values[count++] = value;
  }

  /** Puts the pairs in order, and refuses an index that comes twice. */
  final void sort() {
    int rising = 1;
    while (rising < count && indices[rising - 1] < indices[rising]) {
      rising++;
    }
    if (rising >= count) {
      return;
    }
    long[] keys = new long[count];
    Arrays.setAll(keys, k -> ((long) indices[k] << 32) | k);
    Arrays.sort(keys);
    double[] unsorted = Arrays.copyOf(values, count);
    for (int k = 0; k < count; k++) {
      indices[k] = (int) (keys[k] >>> 32);
      values[k] = unsorted[(int) keys[k]];
      if (k > 0 && indices[k] == indices[k - 1]) {
        throw input.refusal(
            line, "column index " + indices[k] + " comes twice. Keep one of the values.");
      }
    }
  }
}
