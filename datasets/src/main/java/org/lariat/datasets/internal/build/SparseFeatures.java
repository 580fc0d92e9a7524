package org.lariat.datasets.internal.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lariat.datasets.internal.column.MissingPolicy;
import org.lariat.datasets.internal.column.Numbering;
import org.lariat.datasets.internal.format.SparseFile;
import org.lariat.datasets.internal.format.SparseRows;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.Texts;
import org.lariat.linalg.Schema;

/** New data from a sparse file, laid out by a model's schema. */
final class SparseFeatures {

  private final InputFile input;
  private final Replay replay;
  private final IndexTable featureOf;
  private final Numbering numbering;
  private final int offsetIndex;
  private final SparseBatch batch;
  private final double[] offset = new double[SparseBatch.MOST_ROWS];
  private final MissingCells gaps = new MissingCells();
  private final Map<String, Long> gapsByColumn = new LinkedHashMap<>();
  private long unseen;

  /** {@code columns} is the largest index that the file can have. */
  SparseFeatures(InputFile input, Replay replay, int columns) {
    this.input = input;
    this.replay = replay;
    Schema schema = replay.inputs;
    featureOf = new IndexTable(input);
    List<String> features = schema.features();
    List<String> needed = new ArrayList<>(features);
    schema.offset().ifPresent(needed::add);
    numbering = new Numbering(input, schema, needed);
    if (columns != SparseFile.ANY_INDEX) {
      numbering.checkPlaces(columns);
    }
    for (int j = 0; j < features.size(); j++) {
      featureOf.put(indexOf(features.get(j), columns), j);
    }
    offsetIndex = schema.offset().map(name -> indexOf(name, columns)).orElse(-1);
    batch = new SparseBatch(features.size());
  }

  private int indexOf(String name, int columns) {
    int index = Texts.position(name);
    if (index < 0 || index > columns) {
      throw input.refusal(
          "the model needs a column "
              + Phrases.quote(name)
              + ", but this file's columns are named by their indices"
              + (index < 0 ? "." : ", up to " + columns + "."));
    }
    return index;
  }

  long read(SparseRows.Opener file) throws IOException {
    input.source.lastPass();
    long total = 0;
    try (SparseRows rows = file.open()) {
      for (; rows.next(); total++) {
        numbering.checkRow(rows);
        add(rows);
        if (batch.endRow()) {
          deliver();
        }
      }
    }
    numbering.checkRange();
    if (batch.rows() > 0) {
      deliver();
    }
    if (unseen > 0) {
      input.note(
          "ignored "
              + Phrases.count(unseen, "value")
              + " at indices that the model does not have.");
    }
    replay.report(gapsByColumn);
    return total;
  }

  private void add(SparseRows row) {
    offset[batch.rows()] = 0;
    for (int k = 0; k < row.count; k++) {
      int index = row.indices[k];
      int feature = featureOf.get(index);
      if (feature < 0 && index != offsetIndex) {
        unseen++;
        continue;
      }
      double value = row.values[k];
      if (Double.isNaN(value)) {
        String name = Integer.toString(index);
        MissingPolicy.check(input, row.line, name);
        gapsByColumn.merge(name, 1L, Long::sum);
      }
      if (feature < 0) {
        offset[batch.rows()] = value;
      } else if (value != 0) {
        batch.put(feature, gaps.admit(feature, batch.rows(), value));
      }
    }
  }

  private void deliver() {
    double[] offsets = offsetIndex < 0 ? null : Arrays.copyOf(offset, batch.rows());
    replay.deliver(gaps.attachTo(batch.take()), offsets);
  }
}
