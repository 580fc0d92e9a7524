package org.lariat.datasets.internal.guess;

import static org.lariat.api.Mention.option;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.format.NumberScanner;
import org.lariat.datasets.internal.format.Numerals;
import org.lariat.datasets.internal.format.Rows;
import org.lariat.datasets.internal.source.Phrases;

/**
 * Chooses between a decimal point and a decimal comma. A cell such as 0.25 or 1,5 is a number under
 * one mark only, and votes for it; 1.234 and 1,234 are numbers under both, and do not.
 */
final class DecimalGuess {
  private static final int ENOUGH_VOTES = 100;
  private static final int ENOUGH_CELLS = 5_000;

  private record Example(long line, String column, String text) {}

  private final RawTable table;
  private int forPoint;
  private int forComma;
  private @Nullable Example eitherWithPoint;
  private @Nullable Example eitherWithComma;

  private DecimalGuess(RawTable table) {
    this.table = table;
  }

  static char of(RawTable table, int[] numeric, int read) throws IOException {
    DecimalGuess guess = new DecimalGuess(table);
    boolean searched = false;
    try (RawTable.Body body = table.open(NumberScanner.NO_MARK)) {
      for (long cells = 0; !guess.hasSeenEnough(cells) && body.next(); cells += read) {
        // A file of whole numbers would otherwise be parsed twice.
        if (!searched && cells >= ENOUGH_CELLS) {
          searched = true;
          if (!table.grid.mayHoldMarks(body.rows.line)) {
            break;
          }
        }
        for (int cell : numeric) {
          if (guess.forPoint + guess.forComma < 10 * ENOUGH_VOTES
              && Double.isNaN(body.rows.numbers[cell])) {
            guess.count(body.rows, cell);
          }
        }
      }
    }
    return guess.verdict();
  }

  private void count(Rows rows, int cell) {
    String text = rows.text(cell);
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return;
    }
    boolean point = Double.isFinite(Numerals.parse(text, '.'));
    boolean comma = Double.isFinite(Numerals.parse(text, ','));
    if (point != comma) {
      forPoint += point ? 1 : 0;
      forComma += comma ? 1 : 0;
    } else if (point && text.indexOf(',') >= 0 && eitherWithComma == null) {
      eitherWithComma = new Example(rows.line, table.names.all.get(cell), text);
    } else if (point && text.indexOf('.') >= 0 && eitherWithPoint == null) {
      eitherWithPoint = new Example(rows.line, table.names.all.get(cell), text);
    }
  }

  /** Where decimal commas are common, the search goes on to the first vote or the file's end. */
  private boolean hasSeenEnough(long cells) {
    int votes = forPoint + forComma;
    char delimiter = table.grid.delimiter();
    boolean pointByDefault =
        delimiter == ',' || delimiter == 0 || (delimiter != ';' && eitherWithPoint != null);
    return votes >= ENOUGH_VOTES
        || (cells >= ENOUGH_CELLS && (votes > 0 || (pointByDefault && eitherWithComma == null)));
  }

  private char verdict() {
    if (forPoint + forComma > 0) {
      return forComma > forPoint ? ',' : '.';
    }
    char delimiter = table.grid.delimiter();
    Example example = eitherWithComma != null ? eitherWithComma : eitherWithPoint;
    if (example == null || (eitherWithComma == null && (delimiter == ',' || delimiter == ' '))) {
      return '.';
    }
    boolean oneColumn = table.names.all.size() == 1;
    if (delimiter == ',' || (eitherWithComma == null && (delimiter != ';' || oneColumn))) {
      table.input.note(
          "read "
              + Phrases.quote(example.text())
              + " in column "
              + Phrases.quote(example.column())
              + " as "
              + example.text().replace(",", "")
              + ". If the decimal mark is a comma, pass ",
          option("decimal"),
          " comma.");
      return '.';
    }
    throw table.input.refusal(
        example.line(),
        example.column(),
        List.of(
            Phrases.quote(example.text())
                + " has a decimal mark or a thousands separator, and no other cell tells which."
                + " Name the decimal mark: ",
            option("decimal"),
            " point or ",
            option("decimal"),
            " comma."));
  }
}
