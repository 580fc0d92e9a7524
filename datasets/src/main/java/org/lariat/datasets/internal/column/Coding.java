package org.lariat.datasets.internal.column;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lariat.datasets.internal.format.Numerals;

/** How a surveyed column becomes numbers. Its levels are those of the rows that stay. */
final class Coding {
  /** What a column holds. */
  enum Kind {
    NUMBERS,
    TRUTHS,
    LEVELS
  }

  final Column column;
  final Kind kind;

  /** The number of missing cells. */
  final long gaps;

  private final long[] counts;

  private List<String> levels = List.of();
  private double[] valueOfCode = {};

  Coding(Column column, Kind kind) {
    this.column = column;
    this.kind = kind;
    gaps = column.missing + column.vague;
    counts = new long[column.levels.size()];
  }

  /** Counts levels over the rows that are not dropped. */
  void tally(double[] values, BitSet dropped) {
    if (kind == Kind.NUMBERS) {
      return;
    }
    for (int i = dropped.nextClearBit(0); i < values.length; i = dropped.nextClearBit(i + 1)) {
      if (!Double.isNaN(values[i])) {
        counts[(int) values[i]]++;
      }
    }
  }

  /** Fixes the levels: all of them, unless a tally has shown some to be in dropped rows only. */
  void settle(boolean tallied, char mark) {
    if (kind == Kind.NUMBERS) {
      return;
    }
    List<String> words = column.levels;
    valueOfCode = new double[counts.length];
    if (kind == Kind.TRUTHS) {
      Arrays.setAll(valueOfCode, code -> Numerals.truth(words.get(code)));
      return;
    }
    Map<String, Integer> codes = new LinkedHashMap<>();
    for (int code = 0; code < counts.length; code++) {
      if (!tallied || counts[code] > 0) {
        codes.put(words.get(code), code);
      }
    }
    levels = Words.sorted(codes.keySet(), mark);
    for (int rank = 0; rank < levels.size(); rank++) {
      valueOfCode[Objects.requireNonNull(codes.get(levels.get(rank)))] = rank;
    }
  }

  /** Replaces each code by 0 or 1, or by its level's rank. */
  void recode(double[] values) {
    if (kind != Kind.NUMBERS) {
      Arrays.setAll(
          values, i -> Double.isNaN(values[i]) ? Double.NaN : valueOfCode[(int) values[i]]);
    }
  }

  /** In sorted order. */
  List<String> levels() {
    return levels;
  }
}
