package org.lariat.cli.internal.warmup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * The rough shape of a file's data, from its size and its first bytes. A wrong one costs only time.
 *
 * @param bytes about how many bytes there are to read, unpacked
 * @param rows about how many rows there are
 * @param width about how many entries are stored in each
 * @param sparse whether the entries come with indices
 */
public record Forecast(double bytes, double rows, double width, boolean sparse) {
  private static final int SAMPLE_BYTES = 1 << 18;

  /** Entries are counted at the sample's end, which is the least likely to hold a heading. */
  private static final int COUNTED_BYTES = 1 << 12;

  /** What gzip makes of numbers in text, within a factor of two. */
  private static final int PACKING = 3;

  /** The forecast for a file. There is none for a pipe, or where the first bytes tell nothing. */
  public static Optional<Forecast> of(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      String start = start(Files.newInputStream(file));
      double bytes = (double) Files.size(file);
      if (start.startsWith("\037\213")) {
        try (InputStream packed = Files.newInputStream(file)) {
          start = start(new GZIPInputStream(packed, SAMPLE_BYTES));
        }
        bytes = start.length() < SAMPLE_BYTES ? start.length() : PACKING * bytes;
      }
      return start.startsWith("\223NUMPY") ? ofArray(start, bytes) : ofText(start, bytes);
    } catch (IOException leftToTheReader) {
      return Optional.empty();
    }
  }

  /** The number of stored entries. */
  public double entries() {
    return rows * width;
  }

  /** One character for each byte. */
  private static String start(InputStream in) throws IOException {
    try (in) {
      byte[] bytes = new byte[SAMPLE_BYTES];
      return new String(
          bytes, 0, in.readNBytes(bytes, 0, bytes.length), StandardCharsets.ISO_8859_1);
    }
  }

  private static Optional<Forecast> ofArray(String start, double bytes) {
    Matcher shape = Pattern.compile("'shape': \\((\\d+), (\\d+)").matcher(start);
    return shape.find()
        ? Optional.of(
            new Forecast(
                bytes,
                Double.parseDouble(shape.group(1)),
                Double.parseDouble(shape.group(2)),
                false))
        : Optional.empty();
  }

  private static Optional<Forecast> ofText(String start, double bytes) {
    String end = start.substring(Math.max(0, start.length() - COUNTED_BYTES));
    int lines = count(end, '\n');
    int marks = 0;
    for (char delimiter : ",;\t| ".toCharArray()) {
      marks = Math.max(marks, count(end, delimiter));
    }
    if (marks == 0 || start.startsWith("PK\3\4") || start.startsWith("%%")) {
      // A workbook is zipped, and a line of Matrix Market is one entry.
      return Optional.empty();
    }
    double entries = bytes * (marks + lines) / end.length();
    double rows = bytes * Math.max(1, count(start, '\n')) / start.length();
    return Optional.of(new Forecast(bytes, rows, entries / rows, 2 * count(end, ':') > marks));
  }

  private static int count(String text, char wanted) {
    int count = 0;
    for (int at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
      count++;
    }
    return count;
  }
}
