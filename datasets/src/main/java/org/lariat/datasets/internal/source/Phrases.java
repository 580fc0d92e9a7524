package org.lariat.datasets.internal.source;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lariat.api.Mention;

/** Puts a file's own text into messages: short, on one line, and harmless to a terminal. */
public final class Phrases {
  private static final int LONGEST = 60;

  /** The most names in a list. */
  public static final int LISTED = 30;

  private Phrases() {}

  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > LONGEST;
    return '"'
        + printable(cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "..." : text)
        + '"';
  }

  /** The text as it would be typed after a flag. */
  private static String argument(String text) {
    boolean bare =
        !text.isEmpty()
            && text.length() <= LONGEST
            && text.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_.-".indexOf(c) >= 0);
    return bare ? text : quote(text);
  }

  /** As in: column "price". */
  public static Mention column(String name) {
    return new Mention(Mention.Subject.COLUMN, name, "column " + quote(name));
  }

  /** An option that takes a list, as it would be typed with one item. */
  public static List<Object> given(String option, String item) {
    return List.of(
        Mention.option(option), " ", item.contains(",") ? "'" + quote(item) + "'" : argument(item));
  }

  /** The same with several items. The option is repeated if any of them needs quotes. */
  public static List<Object> given(String option, List<String> items) {
    return items.stream().allMatch(item -> argument(item).equals(item))
        ? List.of(Mention.option(option), " ", String.join(",", items))
        : items.stream()
            .flatMap(item -> Stream.<Object>of(" ", given(option, item)))
            .skip(1)
            .toList();
  }

  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int type = Character.getType(c);
      if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.LINE_SEPARATOR) {
        shown.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  public static String list(List<String> names) {
    String first =
        names.stream().limit(LISTED).map(Phrases::quote).collect(Collectors.joining(", "));
    return names.size() > LISTED ? first + " and " + (names.size() - LISTED) + " more" : first;
  }

  /** As in "there is 1 row" and "there are 2 rows". */
  public static String thereAre(long number, String noun) {
    return "there " + (number == 1 ? "is " : "are ") + count(number, noun);
  }

  /** As in "1 row" and "2 rows". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
