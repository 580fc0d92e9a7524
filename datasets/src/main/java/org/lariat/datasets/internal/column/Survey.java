package org.lariat.datasets.internal.column;

import static org.lariat.api.Mention.option;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lariat.datasets.internal.guess.RawTable;
import org.lariat.datasets.internal.source.Phrases;

/** The first pass over a table for training, which finds out what each column holds. */
final class Survey {
  /** Numbers that, in a column named like a date, are serial days or seconds rather than years. */
  private static final double LEAST_SERIAL_DATE = 10_000;

  /** The columns that are used. */
  final List<Coding> codings = new ArrayList<>();

  final long rows;
  private final RawTable table;
  private final Map<String, List<Column>> leftOut = new LinkedHashMap<>();
  private final List<double[]> values = new ArrayList<>();

  /** With {@code store}, the values are kept, and a clean table needs no other pass. */
  Survey(RawTable table, List<Column> chosen, boolean store) throws IOException {
    this.table = table;
    CellReader.guessDecimalMark(table, chosen);
    List<Column> columns = chosen;
    Block block = store ? Block.whole(table, columns) : null;
    RowCounters counters = new RowCounters(columns);
    if (block != null) {
      counters.scan(block);
    }
    rows = block != null ? block.rows : Block.stream(table, columns, false, counters::scan);
    if (rows == 0) {
      throw table.input.refusal("there is a header but no rows of data.");
    }
    if (isAnyMisread(columns)) {
      columns = columns.stream().map(column -> column.again(rows)).toList();
      if (block != null) {
        Arrays.fill(block.columns, new double[0]);
        block = Block.whole(table, columns);
      } else {
        Block.stream(table, columns, false, unused -> {});
      }
    }
    ColumnFaults faults = new ColumnFaults(table.input);
    ColumnNotes notes = new ColumnNotes(table.input);
    for (int j = 0; j < columns.size(); j++) {
      Column column = columns.get(j);
      if (isUsed(column)) {
        ColumnCheck.faultOf(column, rows, table.decimalMark()).ifPresent(faults::add);
        Coding coding = new Coding(column, column.kind(rows));
        codings.add(coding);
        notes.review(coding, counters.includes(j));
        if (block != null) {
          values.add(block.columns[j]);
        }
      }
    }
    faults.check();
    notes.finish();
    leftOut.forEach(this::noteLeftOut);
  }

  /** Hands over the stored values, one array for each coding. */
  double[][] takeValues() {
    double[][] taken = values.toArray(new double[0][]);
    values.clear();
    return taken;
  }

  /** The guesses behind an empty set of features, or nothing. */
  Object explainLeftOut() {
    List<String> names =
        leftOut.values().stream().flatMap(List::stream).map(column -> column.name).toList();
    return names.isEmpty()
        ? ""
        : List.of(
            " Left out as empty, constant, identifiers or dates: " + Phrases.list(names) + "; see ",
            option("keep"),
            ".");
  }

  private boolean isAnyMisread(List<Column> columns) {
    for (Column column : columns) {
      if (column.isMisread(rows)) {
        return true;
      }
    }
    return false;
  }

  private boolean isUsed(Column column) {
    if (column.totalLine > 0) {
      table.input.note(
          table.input.place(column.totalLine)
              + " looks like a row of totals, but was read as data. If it is one, remove it.");
    }
    boolean unnamed = table.names.blank.get(column.cell());
    if (column.isEmpty(rows) && column.role == Role.FEATURE) {
      return !unnamed && leaveOut(column, "empty");
    }
    if (!column.mayBeLeftOut()) {
      return true;
    }
    if (unnamed) {
      return leaveOut(column, column.cell() == 0 ? "row names" : "unnamed");
    }
    boolean mostlyWords = column.words > column.numbers(rows);
    if (mostlyWords
        ? Words.areDates(column.levels)
        : column.words == 0
            && Double.isFinite(column.least)
            && column.least >= LEAST_SERIAL_DATE
            && Words.namesADate(column.name)) {
      return leaveOut(column, "dates");
    }

    boolean named = column.identifiesRows() && rows > 2;
    if (named
        || (mostlyWords
            && column.areMostlyDistinct()
            && !Quantities.areMostOf(column.levels, column.wordsListed))) {
      return leaveOut(column, "identifiers");
    }
    return true;
  }

  private boolean leaveOut(Column column, String reason) {
    leftOut.computeIfAbsent(reason, unused -> new ArrayList<>()).add(column);
    return false;
  }

  private void noteLeftOut(String reason, List<Column> columns) {
    List<String> names = columns.stream().map(column -> column.name).toList();
    boolean manyDates =
        reason.equals("dates") && columns.get(0).levels.size() > ColumnCheck.MOST_KEPT_DATES;
    Object wayBack =
        reason.equals("empty")
            ? ""
            : List.of(
                " To use "
                    + (names.size() == 1 ? "it" : "one")
                    + (manyDates ? ", write it as numbers, or pass " : ", pass "),
                Phrases.given(manyDates ? "categorical" : "keep", names.get(0)),
                ".");
    table.input.note(
        "left out "
            + (names.size() == 1 ? "column " : "columns ")
            + Phrases.list(names)
            + " ("
            + reason
            + ").",
        wayBack);
  }
}
