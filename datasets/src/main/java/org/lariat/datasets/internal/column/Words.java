package org.lariat.datasets.internal.column;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lariat.datasets.internal.format.Numerals;
import org.lariat.datasets.internal.source.Texts;

/** What a column's name and the look of its words say about it. */
final class Words {
  private Words() {}

  /** A cell as a level. Programs write the code 2 as 2.0 once its column has a gap. */
  static String level(String text) {
    int end = text.length() - (text.endsWith("00") ? 3 : 2);
    boolean zeros =
        end > 0 && text.endsWith("0") && (text.charAt(end) == '.' || text.charAt(end) == ',');
    return zeros && Texts.position(text.substring(text.charAt(0) == '-' ? 1 : 0, end)) >= 0
        ? text.substring(0, end)
        : text;
  }

  /** Sorts by value if all are numbers, and otherwise by UTF-16 code, whatever the locale. */
  static List<String> sorted(Collection<String> levels, char mark) {
    Map<String, Double> values = new HashMap<>();
    for (String level : levels) {
      double value = Numerals.parse(level, mark);
      if (Double.isNaN(value)) {
        return levels.stream().sorted().toList();
      }
      values.put(level, value);
    }
    return levels.stream().sorted().sorted(Comparator.comparing(values::get)).toList();
  }

  static boolean namesAnIdentifier(String name) {
    String folded = Texts.fold(name);
    return switch (folded) {
      case "#",
          "no",
          "no.",
          "nr",
          "nr.",
          "index",
          "idx",
          "row",
          "obs",
          "key",
          "uid",
          "uuid",
          "...1",
          "row.names",
          "rownames",
          "rowname",
          "row_names",
          "rowid",
          "unnamed: 0" ->
          true;
      default -> endsWithWord(name, folded, "id") || folded.startsWith("id_");
    };
  }

  static boolean namesADate(String name) {
    String folded = Texts.fold(name);
    return endsWithWord(name, folded, "date")
        || endsWithWord(name, folded, "datetime")
        || endsWithWord(name, folded, "timestamp")
        || folded.equals("datum");
  }

  /** Whether the name could be that of a date, but also of a duration. */
  static boolean namesAMoment(String name) {
    String folded = Texts.fold(name);
    return endsWithWord(name, folded, "time")
        || endsWithWord(name, folded, "day")
        || folded.equals("when");
  }

  /** Whether a column may well count up by one, as the time of a series does. */
  static boolean namesATime(String name) {
    String folded = Texts.fold(name);
    return namesADate(name)
        || Stream.of(
                "t", "time", "trend", "period", "age", "year", "yr", "quarter", "month", "week",
                "day", "hour", "minute", "second")
            .anyMatch(
                word ->
                    endsWithWord(name, folded, word)
                        || (word.length() > 1 && endsWithWord(name, folded, word + "s")));
  }

  /** As in id, user_id and UserId, but not humid. */
  private static boolean endsWithWord(String name, String folded, String word) {
    if (!folded.endsWith(word)) {
      return false;
    }
    int at = name.length() - word.length();
    return at <= 0
        || !Character.isLetter(name.charAt(at - 1))
        || (Character.isLowerCase(name.charAt(at - 1)) && Character.isUpperCase(name.charAt(at)));
  }

  static boolean areDates(List<String> levels) {
    List<String> first = levels.subList(0, Math.min(levels.size(), 200));
    long dates =
        first.stream()
            .filter(level -> level.length() < 60 && Shapes.DATE.matcher(level).matches())
            .count();
    return 2 * dates > first.size();
  }

  /** Apart, so that a table of numbers never pays for compiling them. */
  private static final class Shapes {
    private static final String MONTH =
        "(?:jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\\p{L}*\\.?";
    private static final String TIME =
        "\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[ap]m)? ?(?:[a-z]{1,4}|[-+]\\d\\d:?\\d{0,2})?";
    private static final String DAY =
        String.join(
            "|",
            "\\d{4}[-/.]\\d{1,2}[-/.]\\d{1,2}",
            "\\d{1,2}[-/.] ?\\d{1,2}[-/.] ?(?:\\d\\d){1,2}",
            "(?:19|20)\\d\\d[-/](?:0[1-9]|1[0-2])",
            "\\d{1,2}/(?:19|20)\\d\\d",
            "\\d{4}[年년] ?\\d{1,2}[月월] ?\\d{1,2}[日일]",
            "\\d{8}T\\d{6}Z?",
            "\\d{1,2}\\.?[- ]?" + MONTH + "[-, ]*(?:\\d\\d){1,2}",
            MONTH + " \\d{1,2}(?:st|nd|rd|th)?,? \\d{4}");

    static final Pattern DATE =
        Pattern.compile(
            "(?:\\p{L}{2,9},? )?(?:" + DAY + ")(?:(?:T|,? +)" + TIME + ")?|" + TIME,
            Pattern.CASE_INSENSITIVE);

    private Shapes() {}
  }
}
