package org.lariat.datasets.internal.column;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lariat.datasets.internal.source.Input;
import org.lariat.datasets.internal.source.Phrases;

/** Gathers what is wrong with a table's columns, so that one message names them all. */
final class ColumnFaults {
  /** After the first, this many are spelled out; the others are only named. */
  private static final int DETAILED = 8;

  /**
   * What is wrong with one column.
   *
   * @param column the column
   * @param line where it first shows, or 0 if the column is wrong as a whole
   * @param cause a sentence, which without a line follows the column's name
   * @param advice the way out
   */
  record Fault(Column column, long line, String cause, String advice) {}

  private final Input input;
  private final List<Fault> faults = new ArrayList<>();

  ColumnFaults(Input input) {
    this.input = input;
  }

  void add(Fault fault) {
    faults.add(fault);
  }

  /** Refuses the table if any column is at fault. */
  void check() {
    if (faults.isEmpty()) {
      return;
    }
    Fault first = faults.get(0);
    if (faults.size() > 1
        && faults.stream()
            .allMatch(
                fault ->
                    fault.line == first.line && fault.column.firstWord.equals(fault.column.name))) {
      throw input.refusal(first.line, "the line repeats the header. Remove it.");
    }
    String rest = " " + first.advice + (faults.size() > 1 ? others() : "");
    throw first.line > 0
        ? input.refusal(first.line, first.column.name, first.cause + rest)
        : input.refusal(describe(first) + rest);
  }

  private String others() {
    List<Fault> others = faults.subList(1, faults.size());
    StringBuilder text = new StringBuilder(" Also at fault:");
    others.stream().limit(DETAILED).forEach(fault -> text.append(' ').append(describe(fault)));
    if (others.size() > DETAILED) {
      List<Fault> named = others.subList(DETAILED, others.size());
      text.append(" And ").append(Phrases.list(names(named, fault -> true))).append('.');
    }
    List<String> features = names(faults, fault -> fault.column.role == Role.FEATURE);
    if (features.size() > 1 && features.size() <= Phrases.LISTED) {
      text.append(" To leave them out, pass ")
          .append(Phrases.flag("--ignore", features))
          .append('.');
    }
    return text.toString();
  }

  private String describe(Fault fault) {
    String column = "column " + Phrases.quote(fault.column.name);
    return fault.line > 0
        ? input.place(fault.line) + ", " + column + ": " + fault.cause
        : column + " " + fault.cause;
  }

  private static List<String> names(List<Fault> among, Predicate<Fault> wanted) {
    return among.stream().filter(wanted).map(fault -> fault.column.name).toList();
  }
}
