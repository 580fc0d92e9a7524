package org.lariat.datasets.internal.column;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.format.MissingValues;
import org.lariat.datasets.internal.format.Numerals;
import org.lariat.datasets.internal.format.Rows;
import org.lariat.datasets.internal.guess.RawTable;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.LevelCoding;

/** The columns of a new table that a model needs. One pass serves, as nothing is guessed. */
public final class ModelColumns {
  private final RawTable table;
  private final InputFile input;
  private final Schema schema;
  private final List<Needed> columns = new ArrayList<>();

  /** There is a column for each term of the coding, and then one for any offset. */
  public ModelColumns(RawTable table, Schema schema, LevelCoding coding) {
    this.table = table;
    this.schema = schema;
    input = table.input;
    Set<String> seen = new HashSet<>();
    for (String feature : schema.features()) {
      if (!seen.add(feature)) {
        throw input.refusal(
            "the model has two features named "
                + Phrases.quote(feature)
                + ", so columns cannot be matched to them.");
      }
    }
    coding.terms().forEach(term -> columns.add(new Needed(term.column(), term.levels())));
    schema.offset().ifPresent(name -> columns.add(new Needed(name, null)));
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
          "the model needs ",
          absent.size() == 1
              ? List.of("a ", Phrases.column(absent.get(0)))
              : "the columns " + Phrases.list(absent),
          ". ",
          table.names.listing());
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

  /** Delivers the rows, with the columns that lack a value in them, and returns their number. */
  public long read(BiConsumer<Block, BitSet> sink) throws IOException {
    CellReader.guessDecimalMark(table, columns);
    input.source.lastPass();
    long rows = Block.stream(table, columns, true, block -> sink.accept(block, countGaps(block)));
    for (Needed column : columns) {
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

    return rows;
  }

  private BitSet countGaps(Block block) {
    BitSet gappy = new BitSet();
    for (int j = 0; j < columns.size(); j++) {
      for (double value : block.columns[j]) {
        if (Double.isNaN(value)) {
          columns.get(j).gaps++;
          gappy.set(j);
        }
      }
    }
    return gappy;
  }

  /** The number of missing cells read so far, for each column that has any. */
  public Map<String, Long> gaps() {
    Map<String, Long> gaps = new LinkedHashMap<>();
    columns.stream()
        .filter(column -> column.gaps > 0)
        .forEach(column -> gaps.put(column.name, column.gaps));
    return gaps;
  }

  /** A column that the model needs. */
  private final class Needed implements CellReader {
    private final String name;
    private final int cell;

    private final @Nullable Map<String, Integer> ranks;
    private final int unseenRank;
    private long gaps;
    private long unseen;
    private String firstUnseen = "";

    Needed(String name, @Nullable List<String> levels) {
      this.name = name;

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
