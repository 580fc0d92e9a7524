package org.lariat.internal.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Numbers and columns as a note shows them. */
final class Wording {
  private static final int COLUMNS_SHOWN = 10;
  private static final MathContext DIGITS = new MathContext(4);
  private static final double LARGEST_PLAIN = 1e12;

  private Wording() {}

  static String of(double value) {
    if (!Double.isFinite(value)) {
      return "infinity";
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return value >= 1 && value < LARGEST_PLAIN ? rounded.toPlainString() : rounded.toString();
  }

  static String of(int[] columns, List<String> names) {
    int hidden = columns.length - COLUMNS_SHOWN;
    return Arrays.stream(columns)
        .limit(COLUMNS_SHOWN)
        .mapToObj(j -> '"' + names.get(j) + '"')
        .collect(Collectors.joining(", ", "", hidden > 0 ? " and " + hidden + " more" : ""));
  }
}
