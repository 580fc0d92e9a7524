package org.lariat.datasets.internal.column;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lariat.datasets.internal.guess.Units;
import org.lariat.datasets.internal.source.Texts;

/** Tells measurements with a unit or some other blemish, like 12.5 kg, from codes, like 1.5Fin. */
final class Quantities {
  private static final int LONGEST = 60;
  private static final int MOST_UNITS = 3;

  /** Codes seldom run to this many different numbers. */
  private static final int MANY = 10;

  /** With fewer different numbers, 1 Story, 1.5 Story and 2 Story are likelier than 2.5 kN. */
  private static final int SEVERAL = 5;

  private static final Pattern QUANTITY =
      Pattern.compile(
          "(?:[A-Z]{3} |[A-Z]{0,2}\\p{Sc} ?|['~<>≈≤≥]=? ?)?[-+−]?(?<number>\\d+(?:[.,' ]\\d{3}){0,6}(?:[.,]\\d+)?)"
              + "(?<unit>\\h?[^\\d\\s]{0,12}|\\h\\D{1,10}\\d)");

  /** Common units and multipliers, a ratio of them, or signs without a letter. */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?:(?:" + Units.COMMON + "|[bx]|bn)" + "(?:[23²³]?/|[23²³]?\\.?$))+|\\P{L}*");

  private Quantities() {}

  /**
   * Whether most levels are numbers with a unit. A suffix that is neither a common unit nor set off
   * by a space counts as one only if the numbers before it vary as measurements do.
   *
   * @param values the number of cells that the levels were drawn from
   */
  static boolean areMostOf(List<String> levels, long values) {
    Set<String> units = new HashSet<>();
    Set<String> numbers = new HashSet<>();
    int matches = 0;
    boolean fractions = false;
    boolean spaced = true;
    for (String level : levels) {
      Matcher parts = QUANTITY.matcher(level);
      if (level.length() < LONGEST && parts.matches()) {
        matches++;
        units.add(Texts.tidy(parts.group("unit")));
        numbers.add(parts.group("number"));
        spaced &=
            !parts.group("unit").isEmpty() && Character.isSpaceChar(parts.group("unit").charAt(0));
        fractions |= Texts.position(parts.group("number")) < 0;
      }
    }
    if (2 * matches <= levels.size() || units.size() > MOST_UNITS) {
      return false;
    }
    boolean seldomRepeat = 2L * levels.size() > values;
    if ((spaced && numbers.size() >= SEVERAL)
        || units.stream().allMatch(unit -> UNIT.matcher(Texts.fold(unit)).matches())) {
      return fractions || matches >= MANY || (matches >= 4 && seldomRepeat);
    }
    return numbers.size() >= MANY
        ? fractions || units.size() == 1
        : fractions && units.size() == 1 && seldomRepeat && matches == levels.size();
  }
}
