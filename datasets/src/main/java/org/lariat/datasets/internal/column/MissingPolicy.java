package org.lariat.datasets.internal.column;

import static org.lariat.api.Mention.option;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.ReadOptions.Missing;

/** What is said and refused about missing values in training data, in any format. */
public final class MissingPolicy {
  private MissingPolicy() {}

  static boolean areImputed(InputFile input) {
    return input.options.missing == Missing.MEAN;
  }

  public static void check(InputFile input, long line, String column) {
    if (input.options.missing == Missing.ERROR) {
      throw input.refusal(
          line,
          column,
          List.of(
              "the value is missing. Fill it in, or pass ",
              option("missing"),
              " drop or ",
              option("missing"),
              " mean."));
    }
  }

  /** {@code byColumn} counts the missing cells that made rows drop. */
  public static void reportDropped(
      InputFile input, long rows, long dropped, Map<String, Long> byColumn) {
    if (dropped == 0) {
      return;
    }
    String share = dropped + " of " + Phrases.count(rows, "row");
    String where = "(" + mostOf(byColumn) + ")";
    if (dropped == rows && areImputed(input)) {
      throw input.refusal(
          "no row is left, because each lacks a value that a mean cannot replace " + where + ".");
    }
    if (dropped == rows || (input.options.missing == null && dropped > rows - dropped)) {
      throw input.refusal(
          share + " have missing values " + where + ". Pass ",
          option("missing"),
          " mean to fill them in, or ",
          option("ignore"),
          " such columns",
          (dropped == rows ? "." : List.of(", or ", option("missing"), " drop to lose the rows.")));
    }
    input.note("dropped " + share + " for missing values " + where + ".");
  }

  public static void reportImputed(InputFile input, Map<String, Long> byColumn) {
    if (!byColumn.isEmpty()) {
      long total = byColumn.values().stream().mapToLong(Long::longValue).sum();
      input.note(
          "filled in "
              + Phrases.count(total, "missing value")
              + " with the training mean ("
              + mostOf(byColumn)
              + ").");
    }
  }

  public static void reportIncomplete(InputFile input, long rows, Map<String, Long> byColumn) {
    if (rows > 0) {
      input.note(
          "no prediction for "
              + Phrases.count(rows, "row")
              + " with missing values ("
              + mostOf(byColumn)
              + "). A model fitted with ",
          option("missing"),
          " mean fills in features.");
    }
  }

  private static String mostOf(Map<String, Long> byColumn) {
    String first =
        byColumn.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(5)
            .map(entry -> entry.getValue() + " in " + Phrases.quote(entry.getKey()))
            .collect(Collectors.joining(", "));
    return byColumn.size() > 5
        ? first + " and some in " + Phrases.count(byColumn.size() - 5L, "other column")
        : first;
  }
}
