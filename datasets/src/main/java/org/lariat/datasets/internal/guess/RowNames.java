package org.lariat.datasets.internal.guess;

import java.util.List;
import java.util.stream.IntStream;
import org.lariat.datasets.internal.format.Numerals;
import org.lariat.datasets.internal.guess.Preview.Row;
import org.lariat.datasets.internal.source.Texts;

/** Recognises the names that R writes before each row, with no name of their own above them. */
final class RowNames {
  private RowNames() {}

  /** Row names are distinct, and are quoted, or else words or whole numbers. */
  static boolean begin(List<Row> body, char delimiter) {
    if (body.size() < 2 || body.stream().map(row -> row.text(0)).distinct().count() < body.size()) {
      return false;
    }
    List<Row> numbered =
        body.stream().filter(row -> !row.quoted() && row.kind(0) == Preview.NUMBER).toList();
    int[] numbers = numbered.stream().mapToInt(row -> Texts.position(row.text(0))).toArray();
    if (IntStream.of(numbers).anyMatch(number -> number < 0)) {
      return false;
    }
    // A decimal comma or a thousands comma without quotes would also give one cell too many.
    return delimiter != ','
        || IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] < numbers[i])
        || IntStream.of(numbers).allMatch(number -> number >= 1 && number <= body.size())
        || numbered.stream().anyMatch(RowNames::isNoSplitNumber);
  }

  /** Whether the preview is a vector from write.table: one name, above row names and values. */
  static boolean beginVector(Preview preview, Clues clues) {
    if (preview.width != 2 || preview.grid.delimiter() == 0) {
      return false;
    }
    Row name = preview.rows.get(0);
    List<Row> body = preview.rows.subList(1, preview.rows.size());
    if (name.count() != 1
        || name.kind(0) != Preview.WORD
        || clues.needed().stream().anyMatch(needed -> Texts.position(needed) > 0)
        || body.stream().anyMatch(row -> row.named() >= 0)
        || !begin(body, preview.grid.delimiter())) {
      return false;
    }
    boolean expected = name.named() == 0 || name.text(0).equals("x") || clues.vector();
    if (body.stream().allMatch(Row::quoted)) {
      return expected || name.quoted();
    }
    return expected
        && IntStream.range(0, body.size())
            .allMatch(i -> Texts.position(body.get(i).text(0)) == i + 1)
        && (preview.grid.delimiter() != ',' || body.stream().anyMatch(RowNames::isNoSplitNumber));
  }

  private static boolean isNoSplitNumber(Row row) {
    String joined = row.text(0) + "," + row.text(1);
    return Double.isNaN(Numerals.parse(joined, ',')) && Double.isNaN(Numerals.parse(joined, '.'));
  }
}
