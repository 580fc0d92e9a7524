package org.lariat.datasets.internal.guess;

import java.io.IOException;
import java.util.Set;
import org.lariat.datasets.internal.format.Numerals;
import org.lariat.datasets.internal.format.Rows;
import org.lariat.datasets.internal.source.Texts;

/**
 * Recognises a row that sums those above it, and has at most a few footers below it. Its label
 * alone would not do, since Total can be a level, so a table with such a label takes one more pass
 * to add its columns up.
 */
final class Totals {
  private static final Set<String> LABELS =
      Set.of(
          "total",
          "totals",
          "grand total",
          "totale",
          "totaal",
          "sum",
          "summe",
          "suma",
          "somme",
          "gesamt",
          "all");

  /** The letters that each of a label's first places can hold, as bits. */
  private static final int[] LETTERS = new int[3];

  static {
    for (String label : LABELS) {
      for (int i = 0; i < LETTERS.length; i++) {
        LETTERS[i] |= 1 << label.charAt(i);
      }
    }
  }

  /** The label stands in one of the first few cells. */
  private static final int LABEL_CELLS = 3;

  /** The share by which a sum may be off, as values are rounded after they were added. */
  private static final double SHOWN_ROUNDING = 5e-3;

  /** The share of the sum of sizes that adding may lose. */
  private static final double ADDING_ERROR = 1e-9;

  /** A sum of fewer rows says little. */
  private static final int FEWEST_ROWS = 2;

  /** The labels of other summaries that may follow the totals. */
  private static final Set<String> SUMMARIES =
      Set.of("mean", "average", "avg", "median", "min", "max", "sd", "std", "count", "n");

  private static final int MOST_FOOTERS = 8;

  private Totals() {}

  static boolean isLabelled(Rows rows) {
    for (int k = 0; k < Math.min(rows.count, LABEL_CELLS) && Double.isNaN(rows.numbers[k]); k++) {
      if (rows.charAt(k, 0) != 0) {
        return beginsLikeLabel(rows, k)
            && LABELS.contains(Texts.fold(rows.text(k).replace(":", "")));
      }
    }
    return false;
  }

  /** Spares most rows a string. A shift takes five bits, in which the two cases agree. */
  private static boolean beginsLikeLabel(Rows rows, int cell) {
    for (int i = 0; i < LETTERS.length; i++) {
      if ((LETTERS[i] & (1 << rows.charAt(cell, i))) == 0) {
        return false;
      }
    }
    return true;
  }

  /** The line of the row that has the label, and of whose numbers at least half are sums; or 0. */
  static long find(RawTable.Body body, int width) throws IOException {
    double[] sums = new double[width];
    double[] sizes = new double[width];
    long found = 0;
    int footers = 0;
    boolean labelledAbove = false;
    for (long above = 0; body.next(); above++) {
      Rows rows = body.rows;
      int agreeing = 0;
      int differing = 0;
      for (int k = 0; k < width; k++) {
        double value =
            Double.isNaN(rows.numbers[k])
                ? Numerals.parse(rows.text(k), rows.mark)
                : rows.numbers[k];
        if (!Double.isNaN(value)) {
          boolean agrees =
              Math.abs(value - sums[k])
                  <= SHOWN_ROUNDING * Math.abs(sums[k]) + ADDING_ERROR * sizes[k];
          agreeing += agrees && sizes[k] > 0 ? 1 : 0;
          differing += agrees ? 0 : 1;
          sums[k] += value;
          sizes[k] += Math.abs(value);
        }
      }
      // A label that comes again is likelier a level, so a tie does not count for it.
      boolean summed =
          above >= FEWEST_ROWS && agreeing > 0 && agreeing >= differing + (labelledAbove ? 1 : 0);
      boolean labelled = isLabelled(rows);
      if (summed && labelled) {
        found = rows.line;
        footers = 0;
      } else if (found > 0 && (++footers > MOST_FOOTERS || !isFooter(rows))) {
        found = 0;
      }
      labelledAbove |= labelled;
    }
    return found;
  }

  /** Another summary, or a remark in a cell of its own. */
  private static boolean isFooter(Rows rows) {
    int first = 0;
    while (first < rows.count - 1 && rows.isEmpty(first)) {
      first++;
    }
    return SUMMARIES.contains(Texts.fold(rows.text(first).replace(":", "")))
        || (Double.isNaN(rows.numbers[first]) && rows.isEmptyFrom(first + 1));
  }
}
