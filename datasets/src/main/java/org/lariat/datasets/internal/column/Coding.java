package org.lariat.datasets.internal.column;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lariat.datasets.internal.format.Numerals;

/** How a surveyed column becomes numbers. Its levels and mean are those of the rows that stay. */
public final class Coding {
  /** What a column holds. */
  public enum Kind {
    NUMBERS,
    TRUTHS,
    LEVELS
  }

  public final Column column;
  public final Kind kind;

  /** The number of missing cells. */
  public final long gaps;

  private final long[] counts;
  private long present;
  private double mean;
  private List<String> levels = List.of();
  private double[] valueOfCode = {};
  private double[] shares = {};

  Coding(Column column, Kind kind) {
    this.column = column;
    this.kind = kind;
    gaps = column.missing + column.vague;
    counts = new long[column.levels.size()];
  }

  /** Counts levels, and averages numbers if asked to, over the rows that are not dropped. */
  public void tally(double[] values, BitSet dropped, boolean average) {
    if (kind == Kind.NUMBERS && !average) {
      return;
    }
    for (int i = dropped.nextClearBit(0); i < values.length; i = dropped.nextClearBit(i + 1)) {
      if (!Double.isNaN(values[i])) {
        present++;
        if (kind == Kind.NUMBERS) {
          // This form cannot overflow, and keeps a constant column exactly constant.
          mean += values[i] / (double) present - mean / (double) present;
        } else {
          counts[(int) values[i]]++;
        }
      }
    }
  }

  /** Fixes the levels: all of them, unless a tally has shown some to be in dropped rows only. */
  public void settle(boolean tallied, char mark) {
    if (kind == Kind.NUMBERS) {
      return;
    }
    List<String> words = column.levels;
    valueOfCode = new double[counts.length];
    if (kind == Kind.TRUTHS) {
      for (int code = 0; code < counts.length; code++) {
        valueOfCode[code] = Numerals.truth(words.get(code));
        mean += valueOfCode[code] * (double) counts[code] / (double) Math.max(1, present);
      }
      return;
    }
    Map<String, Integer> codes = new LinkedHashMap<>();
    for (int code = 0; code < counts.length; code++) {
      if (!tallied || counts[code] > 0) {
        codes.put(words.get(code), code);
      }
    }
    levels = Words.sorted(codes.keySet(), mark);
    shares = new double[levels.size()];
    for (int rank = 0; rank < shares.length; rank++) {
      int code = Objects.requireNonNull(codes.get(levels.get(rank)));
      valueOfCode[code] = rank;
      shares[rank] = (double) counts[code] / (double) Math.max(1, present);
    }
  }

  /** Replaces each code by 0 or 1, or by its level's rank. */
  public void recode(double[] values) {
    if (kind != Kind.NUMBERS) {
      Arrays.setAll(
          values, i -> Double.isNaN(values[i]) ? Double.NaN : valueOfCode[(int) values[i]]);
    }
  }

  /** In sorted order. */
  public List<String> levels() {
    return levels;
  }

  public double mean() {
    return mean;
  }

  /** The mean of a level's indicator. */
  public double share(int rank) {
    return shares[rank];
  }
}
