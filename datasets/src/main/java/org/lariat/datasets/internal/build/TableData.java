package org.lariat.datasets.internal.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.column.Block;
import org.lariat.datasets.internal.column.Coding;
import org.lariat.datasets.internal.column.Column;
import org.lariat.datasets.internal.column.ColumnChoice;
import org.lariat.datasets.internal.column.MissingPolicy;
import org.lariat.datasets.internal.column.ResponseFile;
import org.lariat.datasets.internal.column.Role;
import org.lariat.datasets.internal.column.Survey;
import org.lariat.datasets.internal.guess.RawTable;
import org.lariat.datasets.internal.source.Input;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;

/**
 * Training data from a table. The whole read and the batches take the same steps on the same blocks
 * of values: the one keeps its only block, and the other reads its blocks again.
 */
final class TableData implements TrainingData {
  private final RawTable table;
  private final Input input;
  private final @Nullable ResponseFile given;
  private final Survey survey;
  private final List<Coding> codings;
  private final double[][] stored;
  private final Schema schema;
  private final Encoder encoder;
  private long droppedRows;

  /** Only with {@code store} is there a {@link #whole}. */
  TableData(RawTable table, @Nullable ResponseFile given, boolean store) throws IOException {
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
    FeatureLayout layout = new FeatureLayout(input, codings);
    if (layout.isEmpty()) {
      throw input.refusal(
          "there is no column of features."
              + survey.explainLeftOut()
              + (table.names.all.size() == 1
                  ? " If the rows should have been split, pass --delimiter."
                  : ""));
    }
    schema = layout.schema(given).withZeroBased(table.names.all.contains("0"));
    encoder = layout.encoder();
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
    boolean tallied = !dropping.isEmpty() || MissingPolicy.areImputed(input);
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
      codings.get(j).tally(columns[j], dropped, MissingPolicy.areImputed(input));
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

  /** Sets the bit of each NaN, and returns their number. */
  static int markGaps(double[] values, BitSet marks) {
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        marks.set(i);
        count++;
      }
    }
    return count;
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Dataset whole() {
    int rows = (int) survey.rows;
    return assemble(stored, rows, 0, dropped(stored, rows, 0));
  }

  @Override
  public void inBatches(Consumer<Dataset> sink) throws IOException {
    forEachBlock(
        block -> {
          BitSet dropped = dropped(block.columns, block.rows, block.first);
          if (dropped.cardinality() < block.rows) {
            sink.accept(assemble(block.columns, block.rows, block.first, dropped));
          }
        });
  }

  private Dataset assemble(double[][] columns, int rows, long first, BitSet dropped) {
    RowValues rowValues = new RowValues();
    if (given != null) {
      rowValues.put(Role.RESPONSE, without(dropped, given.slice(first, rows)));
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
        rowValues.put(coding.column.role, values);
      }
    }
    Matrix matrix =
        encoder.encodeForTraining(
            features.toArray(new double[0][]), rows - dropped.cardinality(), gappy);
    return rowValues.attachTo(matrix, schema);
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
