package org.lariat.datasets.internal.column;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.format.SparseRows;
import org.lariat.datasets.internal.source.InputFile;

/** The rows of a sparse file that stay for training, with the columns that have roles taken out. */
public final class SparseExamples implements Closeable {
  public final SparseRows rows;

  /** The row's response, then the value of each column in {@code roles}, in their order. */
  public final double[] side;

  /** Counts that are complete when the rows run out. */
  public final Map<String, Long> dropping = new LinkedHashMap<>();

  public final Map<String, Long> imputed = new LinkedHashMap<>();
  public final Set<Integer> rolesSeen = new HashSet<>();
  public long total;
  public long dropped;

  private final InputFile input;
  private final int[] columns;
  private final Role[] roles;
  private final @Nullable ResponseFile given;
  private final boolean labelled;

  /** {@code roles} is sorted by index. */
  public SparseExamples(SparseRows rows, Map<Integer, Role> roles, @Nullable ResponseFile given) {
    this.rows = rows;
    this.given = given;
    input = rows.input;
    columns = roles.keySet().stream().mapToInt(Integer::intValue).toArray();
    this.roles = roles.values().toArray(new Role[0]);
    labelled = given == null && !roles.containsValue(Role.RESPONSE);
    side = new double[1 + columns.length];
  }

  public boolean next() throws IOException {
    while (rows.next()) {
      total++;
      if (stays()) {
        return true;
      }
      dropped++;
    }
    return false;
  }

  private boolean stays() {
    Arrays.fill(side, 0);
    boolean stays = true;
    if (given != null || labelled) {
      side[0] = given != null ? given.get(total - 1) : rows.label;
      if (Double.isNaN(side[0])) {
        if (given == null) {
          MissingPolicy.check(input, rows.line, "y");
        }
        dropping.merge(given != null ? given.name : "y", 1L, Long::sum);
        stays = false;
      }
    }
    int kept = 0;
    for (int k = 0; k < rows.count; k++) {
      int index = rows.indices[k];
      double value = rows.values[k];
      int place = columns.length == 0 ? -1 : Arrays.binarySearch(columns, index);
      if (Double.isNaN(value) && (place < 0 || roles[place] != Role.IGNORED)) {
        String name = Integer.toString(index);
        MissingPolicy.check(input, rows.line, name);
        boolean filledIn = place < 0 && MissingPolicy.areImputed(input);
        (filledIn ? imputed : dropping).merge(name, 1L, Long::sum);
        stays &= filledIn;
      }
      if (place < 0) {
        rows.indices[kept] = index;
        rows.values[kept++] = value;
      } else {
        setAside(place, value);
      }
    }
    rows.count = kept;
    return stays;
  }

  private void setAside(int place, double value) {
    rolesSeen.add(columns[place]);
    side[roles[place] == Role.RESPONSE ? 0 : 1 + place] = value;
    if (roles[place] == Role.WEIGHTS && value < 0) {
      throw input.refusal(
          rows.line,
          Integer.toString(columns[place]),
          "the weight " + value + " is negative. Weights must be 0 or more.");
    }
    if (roles[place] == Role.FOLD && !Double.isNaN(value) && value != (int) value) {
      throw input.refusal(
          rows.line,
          Integer.toString(columns[place]),
          "the fold " + value + " is not a whole number.");
    }
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
