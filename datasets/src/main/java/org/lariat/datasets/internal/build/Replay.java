package org.lariat.datasets.internal.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.column.MissingPolicy;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.CodedRows;
import org.lariat.linalg.internal.LevelCoding;
import org.lariat.linalg.internal.Preparation;
import org.lariat.linalg.internal.Preparations;

/** Takes new rows through a model's preparations, and tells which gaps they filled. */
final class Replay {
  /** What the preparations take, and so what a reader has to supply. */
  final Schema inputs;

  private final InputFile input;
  private final Schema saved;
  private final Preparation steps;
  private final FeatureSink sink;
  private final BitSet unfilled = new BitSet();
  private long incompleteRows;

  Replay(InputFile input, Schema saved, FeatureSink sink) {
    this.input = input;
    this.saved = saved;
    this.sink = sink;
    steps = Preparations.savedIn(saved);
    inputs = steps.inputs(saved);
  }

  /** Takes over the offset, in which NaN is a missing value. */
  void deliver(CodedRows rows, double @Nullable [] offset) {
    CodedRows prepared = steps.apply(rows);
    BitSet incomplete = new BitSet();
    prepared.gaps().keySet().forEach(unfilled::set);
    // The indicators of a column share one array.
    prepared.gaps().values().stream()
        .distinct()
        .flatMapToInt(Arrays::stream)
        .forEach(incomplete::set);
    for (int i = 0; offset != null && i < offset.length; i++) {
      if (Double.isNaN(offset[i])) {
        incomplete.set(i);
        offset[i] = 0;
      }
    }
    incompleteRows += incomplete.cardinality();
    sink.accept(prepared.values(), offset, incomplete);
  }

  /** {@code gaps} counts the missing cells of each column that has any. */
  void report(Map<String, Long> gaps) {
    Map<String, String> columnOf = LevelCoding.columnsOfIndicators(saved);
    Set<String> columns = new HashSet<>();
    unfilled.stream()
        .mapToObj(saved.features()::get)
        .forEach(feature -> columns.add(columnOf.getOrDefault(feature, feature)));
    saved.offset().ifPresent(columns::add);
    Map<String, Long> imputed = new LinkedHashMap<>();
    Map<String, Long> lacking = new LinkedHashMap<>();
    gaps.forEach(
        (column, count) -> (columns.contains(column) ? lacking : imputed).put(column, count));
    MissingPolicy.reportImputed(input, imputed);
    MissingPolicy.reportIncomplete(input, incompleteRows, lacking);
  }
}
