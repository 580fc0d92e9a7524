package org.lariat.datasets.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Lines of bytes, ended by LF, CR LF or CR. The current line is {@code bytes[start..end)}, and
 * {@code bytes[end]} is always a line end, so that a scan along it needs no bound of its own.
 */
public final class Lines implements Closeable {
  private static final long ONES = 0x0101010101010101L;

  public byte[] bytes = new byte[1 << 16];
  public int start;
  public int end;

  /** The number of the last line read, from 1. */
  public long number;

  private final InputFile input;
  private final InputStream in;
  private final long first;
  private ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  private int filled;
  private int next;
  private long opening;
  private int emptyRun;
  private boolean drained;

  Lines(InputFile input, InputStream in, long first) {
    this.input = input;
    this.in = in;
    this.first = first;
  }

  public boolean next() throws IOException {
    do {
      start = next;
      opening = number + 1;
      if (!extend()) {
        return false;
      }
      emptyRun = end == start ? emptyRun + 1 : 0;
      if (emptyRun > Limits.EMPTY_LINES) {
        throw input.refusal(
            number,
            "there are more empty lines in a row than the limit of " + Limits.EMPTY_LINES + ".");
      }
    } while (number < first);
    return true;
  }

  /** Adds the following line to the current one, which may move within {@link #bytes}. */
  public boolean extend() throws IOException {
    int i = next;
    while (true) {
      i = lineEnd(i, filled);
      // A CR at the edge of the buffer may be half of a CR LF.
      if (i < filled && (bytes[i] == '\n' || i + 1 < filled || drained)) {
        end = i;
        next = bytes[i] == '\r' && i + 1 < filled && bytes[i + 1] == '\n' ? i + 2 : i + 1;
        number++;
        return true;
      }
      if (drained) {
        return false;
      }
      i -= start;
      refill();
    }
  }

  /** Looks at eight bytes at a time: x − 1 borrows into a clear top bit first where x is 0. */
  private int lineEnd(int from, int to) {
    int i = from;
    for (; i <= to - 8; i += 8) {
      long word = words.getLong(i);
      long feeds = word ^ (ONES * '\n');
      long returns = word ^ (ONES * '\r');
      long found = (((feeds - ONES) & ~feeds) | ((returns - ONES) & ~returns)) & (ONES << 7);
      if (found != 0) {
        return i + Long.numberOfTrailingZeros(found) / 8;
      }
    }
    while (i < to && bytes[i] != '\n' && bytes[i] != '\r') {
      i++;
    }
    return i;
  }

  private void refill() throws IOException {
    if (start > 0) {
      System.arraycopy(bytes, start, bytes, 0, filled - start);
      filled -= start;
      next -= start;
      end -= start;
      start = 0;
    }
    if (filled == bytes.length) {
      if (filled >= Limits.LINE_BYTES) {
        String cause = number >= opening ? " A quotation mark in it may not be closed." : "";
        throw input.refusal(
            opening,
            "the line is longer than the limit of " + (Limits.LINE_BYTES >> 20) + " MB." + cause);
      }
      bytes = Arrays.copyOf(bytes, 2 * filled);
      words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
    int count = in.read(bytes, filled, Math.min(bytes.length - filled, 1 << 20));
    drained = count < 0;
    if (!drained) {
      filled += count;
    } else if (filled > 0 && lineEnd(filled - 1, filled) == filled) {
      bytes[filled++] = '\n';
    }
  }

  /** The first position from here that holds neither a space nor a control character. */
  public int skipBlanks(int from) {
    int i = from;
    while (i < end && isBlank(bytes[i])) {
      i++;
    }
    return i;
  }

  /** The end of the run of non-blanks that starts here. */
  public int wordEnd(int from) {
    int i = from;
    while (!isBlank(bytes[i])) {
      i++;
    }
    return i;
  }

  public String word(int from) {
    return input.decode(bytes, from, wordEnd(from));
  }

  public boolean hasAt(int from, byte[] prefix) {
    return end - from >= prefix.length
        && bytes[from] == prefix[0]
        && Arrays.equals(bytes, from, from + prefix.length, prefix, 0, prefix.length);
  }

  /** Whether this is the edge of a Markdown code block, as in data copied from a page. */
  public boolean isFence(int from) {
    return bytes[from] == '`' && bytes[from + 1] == '`' && bytes[from + 2] == '`';
  }

  public static boolean isBlank(byte b) {
    return (b & 0xff) <= ' ';
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
