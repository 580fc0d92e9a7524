package org.lariat.datasets.internal.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Limits;
import org.lariat.datasets.internal.source.Lines;
import org.lariat.datasets.internal.source.ReadRefusal;

/**
 * Splits lines into cells and converts plain numbers in the same sweep, with no object for each
 * cell. Quoting follows RFC 4180, and also allows spaces around the quotes and R's {@code \"}.
 */
final class DelimitedRows extends Rows {
  private final InputFile input;
  private final Lines lines;
  private final char delimiter;
  private final boolean aligned;
  private final NumberScanner bare;
  private final NumberScanner quoted;
  private final byte @Nullable [] commentSign;

  /** Each cell's bounds, counted from the start of the row, which can move in the buffer. */
  private int[] starts = new int[16];

  private int[] ends = new int[16];

  DelimitedRows(InputFile input, Lines lines, char delimiter, char mark) {
    super(mark);
    this.input = input;
    this.lines = lines;
    this.delimiter = delimiter;
    aligned = delimiter == ' ';
    bare = new NumberScanner(mark == delimiter ? NumberScanner.NO_MARK : mark);
    quoted = new NumberScanner(mark);
    String sign = input.options.comment;
    commentSign = sign == null ? null : sign.getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public boolean next() throws IOException {
    if (!lines.next()) {
      return false;
    }
    line = lines.number;
    int from = afterCommentSign(skipPadding(lines.start));
    count = from == lines.end ? 0 : split(from);
    lastLine = lines.number;
    return true;
  }

  private int afterCommentSign(int from) {
    byte[] bytes = lines.bytes;
    doubtful = false;
    if (commentSign != null) {
      comment = commentSign.length > 0 && lines.hasAt(from, commentSign);
      return comment ? skipPadding(from + commentSign.length) : from;
    }
    byte sign = bytes[from];
    comment = false;
    if (sign == '#' || sign == '%' || (sign == '/' && bytes[from + 1] == '/')) {
      int after = sign == '/' ? from + 2 : from + 1;
      comment = after == lines.end || (bytes[after] == ' ' && sign != '%');
      doubtful = !comment;
      return comment ? skipPadding(after) : from;
    }
    return lines.isFence(from) ? lines.end : from;
  }

  private int split(int from) throws IOException {
    byte[] bytes = lines.bytes;
    int base = lines.start;
    int end = lines.end;
    int i = from;
    for (int cell = 0; ; cell++) {
      if (cell == starts.length) {
        grow();
      }
      int stop = bare.scan(bytes, i);
      if (bytes[stop] == delimiter || stop == end) {
        starts[cell] = i - base;
        ends[cell] = stop - base;
        numbers[cell] = bare.value;
      } else {
        stop = readAwkward(cell, i);
        bytes = lines.bytes;
        base = lines.start;
        end = lines.end;
      }
      i = aligned ? lines.skipBlanks(stop) : stop + 1;
      if (stop == end || (aligned && i == end)) {
        return cell + 1;
      }
    }
  }

  /** Reads a cell that is not a bare number, and returns where its delimiter is. */
  private int readAwkward(int cell, int at) throws IOException {
    int from = skipPadding(at);
    if (lines.bytes[from] == '"') {
      int offset = from - lines.start;
      int stop = readQuoted(cell, offset + 1);
      if (stop >= 0) {
        return stop;
      }
      from = lines.start + offset;
    }
    int stop = from;
    while (!endsCell(stop)) {
      stop++;
    }
    int to = stop;
    while (to > from && Lines.isBlank(lines.bytes[to - 1])) {
      to--;
    }
    set(cell, from, to, bare);
    return stop;
  }

  /** Returns where the delimiter is, or −1 if the quotes are just part of the text. */
  private int readQuoted(int cell, int opening) throws IOException {
    long firstLine = lines.number;
    boolean backslashes = false;
    boolean doubled = false;
    for (int offset = opening; ; offset++) {
      if (lines.start + offset == lines.end) {
        if (comment || (doubtful && cell > 0 && lines.bytes[lines.start + 1] == '#')) {
          return -1;
        }
        if (!lines.extend()) {
          throw unclosed(firstLine);
        }
      }
      byte[] bytes = lines.bytes;
      int i = lines.start + offset;
      if (bytes[i] == '\\'
          && bytes[i + 1] == '"'
          && (backslashes
              || (bytes[i + 2] != '"' && closing(i + 1) < 0)
              || (!doubled && closesAfterEscapes(i)))) {
        backslashes = true;
        offset++;
      } else if (bytes[i] == '"' && bytes[i + 1] == '"') {
        doubled = true;
        offset++;
      } else if (bytes[i] == '"') {
        int stop = closing(i);
        if (stop < 0 && lines.number > firstLine) {
          throw unclosed(firstLine);
        }
        set(cell, lines.start + opening, i, quoted);
        return stop;
      }
    }
  }

  /**
   * Whether the cell ends well on this line if each {@code \"} from here is a quotation mark in it,
   * as in R's {@code "13\""}, and not a backslash before a mark, as in {@code "C:\"}.
   */
  private boolean closesAfterEscapes(int from) {
    int quote = nextQuote(from);
    while (quote < lines.end && lines.bytes[quote - 1] == '\\') {
      quote = nextQuote(quote + 1);
    }
    int stop = quote < lines.end ? closing(quote) : -1;
    if (stop < 0) {
      return false;
    }
    int following = nextQuote(stop);
    return following == lines.end || endsCell(following - 1) || lines.bytes[following - 1] == ' ';
  }

  private int nextQuote(int from) {
    int i = from;
    while (i < lines.end && lines.bytes[i] != '"') {
      i++;
    }
    return i;
  }

  /** Where the delimiter after this quotation mark is, or −1 if text comes first. */
  private int closing(int quote) {
    int stop = aligned ? quote + 1 : skipPadding(quote + 1);
    return endsCell(stop) ? stop : -1;
  }

  private ReadRefusal unclosed(long where) {
    return input.refusal(
        where, "a quotation mark opens a cell and is not closed. Close it or remove it.");
  }

  private boolean endsCell(int i) {
    byte b = lines.bytes[i];
    return i == lines.end || b == delimiter || (aligned && Lines.isBlank(b));
  }

  private int skipPadding(int from) {
    int i = from;
    while (i < lines.end
        && Lines.isBlank(lines.bytes[i])
        && (aligned || lines.bytes[i] != delimiter)) {
      i++;
    }
    return i;
  }

  private void set(int cell, int from, int to, NumberScanner scanner) {
    starts[cell] = from - lines.start;
    ends[cell] = to - lines.start;
    numbers[cell] = scanner.scan(lines.bytes, from) == to ? scanner.value : Double.NaN;
  }

  private void grow() {
    if (starts.length >= Limits.COLUMNS) {
      throw input.refusal(line, Limits.TOO_WIDE);
    }
    int length = Math.min(2 * starts.length, Limits.COLUMNS);
    starts = Arrays.copyOf(starts, length);
    ends = Arrays.copyOf(ends, length);
    numbers = Arrays.copyOf(numbers, Math.max(length, numbers.length));
  }

  @Override
  public String text(int cell) {
    if (cell >= count || starts[cell] == ends[cell]) {
      return "";
    }
    int from = lines.start + starts[cell];
    String text = input.decode(lines.bytes, from, lines.start + ends[cell]);
    if (!isQuoted(cell)) {
      return text;
    }
    String unescaped =
        text.contains("\"\"") ? text.replace("\"\"", "\"") : text.replace("\\\"", "\"");
    return lastLine > line ? unescaped.replace("\r\n", "\n").replace('\r', '\n') : unescaped;
  }

  @Override
  public int charAt(int cell, int index) {
    int at = starts[cell] + index;
    return at < ends[cell] ? lines.bytes[lines.start + at] : 0;
  }

  @Override
  public boolean isQuoted(int cell) {
    return cell < count && starts[cell] > 0 && lines.bytes[lines.start + starts[cell] - 1] == '"';
  }

  @Override
  public int size() {
    return lines.end - lines.start;
  }

  @Override
  public boolean isWritten() {
    return count > 0;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
