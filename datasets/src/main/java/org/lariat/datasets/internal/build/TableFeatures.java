package org.lariat.datasets.internal.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.column.Block;
import org.lariat.datasets.internal.column.CellReader;
import org.lariat.datasets.internal.column.ColumnCheck;
import org.lariat.datasets.internal.column.MissingPolicy;
import org.lariat.datasets.internal.column.Numbering;
import org.lariat.datasets.internal.column.Spellings;
import org.lariat.datasets.internal.column.Words;
import org.lariat.datasets.internal.format.MissingValues;
import org.lariat.datasets.internal.format.Numerals;
import org.lariat.datasets.internal.format.Rows;
import org.lariat.datasets.internal.guess.RawTable;
import org.lariat.datasets.internal.source.Input;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.linalg.Schema;

/** New data from a table, laid out by a model's schema. One pass serves, as nothing is guessed. */
final class TableFeatures {
  private final RawTable table;
  private final Input input;
  private final Schema schema;
  private final List<Needed> columns = new ArrayList<>();
  private final Encoder encoder;
  private long incompleteRows;

  /** The names of the columns that a schema draws on. */
  static List<String> columnsOf(Schema schema) {
    Set<String> indicators = new HashSet<>();
    schema
        .levels()
        .forEach(
            (column, levels) ->
                levels.forEach(level -> indicators.add(FeatureLayout.indicator(column, level))));
    List<String> names = new ArrayList<>(schema.features());
    names.removeAll(indicators);
    names.addAll(schema.levels().keySet());
    return names;
  }

  TableFeatures(RawTable table, Schema schema) {
    this.table = table;
    this.schema = schema;
    input = table.input;
    Map<String, Integer> unclaimed = new LinkedHashMap<>();
    List<String> features = schema.features();
    double[] standIns = new double[features.size()];
    for (int j = 0; j < standIns.length; j++) {
      if (unclaimed.put(features.get(j), j) != null) {
        throw input.refusal(
            "the model has two features named "
                + Phrases.quote(features.get(j))
                + ", so columns cannot be matched to them.");
      }
      standIns[j] = schema.imputed().getOrDefault(features.get(j), 0.0);
    }
    List<Encoder.Term> terms = new ArrayList<>();
    schema
        .levels()
        .forEach(
            (column, levels) -> {
              // The last code, which has no indicator, is for levels that training did not see.
              int[] indicators = new int[levels.size() + 1];
              Arrays.fill(indicators, -1);
              boolean imputed = !schema.imputed().isEmpty();
              for (int rank = 0; rank < levels.size(); rank++) {
                String name = FeatureLayout.indicator(column, levels.get(rank));
                indicators[rank] = Objects.requireNonNullElse(unclaimed.remove(name), -1);
                imputed &= indicators[rank] < 0 || schema.imputed().containsKey(name);
              }
              terms.add(Encoder.Term.levels(indicators));
              columns.add(new Needed(column, levels, imputed));
            });
    unclaimed.forEach(
        (name, feature) -> {
          terms.add(Encoder.Term.number(feature));
          columns.add(new Needed(name, null, schema.imputed().containsKey(name)));
        });
    schema.offset().ifPresent(name -> columns.add(new Needed(name, null, false)));
    encoder = new Encoder(input, terms, standIns);
    checkColumns();
  }

  private void checkColumns() {
    Numbering numbering =
        new Numbering(input, schema, columns.stream().map(column -> column.name).toList());
    if (table.hasHeader) {
      numbering.checkHeader(table.names);
    } else {
      numbering.checkPlaces(table.names.all.size());
    }
    List<String> absent =
        columns.stream().filter(column -> column.cell < 0).map(column -> column.name).toList();
    if (!absent.isEmpty()) {
      throw input.refusal(
          "the model needs "
              + (absent.size() == 1 ? "a column " : "the columns ")
              + Phrases.list(absent)
              + ". "
              + table.names.listing());
    }
    Map<Integer, String> users = new HashMap<>();
    for (Needed column : columns) {
      String other = users.put(column.cell, column.name);
      if (other != null && !other.equals(column.name)) {
        throw input.refusal(
            "the model needs both "
                + Phrases.quote(other)
                + " and "
                + Phrases.quote(column.name)
                + ", and there is only one such column.");
      }
    }
    if (!table.hasHeader && table.names.all.size() > users.size()) {
      input.note(
          "there is no header, so columns were matched by position, and "
              + (table.names.all.size() - users.size())
              + " of "
              + table.names.all.size()
              + " were not used.");
    }
  }

