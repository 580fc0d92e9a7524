package org.lariat.datasets.internal.guess;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.format.DelimitedText;
import org.lariat.datasets.internal.format.Numerals;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Lines;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.ReadOptions;
import org.lariat.datasets.internal.source.ReadRefusal;

/** Chooses the delimiter under which most rows agree in width and most cells are numbers. */
final class DelimiterGuess {
  /** In the order in which ties go: the earlier ones are rarer inside cells. */
  private static final String CANDIDATES = "\t;|, ";

  private DelimiterGuess() {}

  /** The preview under the best delimiter. */
  static Preview preview(InputFile input, Clues clues) throws IOException {
    Set<String> wanted = clues.wanted();
    long first = input.firstLine();
    Character known = input.options.delimiter;
    boolean[] present = new boolean[256];
    try (Lines lines = input.lines(first)) {
      for (int budget = 1 << 14, seen = 0; (budget > 0 || seen < 3) && lines.next(); ) {
        int size = lines.end - lines.start;
        Character declared = lines.number == first && size < 10 ? declared(input, lines) : null;
        if (declared != null) {
          known = known == null ? declared : known;
          first++;
        }
        if (size > 0 && lines.bytes[lines.start] != '#') {
          for (int i = lines.start; i < lines.start + Math.min(size, 1 << 12); i++) {
            present[lines.bytes[i] & 0xff] = true;
          }
          budget -= size;
          seen++;
        }
      }
    }
    if (known != null) {
      return new Preview(input, new DelimitedText(input, known), first, wanted);
    }
    Preview best = null;
    Optional<ReadRefusal> trouble = Optional.empty();
    for (int c = 0; c < CANDIDATES.length(); c++) {
      char candidate = CANDIDATES.charAt(c);
      if (present[candidate]) {
        Preview preview = new Preview(input, new DelimitedText(input, candidate), first, wanted);
        trouble = trouble.isPresent() ? trouble : preview.trouble;
        if (splits(preview, clues) && (best == null || score(preview) > score(best))) {
          best = preview;
        }
      }
    }
    if (best == null && trouble.isPresent()) {
      throw trouble.get();
    }
    // One column. A comma in it is then a decimal mark, if a semicolon is no delimiter either.
    return best != null ? best : new Preview(input, new DelimitedText(input, ';'), first, wanted);
  }

  /** The delimiter in a line such as {@code sep=;}, which Excel reads. */
  private static @Nullable Character declared(InputFile input, Lines lines) {
    String line =
        new String(lines.bytes, lines.start, lines.end - lines.start, StandardCharsets.ISO_8859_1)
            .replace("\"", "");
    if (line.length() < 5 || !line.regionMatches(true, 0, "sep=", 0, 4)) {
      return null;
    }
    char delimiter = line.charAt(4);
    if (!ReadOptions.canDelimit(delimiter)) {
      throw input.refusal(
          lines.number, Phrases.quote(line) + " names a delimiter that cannot be used.");
    }
    return delimiter;
  }

  /** Whether there are columns, as opposed to one named column of values like 1,5 or New York. */
  private static boolean splits(Preview preview, Clues clues) {
    if (preview.width < 2) {
      return false;
    }
    Preview.Row first = preview.rows.get(0);
    if (first.count() > 1 || RowNames.beginVector(preview, clues)) {
      return true;
    }
    if (first.named() == 0) {
      return preview.rows.stream().filter(row -> row.named() >= 0).count() > 1;
    }
    return !clues.vector()
        || preview.grid.delimiter() != ','
        || preview.rows.stream().skip(1).anyMatch(row -> !isOneNumber(row));
  }

  private static boolean isOneNumber(Preview.Row row) {
    return row.count(Preview.MISSING) == row.count()
        || Double.isFinite(Numerals.parse(String.join(",", row.leading()), ','));
  }

  /** The rows of the usual width, plus less than one for the share of cells that are numbers. */
  private static double score(Preview preview) {
    int agreeing = 0;
    for (Preview.Row row : preview.rows) {
      agreeing += row.count() == preview.width ? 1 : 0;
    }
    // R writes no name above its quoted row names.
    int names = preview.rows.get(0).count();
    agreeing +=
        names > 1
                && names == preview.width - 1
                && preview.body.stream().allMatch(Preview.Row::quoted)
            ? 1
            : 0;
    double numbers = 0;
    double words = 0;
    for (Preview.Row row : preview.body) {
      numbers += row.count(Preview.NUMBER);
      words += row.count(Preview.WORD);
    }
    double share = numbers / Math.max(1, numbers + words);
    // Spaces also cut numbers out of words such as "Group 1", which is no merit.
    return agreeing + 0.9 * (preview.grid.delimiter() == ' ' && words > 0 ? share / 1000 : share);
  }
}
