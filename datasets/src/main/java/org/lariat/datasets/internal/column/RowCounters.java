package org.lariat.datasets.internal.column;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds columns that number the rows, from any start, in any order, and with rows taken out.
 *
 * <p>Among m measurements spread over s whole numbers, about m²/2s pairs or more are equal. A
 * column that has no tie where several are due, and that steps by 1, was handed out rather than
 * measured. The scan works on finished blocks, and leaves an ordinary column after a few rows.
 */
final class RowCounters {
  /** The values that are held for the test of ties: over all columns, and for each. */
  private static final int HELD_CELLS = 1 << 20;

  private static final int HELD_ROWS = 20_000;

  /** The ties that must be due. A sorted column is rare, so it needs fewer. */
  private static final int TIES_IF_SORTED = 5;

  private static final int TIES_IF_SHUFFLED = 10;

  /** A counter has kept at least one row in this many. */
  private static final int SPARSEST = 10;

  /** A run that starts in the 1800s or 1900s, and ends by the last of these, is taken for years. */
  private static final int FIRST_YEAR = 1800;

  private static final int LAST_START = 1999;
  private static final int LAST_YEAR = 2050;

  private final @Nullable WholeColumn[] candidates;
  private final int held;

  RowCounters(List<Column> columns) {
    held = Math.min(HELD_ROWS, HELD_CELLS / Math.max(1, columns.size()));
    candidates = new WholeColumn[columns.size()];
    for (int j = 0; j < candidates.length && held >= 2 * TIES_IF_SORTED; j++) {
      candidates[j] = columns.get(j).mayBeLeftOut() ? new WholeColumn() : null;
    }
  }

  /** Takes the next rows. */
  void scan(Block block) {
    for (int j = 0; j < candidates.length; j++) {
      WholeColumn candidate = candidates[j];
      if (candidate != null && !candidate.survives(block.columns[j])) {
        candidates[j] = null;
      }
    }
  }

  /** Whether the column at this place, if it holds numbers, is a counter. */
  boolean includes(int column) {
    WholeColumn candidate = candidates[column];
    return candidate != null && candidate.isCounter();
  }

  /** A column of whole numbers that may all be different. */
  private final class WholeColumn {
    private double[] first = {};
    private long count;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    /** Whether each value has been above, or below, all before it. */
    private boolean sorted = true;

    boolean survives(double[] values) {
      for (double value : values) {
        if (Double.isNaN(value)) {
          continue;
        }
        sorted &= value < least || value > most;
        least = value < least ? value : least;
        most = value > most ? value : most;
        if (value != (double) (long) value || (double) count > most - least) {
          return false;
        }
        if (count < held) {
          if (count == first.length) {
            first = Arrays.copyOf(first, Math.min(held, 2 * first.length + 8));
          }
          first[(int) count] = value;
        }
        count++;
      }
      return true;
    }

    boolean isCounter() {
      boolean years = least >= FIRST_YEAR && least <= LAST_START && most <= LAST_YEAR;
      if (count == 0 || years || most - least >= (double) SPARSEST * (double) count) {
        return false;
      }
      int size = (int) Math.min(count, held);
      // Wide tables of counts have thousands of candidates, and most need no sorting to be ruled
      // out.
      if (size == count && !isEvidence(size, most - least)) {
        return false;
      }
      Arrays.sort(first, 0, size);
      double leastStep = Double.POSITIVE_INFINITY;
      for (int i = 1; i < size; i++) {
        leastStep = Math.min(leastStep, first[i] - first[i - 1]);
      }
      return leastStep == 1 && isEvidence(size, first[size - 1] - first[0]);
    }

    /** Whether so many values in such a range would be unlikely to differ by chance. */
    private boolean isEvidence(int size, double range) {
      double tiesDue = (double) size * size / (2 * (range + 1));
      return tiesDue >= (sorted ? TIES_IF_SORTED : TIES_IF_SHUFFLED);
    }
  }
}
