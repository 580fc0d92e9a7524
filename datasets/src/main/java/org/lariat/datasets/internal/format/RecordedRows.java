package org.lariat.datasets.internal.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.lariat.datasets.internal.source.InputFile;

/**
 * Sparse rows that are kept from one pass for the next, if they are small enough. That spares the
 * second pass its unpacking and parsing, which are nearly all of its time.
 */
public final class RecordedRows implements SparseRows.Opener {
  private static final int BYTES_PER_ROW = 80;
  private static final int BYTES_PER_ENTRY = Integer.BYTES + Double.BYTES;

  private record Row(long line, double label, int[] indices, double[] values) {}

  private final InputFile input;
  private final SparseRows.Opener file;
  private final Queue<Row> kept = new ArrayDeque<>();
  private double spareBytes;
  private boolean complete;

  /** Rows that take more than so many bytes are read from their file each time. */
  public RecordedRows(InputFile input, SparseRows.Opener file, double mostBytes) {
    this.input = input;
    this.file = file;
    spareBytes = mostBytes;
  }

  @Override
  public SparseRows open() throws IOException {
    if (complete) {
      complete = false;
      return new Playback();
    }
    kept.clear();
    return spareBytes > 0 ? new Recording(file.open()) : file.open();
  }

  private final class Recording extends SparseRows {
    private final SparseRows source;

    Recording(SparseRows source) {
      super(RecordedRows.this.input);
      this.source = source;
    }

    @Override
    public boolean next() throws IOException {
      if (!source.next()) {
        complete = spareBytes > 0;
        return false;
      }
      line = source.line;
      label = source.label;
      count = source.count;
      indices = source.indices;
      values = source.values;
      spareBytes -= BYTES_PER_ROW + (double) BYTES_PER_ENTRY * count;
      if (spareBytes > 0) {
        kept.add(new Row(line, label, Arrays.copyOf(indices, count), Arrays.copyOf(values, count)));
      } else {
        kept.clear();
      }
      return true;
    }

    @Override
    public void close() throws IOException {
      source.close();
    }
  }

  /** Gives each row away, since its reader may write to it. */
  private final class Playback extends SparseRows {
    Playback() {
      super(RecordedRows.this.input);
    }

    @Override
    public boolean next() {
      Row row = kept.poll();
      if (row == null) {
        return false;
      }
      line = row.line;
      label = row.label;
      count = row.indices.length;
      indices = row.indices;
      values = row.values;
      return true;
    }

    @Override
    public void close() {}
  }
}
