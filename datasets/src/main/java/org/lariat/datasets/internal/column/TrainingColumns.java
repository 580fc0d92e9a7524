package org.lariat.datasets.internal.column;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Mention;
import org.lariat.datasets.internal.guess.RawTable;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.LevelCoding;

/**
 * A table's columns for training, without the rows that are dropped. The whole read and the batches
 * take the same steps on the same blocks of values: the one keeps its only block, and the other
 * reads its blocks again.
 */
public final class TrainingColumns {
  /**
   * Consecutive rows.
   *
   * @param features a number or a level's rank, or else NaN, for each term of the coding
   * @param gappy the terms that lack a value anywhere in the file
   * @param others the response, and any weights, offset and folds
   */
  public record Slice(int rows, double[][] features, BitSet gappy, Map<Role, double[]> others) {}

  public final LevelCoding levelCoding;
  public final Schema schema;

  private final RawTable table;
  private final InputFile input;
  private final @Nullable ResponseFile given;
  private final Survey survey;
  private final List<Coding> codings;
  private final double[][] stored;

  private long droppedRows;

  /** Only with {@code store} is there a {@link #whole}. */
  public TrainingColumns(RawTable table, @Nullable ResponseFile given, boolean store)
      throws IOException {
    this.table = table;
    this.given = given;
    input = table.input;
    survey = new Survey(table, ColumnChoice.forTraining(table, given), store);
    codings = survey.codings;
    stored = survey.takeValues();
    if (given != null) {
      given.checkRows(input, survey.rows);
    }
    settleGaps(store);
    List<String> names = new ArrayList<>();
    Map<String, List<String>> levels = new LinkedHashMap<>();
    for (Coding coding : codings) {
      if (coding.column.role == Role.FEATURE) {
        names.add(coding.column.name);
        if (coding.kind == Coding.Kind.LEVELS) {
          levels.put(coding.column.name, coding.levels());
        }
      }
    }
    levelCoding = LevelCoding.learn(names, levels);
    if (levelCoding.features().isEmpty()) {
      throw input.refusal(
          "there is no column of features.",
          survey.explainLeftOut(),
          table.names.all.size() == 1
              ? List.of(
                  " If the rows should have been split, pass ", Mention.option("delimiter"), ".")
              : "");
    }
    if (!levels.isEmpty()) {
      requireDistinct(levelCoding.features());
    }
    schema = describe(levelCoding.features()).withLevels(levels);
  }

  private void requireDistinct(List<String> features) {
    Set<String> seen = new HashSet<>();
    for (String name : features) {
      if (!seen.add(name)) {
        throw input.refusal(
            "two features would both be named " + Phrases.quote(name) + ". Rename a column.");
      }
    }
  }

  private Schema describe(List<String> features) {
    Schema described;
    if (given != null) {
      described = Schema.of(features, given.name).withClasses(given.classes);
    } else {
      Coding response = find(Role.RESPONSE).orElseThrow();
      described = Schema.of(features, response.column.name).withClasses(response.levels());
    }
    return find(Role.OFFSET)
        .map(offset -> offset.column.name)
        .map(described::withOffset)
        .orElse(described)
        .withMissingValues(Objects.requireNonNullElse(input.options.missingValues, List.of()))
        .withZeroBased(table.names.all.contains("0"));
  }

  private Optional<Coding> find(Role role) {
    for (Coding coding : codings) {
      if (coding.column.role == role) {
        return Optional.of(coding);
      }
    }
    return Optional.empty();
  }

  private void settleGaps(boolean store) throws IOException {
    Map<String, Long> dropping = new LinkedHashMap<>();
    Map<String, Long> imputed = new LinkedHashMap<>();
    Column earliest = null;
    for (Coding coding : codings) {
      if (coding.gaps > 0) {
        (dropsRows(coding) ? dropping : imputed).put(coding.column.name, coding.gaps);
        if (earliest == null || coding.column.firstGapLine < earliest.firstGapLine) {
          earliest = coding.column;
        }
      }
    }
    if (earliest != null) {
      MissingPolicy.check(input, earliest.firstGapLine, earliest.name);
    }
    if (given != null && given.gaps > 0) {
      dropping.put(given.name, given.gaps);
    }
    boolean tallied = !dropping.isEmpty();
    if (tallied && store) {
      tally(stored, (int) survey.rows, 0);
    } else if (tallied) {
      forEachBlock(block -> tally(block.columns, block.rows, block.first));
    }
    MissingPolicy.reportDropped(input, survey.rows, droppedRows, dropping);
    MissingPolicy.reportImputed(input, imputed);
    for (Coding coding : codings) {
      coding.settle(tallied, table.decimalMark());
    }
  }

  private boolean dropsRows(Coding coding) {
    return coding.gaps > 0
        && (coding.column.role != Role.FEATURE || !MissingPolicy.areImputed(input));
  }

  private void forEachBlock(Consumer<Block> action) throws IOException {
    Block.stream(table, codings.stream().map(coding -> coding.column).toList(), false, action);
  }

  private void tally(double[][] columns, int rows, long first) {
    BitSet dropped = dropped(columns, rows, first);
    droppedRows += dropped.cardinality();
    for (int j = 0; j < columns.length; j++) {
      codings.get(j).tally(columns[j], dropped);
    }
  }

  private BitSet dropped(double[][] columns, int rows, long first) {
    BitSet dropped = new BitSet();
    for (int j = 0; j < columns.length; j++) {
      if (dropsRows(codings.get(j))) {
        markGaps(columns[j], dropped);
      }
    }
    if (given != null) {
      markGaps(given.slice(first, rows), dropped);
    }
    return dropped;
  }

  private static void markGaps(double[] values, BitSet marks) {
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        marks.set(i);
      }
    }
  }

  public Slice whole() {
    int rows = (int) survey.rows;
    return assemble(stored, rows, 0, dropped(stored, rows, 0));
  }

  public void inBatches(Consumer<Slice> sink) throws IOException {
    forEachBlock(
        block -> {
          BitSet dropped = dropped(block.columns, block.rows, block.first);
          if (dropped.cardinality() < block.rows) {
            sink.accept(assemble(block.columns, block.rows, block.first, dropped));
          }
        });
  }

  private Slice assemble(double[][] columns, int rows, long first, BitSet dropped) {
    Map<Role, double[]> others = new EnumMap<>(Role.class);
    if (given != null) {
      others.put(Role.RESPONSE, without(dropped, given.slice(first, rows)));
    }
    List<double[]> features = new ArrayList<>();
    BitSet gappy = new BitSet();
    for (int j = 0; j < columns.length; j++) {
      Coding coding = codings.get(j);
      double[] values = without(dropped, columns[j]);
      columns[j] = values;
      coding.recode(values);
      if (coding.column.role == Role.FEATURE) {
        gappy.set(features.size(), coding.gaps > 0 && !dropsRows(coding));
        features.add(values);
      } else {
        if (coding.column.role == Role.FOLD) {
          Arrays.setAll(values, i -> values[i] + 1);
        }
        others.put(coding.column.role, values);
      }
    }
    return new Slice(
        rows - dropped.cardinality(), features.toArray(new double[0][]), gappy, others);
  }

  private static double[] without(BitSet dropped, double[] values) {
    if (dropped.isEmpty()) {
      return values;
    }
    double[] kept = new double[values.length - dropped.cardinality()];
    for (int k = 0, i = -1; k < kept.length; k++) {
      i = dropped.nextClearBit(i + 1);
      kept[k] = values[i];
    }
    return kept;
  }
}
