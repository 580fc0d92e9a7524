package org.lariat.datasets.internal.format;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as spreadsheets show them: 1,234.5, 1 234,5 €, (12), 5-, 7%, −3 and 1.0D+03. */
public final class Numerals {
  private static final int LONGEST = 1100;
  private static final int MOST_GROUPS = 8;

  private Numerals() {}

  /** The finite value of a text under this decimal mark, or NaN. */
  public static double parse(String text, char mark) {
    if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
      return Double.NaN;
    }
    Matcher parts = (mark == ',' ? Grammar.COMMA : Grammar.POINT).matcher(toAscii(text));
    if (!parts.matches()) {
      return Double.NaN;
    }
    StringBuilder number = new StringBuilder();
    parts.group("whole").chars().filter(Character::isDigit).forEach(number::appendCodePoint);
    number.append('.').append(Objects.requireNonNullElse(parts.group("fraction"), ""));
    String signs =
        parts.group("open") + parts.group("sign") + parts.group("inner") + parts.group("after");
    if (number.length() == 1
        || signs.length() > 1
        || parts.group("open").length() != parts.group("close").length()) {
      return Double.NaN;
    }
    String power = parts.group("power");
    int exponent = power == null ? 0 : Integer.parseInt(power);
    number.append('e').append(parts.group("unit").equals("%") ? exponent - 2 : exponent);
    double size = Double.parseDouble(number.toString());
    if (Double.isInfinite(size)) {
      return Double.NaN;
    }
    return signs.isEmpty() || signs.equals("+") ? size : -size;
  }

  /** 1 for TRUE and 0 for FALSE, in any case; otherwise NaN. */
  public static double truth(String text) {
    if (text.equalsIgnoreCase("true")) {
      return 1;
    }
    return text.equalsIgnoreCase("false") ? 0 : Double.NaN;
  }

  public static boolean isInfinite(String text) {
    return Grammar.INFINITE.matcher(text).matches();
  }

  private static String toAscii(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= '！' && c <= '～') {
        chars[i] = (char) (c - '！' + '!');
      } else if (c == '−' || c == '–') {
        chars[i] = '-';
      } else if (c == '’') {
        chars[i] = '\'';
      } else if (Character.isSpaceChar(c)) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  /** Apart, so that a clean file never pays for compiling them. */
  private static final class Grammar {
    static final Pattern POINT = compile('.', ',');
    static final Pattern COMMA = compile(',', '.');

    static final Pattern INFINITE =
        Pattern.compile(
            "[-+]?(?:inf|infinity|∞|1\\.#inf|[\\d.]{1,30}e\\+?\\d{3,})", Pattern.CASE_INSENSITIVE);

    private Grammar() {}

    private static Pattern compile(char mark, char grouping) {
      String thousands =
          "[1-9]\\d{0,2}(?<gap>["
              + grouping
              + " '])\\d{3}(?:\\k<gap>\\d{3}){0,"
              + MOST_GROUPS
              + "}";
      String lakhs = mark == '.' ? "|[1-9]\\d?(?:,\\d\\d){1," + MOST_GROUPS + "},\\d{3}" : "";
      return Pattern.compile(
          "(?:\\p{Sc} *+(?=\\())?(?<open>\\(?)(?<sign>[-+]?)(?:\\p{Sc} *+)?(?<inner>-?)"
              + ("(?<whole>" + thousands + lakhs + "|\\d*+)(?:[" + mark + "](?<fraction>\\d*+))?")
              + "(?:(?:[eE]|[dD](?=[-+]))(?<power>[-+]?\\d{1,4}))?"
              + " ?(?<unit>[%\\p{Sc}]?)(?<after>-?)(?<close>\\)?)");
    }
  }
}
