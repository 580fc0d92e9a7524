package org.lariat.datasets.internal.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;

/** A cursor over rows of cells, from text, a sheet or an array. */
public abstract class Rows implements Closeable {
  /** The number of cells in the row. */
  public int count;

  /** Each cell's value if it is a plain number; otherwise NaN, and {@link #text} tells more. */
  public double[] numbers = new double[16];

  /** Where the row begins and ends, from 1. */
  public long line;

  public long lastLine;

  /** Whether the row is surely a comment. Its cells are what follows the comment sign. */
  public boolean comment;

  /** Whether the row begins with a comment sign that could be data, as in #N/A or #ff0000. */
  public boolean doubtful;

  /** The decimal mark. */
  public final char mark;

  Rows(char mark) {
    this.mark = mark;
  }

  public abstract boolean next() throws IOException;

  /** A cell without quotes or outer spaces. */
  public abstract String text(int cell);

  /** A cell's character, if the cell is ASCII up to there; 0 past its end. */
  public int charAt(int cell, int index) {
    String text = text(cell);
    return index < text.length() ? text.charAt(index) : 0;
  }

  public boolean isQuoted(int cell) {
    return false;
  }

  /** About how many bytes the row takes. */
  public int size() {
    return 8 * count;
  }

  /** Whether the row was written out, though it may be empty, and is not just a blank line. */
  public boolean isWritten() {
    return true;
  }

  /** Adds empty cells up to this width. */
  public void pad(int width) {
    if (numbers.length < width) {
      numbers = Arrays.copyOf(numbers, width);
    }
    Arrays.fill(numbers, count, width, Double.NaN);
  }

  public final boolean isEmpty(int cell) {
    return Double.isNaN(numbers[cell]) && text(cell).isEmpty();
  }

  public final boolean isEmptyFrom(int cell) {
    for (int k = cell; k < count; k++) {
      if (!isEmpty(k)) {
        return false;
      }
    }
    return true;
  }
}
