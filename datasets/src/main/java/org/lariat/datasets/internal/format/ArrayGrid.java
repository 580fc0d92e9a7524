package org.lariat.datasets.internal.format;

import java.io.Closeable;
import java.io.IOException;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Limits;

/** A matrix of numbers seen as a table without a header, so that its columns can have roles. */
public abstract class ArrayGrid implements CellGrid {
  /** Gives the rows in order. */
  interface RowSupplier extends Closeable {
    void read(long row, double[] into) throws IOException;

    @Override
    default void close() throws IOException {}
  }

  final InputFile input;
  final long rows;
  final int columns;

  ArrayGrid(InputFile input, long rows, long columns) {
    if (rows == 0 || columns == 0) {
      throw input.refusal("the matrix is empty: " + rows + " by " + columns + ".");
    }
    if (columns > Limits.COLUMNS) {
      throw input.refusal(Limits.TOO_WIDE);
    }
    this.input = input;
    this.rows = rows;
    this.columns = (int) columns;
  }

  abstract RowSupplier rowSupplier() throws IOException;

  /** Room for a matrix that is stored by columns, and so must be held whole to give its rows. */
  final double[][] allocate() {
    if (rows > Limits.ARRAY) {
      throw input.tooLarge();
    }
    input.requireHeap(8.0 * ((double) rows + 2) * columns);
    return new double[columns][(int) rows];
  }

  static RowSupplier rowsOf(double[][] columns) {
    return (row, into) -> {
      for (int j = 0; j < columns.length; j++) {
        into[j] = columns[j][(int) row];
      }
    };
  }

  /** Reads ahead whatever has to be read by the line. */
  void load() throws IOException {}

  /** Readies the rows, by which messages count from here on, and returns their width. */
  public final int start() throws IOException {
    load();
    input.countRows("");
    return columns;
  }

  @Override
  public final long rowsHint(long firstLine, long enough) {
    return rows;
  }

  @Override
  public final Rows open(long firstLine, char decimalMark) throws IOException {
    RowSupplier source = rowSupplier();
    return new Rows(decimalMark) {
      private final double[] values = new double[columns];

      @Override
      public boolean next() throws IOException {
        if (line == rows) {
          return false;
        }
        source.read(line++, values);
        count = columns;
        numbers = numbers.length < count ? new double[count] : numbers;
        for (int j = 0; j < count; j++) {
          numbers[j] = Double.isInfinite(values[j]) ? Double.NaN : values[j];
        }
        return true;
      }

      @Override
      public String text(int cell) {
        double value = values[cell];
        return value == (double) (long) value
            ? Long.toString((long) value)
            : Double.toString(value);
      }

      @Override
      public void close() throws IOException {
        source.close();
      }
    };
  }
}
