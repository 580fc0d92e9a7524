package org.lariat.datasets.internal.source;

import java.text.Normalizer;
import java.util.Locale;

/** The forms in which names and cells are compared. */
public final class Texts {
  private Texts() {}

  /** Through upper case, so that größe and GRÖSSE meet. */
  public static String fold(String name) {
    // A wide table has thousands of names, and this loop is compiled far sooner than Unicode's
    // rules.
    char[] letters = name.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] > 0x7f) {
        return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
      }
      if (letters[i] >= 'A' && letters[i] <= 'Z') {
        letters[i] = (char) (letters[i] + 'a' - 'A');
      }
    }
    return new String(letters);
  }

  /** The value of a name that is a whole number up to 2³¹ − 1, or else −1. */
  public static int position(String name) {
    long value = name.isEmpty() || name.length() > 10 ? -1 : 0;
    for (int i = 0; i < name.length() && value >= 0; i++) {
      char c = name.charAt(i);
      value = c >= '0' && c <= '9' ? 10 * value + (c - '0') : -1;
    }
    return value > Integer.MAX_VALUE ? -1 : (int) value;
  }

  /** Composes accents, and strips spaces of every kind and stray byte-order marks. */
  public static String tidy(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return Normalizer.normalize(text.substring(from, to), Normalizer.Form.NFC);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b;
  }
}
