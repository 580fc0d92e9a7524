package org.lariat.internal.rows;

import java.util.Arrays;
import java.util.stream.Stream;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.family.SummedLoss;

/** The families that can be fitted through {@link Passes}, by name. */
public final class SummedFamilies {
  private SummedFamilies() {}

  /** Their names. */
  public static String[] names() {
    return all().map(Family::name).toArray(String[]::new);
  }

  /** Whether the one of this name predicts classes. */
  public static boolean hasClasses(String name) {
    return all().anyMatch(family -> family.name().equals(name) && family.classes() > 0);
  }

  private static Stream<Family> all() {
    return Arrays.stream(SummedLoss.values()).map(SummedLoss::family);
  }
}
