package org.lariat.datasets.internal.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.ReadRefusal;

/** NumPy's .npy format, versions 1 to 3: vectors and matrices of reals, integers or booleans. */
public final class NpyFormat implements FileFormat {
  private static final String SIGNATURE = "\223NUMPY";

  @Override
  public String name() {
    return "npy";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.of(FormatOption.NA);
  }

  @Override
  public boolean recognises(Head head) {
    return head.startsWith(SIGNATURE);
  }

  @Override
  public Contents read(InputFile input) throws IOException {
    return Array.of(input);
  }

  private static final class Array extends ArrayGrid {
    private static final int LONGEST_HEADER = 1 << 16;
    private static final Pattern TYPE =
        Pattern.compile("'descr' *: *'([<>|=]?)(f[248]|[iu][1248]|b1)'");
    private static final Pattern ORDER = Pattern.compile("'fortran_order' *: *(True|False)");
    private static final Pattern SHAPE =
        Pattern.compile("'shape' *: *\\( *(\\d{1,15})L? *, *(?:(\\d{1,15})L?[ ,]*)?\\)");

    private final int dataStart;
    private final ByteOrder order;
    private final char kind;
    private final int size;
    private final boolean byColumns;
    private double @Nullable [][] held;

    private Array(InputFile input, int dataStart, Matcher type, Matcher shape, boolean fortran) {
      super(
          input,
          Long.parseLong(shape.group(1)),
          shape.group(2) == null ? 1 : Long.parseLong(shape.group(2)));
      this.dataStart = dataStart;
      order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      kind = type.group(2).charAt(0);
      size = type.group(2).charAt(1) - '0';
      byColumns = fortran && columns > 1;
    }

    static Array of(InputFile input) throws IOException {
      byte[] head;
      try (InputStream in = input.source.open()) {
        head = in.readNBytes(LONGEST_HEADER);
      }
      if (!new String(head, StandardCharsets.ISO_8859_1).startsWith(SIGNATURE)
          || head.length < 12
          || head[6] < 1
          || head[6] > 3) {
        throw input.refusal(
            "this is not a NumPy .npy file of version 1, 2 or 3. Save it with numpy.save.");
      }
      ByteBuffer bytes = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
      int start = head[6] == 1 ? 10 : 12;
      int length = head[6] == 1 ? bytes.getChar(8) : bytes.getInt(8);
      if (length < 0 || length > head.length - start) {
        throw input.refusal("the NumPy header is truncated or damaged. Save the array again.");
      }
      String header =
          new String(head, start, length, StandardCharsets.ISO_8859_1).replace('"', '\'');
      Matcher type = TYPE.matcher(header);
      Matcher order = ORDER.matcher(header);
      Matcher shape = SHAPE.matcher(header);
      if (!type.find()) {
        throw input.refusal(
            "the array does not hold plain numbers: its header is "
                + Phrases.quote(header.trim())
                + ". Save array.astype(float).");
      }
      if (!order.find() || !shape.find()) {
        throw input.refusal(
            "the array must have one or two dimensions. Reshape it to rows by features.");
      }
      Array array = new Array(input, start + length, type, shape, order.group(1).equals("True"));
      if (head.length < LONGEST_HEADER
          && head.length - start - length < (double) array.rows * array.columns * array.size) {
        throw array.truncated();
      }
      return array;
    }

    private ReadRefusal truncated() {
      return input.refusal(
          "the file is truncated: it holds fewer numbers than "
              + rows
              + " by "
              + columns
              + ". Copy or save it again.");
    }

    @Override
    RowSupplier rowSupplier() throws IOException {
      if (!byColumns) {
        return new StoredNumbers();
      }
      if (held == null) {
        double[][] all = allocate();
        try (StoredNumbers values = new StoredNumbers()) {
          for (double[] column : all) {
            values.read(0, column);
          }
        }
        held = all;
      }
      return rowsOf(held);
    }

    /** The numbers in the file's order. */
    private final class StoredNumbers implements RowSupplier {
      private final InputStream in = new BufferedInputStream(input.source.open());
      private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(order).limit(0);
      private double left = (double) rows * columns;
      private boolean started;

      StoredNumbers() throws IOException {}

      @Override
      public void read(long row, double[] into) throws IOException {
        for (int j = 0; j < into.length; j++) {
          if (!buffer.hasRemaining()) {
            refill();
          }
          into[j] = kind == 'f' ? real() : whole();
        }
      }

      private void refill() throws IOException {
        if (!started) {
          in.readNBytes(dataStart);
          started = true;
        }
        int wanted = (int) Math.min(buffer.capacity(), left * size);
        left -= (double) wanted / size;
        if (in.readNBytes(buffer.array(), 0, wanted) < wanted) {
          throw truncated();
        }
        if (left == 0 && in.read() >= 0) {
          throw input.refusal(
              "the file holds more than "
                  + rows
                  + " by "
                  + columns
                  + " numbers. Save one array to a file.");
        }
        buffer.clear().limit(wanted);
      }

      private double real() {
        if (size > 2) {
          return size == 8 ? buffer.getDouble() : buffer.getFloat();
        }
        short bits = buffer.getShort();
        int exponent = (bits >> 10) & 31;
        int fraction = bits & 1023;
        if (exponent == 31) {
          return fraction == 0 ? bits * Double.POSITIVE_INFINITY : Double.NaN;
        }
        double magnitude =
            Math.scalb(
                (double) (exponent == 0 ? fraction : 1024 + fraction), Math.max(exponent, 1) - 25);
        return bits < 0 ? -magnitude : magnitude;
      }

      private double whole() {
        long signed =
            switch (size) {
              case 1 -> buffer.get();
              case 2 -> buffer.getShort();
              case 4 -> buffer.getInt();
              default -> buffer.getLong();
            };
        if (kind == 'i' || signed >= 0) {
          return (double) signed;
        }
        return size < 8
            ? (double) (signed + (1L << (8 * size)))
            : 2.0 * (double) ((signed >>> 1) | (signed & 1));
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    }
  }
}