  long read(FeatureSink sink) throws IOException {
    CellReader.guessDecimalMark(table, columns);
    input.source.lastPass();
    long rows = Block.stream(table, columns, true, block -> deliver(block, sink));
    Map<String, Long> imputed = new LinkedHashMap<>();
    Map<String, Long> lacking = new LinkedHashMap<>();
    for (Needed column : columns) {
      if (column.gaps > 0) {
        (column.imputed ? imputed : lacking).put(column.name, column.gaps);
      }
      if (column.unseen > 0) {
        input.note(
            "column "
                + Phrases.quote(column.name)
                + " has "
                + Phrases.count(column.unseen, "row")
                + " with a level that training did not see, such as "
                + Phrases.quote(column.firstUnseen)
                + Spellings.among(
                        schema.levels().getOrDefault(column.name, List.of()), column.firstUnseen)
                    .map(seen -> " (it saw " + Phrases.quote(seen) + ")")
                    .orElse("")
                + ". Its indicators are all 0 there.");
      }
    }
    MissingPolicy.reportImputed(input, imputed);
    MissingPolicy.reportIncomplete(input, incompleteRows, lacking);
    return rows;
  }

  private void deliver(Block block, FeatureSink sink) {
    BitSet incomplete = new BitSet();
    for (int j = 0; j < columns.size(); j++) {
      Needed column = columns.get(j);
      column.gaps +=
          TableData.markGaps(block.columns[j], column.imputed ? new BitSet() : incomplete);
    }
    incompleteRows += incomplete.cardinality();
    double[] offset = null;
    if (schema.offset().isPresent()) {
      offset =
          Arrays.stream(block.columns[columns.size() - 1])
              .map(value -> Double.isNaN(value) ? 0 : value)
              .toArray();
    }
    sink.accept(encoder.encode(block.columns, block.rows, true), offset, incomplete);
  }

  /** A column that the model needs. */
  private final class Needed implements CellReader {
    private final String name;
    private final int cell;
    private final boolean imputed;
    private final @Nullable Map<String, Integer> ranks;
    private final int unseenRank;
    private long gaps;
    private long unseen;
    private String firstUnseen = "";

    Needed(String name, @Nullable List<String> levels, boolean imputed) {
      this.name = name;
      this.imputed = imputed;
      cell = table.names.find(name);
      unseenRank = levels == null ? 0 : levels.size();
      ranks =
          levels == null
              ? null
              : IntStream.range(0, unseenRank)
                  .boxed()
                  .collect(Collectors.toMap(levels::get, rank -> rank, Math::min));
    }

    @Override
    public int cell() {
      return cell;
    }

    @Override
    public boolean isText() {
      return ranks != null;
    }

    @Override
    public boolean trustsNumbers() {
      return ranks == null && !table.missingValues.hasCodes();
    }

    @Override
    public double read(Rows rows) {
      String word = rows.text(cell);
      Integer rank = ranks == null ? null : ranks.get(Words.level(word));
      if (rank != null) {
        return rank;
      }
      MissingValues spellings = table.missingValues;
      if (spellings.isMissing(word)) {
        return gap(rows);
      }
      if (ranks != null) {
        firstUnseen = unseen++ == 0 ? word : firstUnseen;
        return unseenRank;
      }
      double number =
          Double.isNaN(rows.numbers[cell]) ? Numerals.parse(word, rows.mark) : rows.numbers[cell];
      number = Double.isNaN(number) ? Numerals.truth(word) : number;
      if (spellings.isCode(number) || spellings.isMissingAmongNumbers(word)) {
        return gap(rows);
      }
      if (Double.isNaN(number)) {
        throw input.refusal(rows.line, name, ColumnCheck.notANumber(word, rows.mark));
      }
      return number;
    }

    private double gap(Rows rows) {
      MissingPolicy.check(input, rows.line, name);
      return Double.NaN;
    }
  }
}
