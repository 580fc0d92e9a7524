package org.lariat.datasets.internal.column;

import static org.lariat.api.Mention.option;

import java.util.ArrayList;
import java.util.List;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;

/** Points out columns that are used as they stand, although that may not be what was meant. */
final class ColumnNotes {
  /** Past this many, columns with levels that are spelled alike are only named. */
  private static final int DETAILED = 5;

  private static final List<Object> KEEP_ENDS_IT =
      List.of("; ", option("keep"), " ends this note.");

  private final InputFile input;
  private final List<String> counters = new ArrayList<>();
  private final List<String> misspelled = new ArrayList<>();

  ColumnNotes(InputFile input) {
    this.input = input;
  }

  /** {@code counts} tells whether its values, if they are numbers, run like a row counter's. */
  void review(Coding coding, boolean counts) {
    Column column = coding.column;
    if (coding.kind == Coding.Kind.LEVELS) {
      reviewLevels(column);
    } else if (column.holdsCodes()) {
      note(
          column,
          "is named like a code, and was read as a number. If it is one, pass ",
          option("categorical"),
          " or ",
          option("ignore"),
          KEEP_ENDS_IT);
    } else if (column.mayHoldSerialDates()) {
      note(
          column,
          "may hold a spreadsheet's dates, and was read as a number. If it should be no feature, pass ",
          Phrases.given("ignore", column.name),
          KEEP_ENDS_IT);
    } else if (counts && coding.kind == Coding.Kind.NUMBERS && !Words.namesATime(column.name)) {
      counters.add(column.name);
    }
  }

  /** Says what concerns several columns. */
  void finish() {
    if (!counters.isEmpty()) {
      input.note(
          (counters.size() == 1
                  ? "column " + Phrases.list(counters) + " looks like a row counter, and was"
                  : "columns " + Phrases.list(counters) + " look like row counters, and each was")
              + " read as a feature. If it is one, pass ",
          Phrases.given("ignore", counters.get(0)),
          KEEP_ENDS_IT);
    }
    if (misspelled.size() > DETAILED) {
      input.note(
          "levels are also spelled in several ways in "
              + Phrases.list(misspelled.subList(DETAILED, misspelled.size()))
              + ".");
    }
  }

  private void reviewLevels(Column column) {
    int levels = column.levels.size();
    if (levels == 1 && column.words > 2 && column.mayBeLeftOut()) {
      note(
          column,
          "holds one word throughout, so its indicator is constant. To leave it out, pass ",
          Phrases.given("ignore", column.name),
          KEEP_ENDS_IT);
    } else if (column.ruling != Column.Ruling.KEEP) {
      reviewSpellings(column);
    } else if (column.role == Role.FEATURE
        && levels > 2
        && (column.holdsKeptDates() || column.areMostlyDistinct())) {
      note(
          column,
          "became an indicator for each of its " + levels + " values. If that is meant, ",
          option("categorical"),
          " in place of ",
          option("keep"),
          " ends this note.");
    }
  }

  private void reviewSpellings(Column column) {
    List<List<String>> alike = Spellings.alike(column.levels);
    if (alike.isEmpty()) {
      return;
    }
    misspelled.add(column.name);
    if (misspelled.size() <= DETAILED) {
      note(
          column,
          "has separate levels that differ only in case, spacing or form: "
              + Phrases.list(alike.get(0))
              + (alike.size() > 1 ? ", and " + Phrases.count(alike.size() - 1L, "such set") : "")
              + (alike.size() > 1 ? " more." : ".")
              + " If they mean the same, spell them alike",
          (column.role == Role.FEATURE ? KEEP_ENDS_IT : "."));
    }
  }

  private void note(Column column, Object... text) {
    input.note(Phrases.column(column.name), " ", List.of(text));
  }
}
