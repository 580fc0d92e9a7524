package org.lariat.datasets.internal.format;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.lariat.datasets.internal.source.ReadOptions;
import org.lariat.datasets.internal.source.Texts;

/** The spellings of a missing value. An empty cell is always one. */
public final class MissingValues {
  private static final Set<String> USUAL =
      Set.of(
          "NA", "N/A", "n/a", "NaN", "nan", "-nan", "NaT", "NULL", "null", "<NA>", "\\N", "?",
          "#N/A", "#NA", "#NV", "#DIV/0!", "#VALUE!", "#NUM!", "#NULL!", "#REF!", "#NAME?");

  /** Words that could be a category, as None and Na can, in lower case. */
  private static final Set<String> AMONG_NUMBERS =
      Set.of(
          "na", "n/a", "n.a.", "nan", "null", "none", "nil", "missing", ".", "..", "-", "--", "–",
          "—");

  private final Set<String> everywhere;
  private final Set<String> amongNumbers;
  private final Set<Double> codes = new HashSet<>();

  public MissingValues(ReadOptions options) {
    List<String> given =
        options.missingValues != null ? options.missingValues : options.trainedMissingValues;
    amongNumbers = given == null ? AMONG_NUMBERS : Set.of();
    everywhere =
        given == null ? USUAL : given.stream().map(Texts::tidy).collect(Collectors.toSet());
    if (given != null) {
      everywhere.stream()
          .map(text -> Numerals.parse(text, '.'))
          .filter(Double::isFinite)
          .forEach(codes::add);
    }
  }

  public boolean isMissing(String text) {
    return text.isEmpty() || everywhere.contains(text);
  }

  /** Whether a word means "missing" in a column of numbers, though not in one of words. */
  public boolean isMissingAmongNumbers(String text) {
    return amongNumbers.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether some number, such as −999, stands for a missing value. */
  public boolean hasCodes() {
    return !codes.isEmpty();
  }

  public boolean isCode(double number) {
    return hasCodes() && codes.contains(number);
  }
}
