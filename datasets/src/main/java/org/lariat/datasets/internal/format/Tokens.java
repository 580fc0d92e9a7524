package org.lariat.datasets.internal.format;

import static org.lariat.api.Mention.option;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Lines;
import org.lariat.datasets.internal.source.Phrases;

/** Reads the blank-separated numbers of LIBSVM and Matrix Market lines. */
final class Tokens {
  static final List<Object> UNLESS_LIBSVM =
      List.of(" Fix it, or if this is not a LIBSVM file, pass ", option("format"), ".");

  /** The position in the current line. */
  int at;

  private final InputFile input;
  private final Lines lines;
  private final NumberScanner scanner = new NumberScanner('.');

  Tokens(InputFile input, Lines lines) {
    this.input = input;
    this.lines = lines;
  }

  /** Moves to the first token of the next line that has one, outside comments. */
  boolean nextLine(char commentSign) throws IOException {
    while (lines.next()) {
      at = lines.start;
      if (hasMore(commentSign) && !lines.isFence(at)) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next token, and tells whether there is one before the end or a comment. */
  boolean hasMore(char commentSign) {
    at = lines.skipBlanks(at);
    return at < lines.end && lines.bytes[at] != commentSign;
  }

  /** The next few characters of the line. */
  String glimpse() {
    return new String(lines.bytes, at, Math.min(lines.end - at, 100), StandardCharsets.ISO_8859_1);
  }

  /** Reads digits as a number, which is −1 if there are none and saturates past any int. */
  long digits() {
    byte[] bytes = lines.bytes;
    int i = at;
    long value = 0;
    for (char digit; (digit = (char) (bytes[i] - '0')) < 10; i++) {
      value = Math.min(10 * value + digit, 1L << 40);
    }
    value = i == at ? -1 : value;
    at = i;
    return value;
  }

  /** Reads a finite number, or NaN for a missing one. {@code index} is −1 for a label. */
  double value(long index) {
    int stop = scanner.scan(lines.bytes, at);
    if (!Double.isNaN(scanner.value)
        && (Lines.isBlank(lines.bytes[stop]) || lines.bytes[stop] == '#')) {
      at = stop;
      return scanner.value;
    }
    String word = lines.word(at);
    at = lines.wordEnd(at);
    if (word.equalsIgnoreCase("nan") || word.equals("NA") || word.equals("?")) {
      return Double.NaN;
    }
    // Fortran's exponents and a typeset minus have one meaning; a comma has several.
    double value = word.indexOf(',') < 0 ? Numerals.parse(word, '.') : Double.NaN;
    if (Double.isFinite(value)) {
      return value;
    }
    String problem =
        Phrases.quote(word)
            + " is not a "
            + (Numerals.isInfinite(word) ? "finite " : "")
            + "number.";
    if (index >= 0) {
      throw input.refusal(
          lines.number,
          Long.toString(index),
          (word.isEmpty() ? "the value is absent." : problem) + " Fix it.");
    }
    throw input.refusal(
        lines.number,
        List.of(
            "the label " + problem,
            (word.indexOf(',') >= 0
                ? List.of(
                    " Several labels in a row are not supported; keep one, or pass ",
                    option("response-file"),
                    ".")
                : UNLESS_LIBSVM)));
  }
}
