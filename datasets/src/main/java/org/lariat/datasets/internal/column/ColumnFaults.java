package org.lariat.datasets.internal.column;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lariat.api.Mention;
import org.lariat.datasets.internal.source.InputFile;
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
  record Fault(Column column, long line, String cause, Object advice) {}

  private final InputFile input;
  private final List<Fault> faults = new ArrayList<>();

  ColumnFaults(InputFile input) {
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
    List<Object> rest = List.of(" ", first.advice, faults.size() > 1 ? others() : "");
    throw first.line > 0
        ? input.refusal(first.line, first.column.name, List.of(first.cause, rest))
        : input.refusal(describe(first), rest);
  }

  private List<Object> others() {
    List<Fault> others = faults.subList(1, faults.size());
    List<Object> text = new ArrayList<>(List.of(" Also at fault:"));
    others.stream().limit(DETAILED).forEach(fault -> text.add(List.of(" ", describe(fault))));
    if (others.size() > DETAILED) {
      List<Fault> named = others.subList(DETAILED, others.size());
      text.add(" And " + Phrases.list(names(named, fault -> true)) + ".");
    }
    List<String> features = names(faults, fault -> fault.column.role == Role.FEATURE);
    if (features.size() > 1 && features.size() <= Phrases.LISTED) {
      text.add(List.of(" To leave them out, pass ", Phrases.given("ignore", features), "."));
    }
    return text;
  }

  private List<Object> describe(Fault fault) {
    Mention column = Phrases.column(fault.column.name);
    return fault.line > 0
        ? List.of(input.line(fault.line), ", ", column, ": ", fault.cause)
        : List.of(column, " ", fault.cause);
  }

  private static List<String> names(List<Fault> among, Predicate<Fault> wanted) {
    return among.stream().filter(wanted).map(fault -> fault.column.name).toList();
  }
}
