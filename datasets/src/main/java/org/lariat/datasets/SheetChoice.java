package org.lariat.datasets;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.lariat.datasets.Workbook.Sheet;

/** Chooses a workbook's sheet: the one that is named, or else the first that shows a table. */
final class SheetChoice {
  private final Input input;
  private final List<Sheet> sheets;
  private final List<String> names;
  private final Set<String> wanted;

  private SheetChoice(Input input, Set<String> wanted) throws IOException {
    this.input = input;
    this.wanted = wanted;
    sheets = new Workbook(input).sheets;
    names = sheets.stream().map(sheet -> sheet.name).toList();
  }

  /** The sample of the chosen sheet. */
  static Sample sample(Input input, Set<String> wanted) throws IOException {
    SheetChoice choice = new SheetChoice(input, wanted);
    String given = input.options.sheet;
    return given == null ? choice.guess() : choice.sample(choice.find(given));
  }

  private Sample sample(Sheet sheet) throws IOException {
    input.countRows(", sheet " + Phrases.quote(sheet.name));
    return new Sample(input, sheet, input.firstLine(), wanted);
  }

  private Sample guess() throws IOException {
    List<Sheet> worksheets = sheets.stream().filter(sheet -> sheet.holdsCells).toList();
    if (worksheets.isEmpty()) {
      throw input.refusal("the workbook has no sheet of cells. Save it with the table in it.");
    }
    List<Sheet> visible = worksheets.stream().filter(sheet -> sheet.visible).toList();
    List<Sheet> candidates = visible.isEmpty() ? worksheets : visible;
    Sheet fallback = null;
    for (Sheet sheet : candidates) {
      Sample sample = sample(sheet);
      if (sample.trouble.isPresent() || isTable(sample)) {
        return announce(sheet, sample);
      }
      fallback = fallback == null && !sample.rows.isEmpty() ? sheet : fallback;
    }
    fallback = fallback == null ? candidates.get(0) : fallback;
    return announce(fallback, sample(fallback));
  }

  /** A page of notes has no wanted name, few numbers, and no word that comes twice in a column. */
  private static boolean isTable(Sample sample) {
    long withNumbers = sample.body.stream().filter(row -> row.count(Sample.NUMBER) > 0).count();
    return 2 * withNumbers > sample.body.size()
        || sample.rows.stream().anyMatch(row -> row.named() >= 0 || sample.recurs(row));
  }

  private Sample announce(Sheet sheet, Sample sample) {
    if (sheets.size() > 1) {
      String choice = "To choose among the sheets " + Phrases.list(names) + ", pass --sheet.";
      input.note("read the sheet " + Phrases.quote(sheet.name) + ". " + choice);
      input.suggest(choice);
    }
    return sample;
  }

  private Sheet find(String given) {
    int index =
        names.stream()
            .map(name -> Names.fold(Input.tidy(name)))
            .toList()
            .indexOf(Names.fold(Input.tidy(given)));
    index = index >= 0 ? index : Names.position(given.trim()) - 1;
    String listing = " The sheets are " + Phrases.list(names) + ".";
    if (index < 0 || index >= sheets.size()) {
      throw input.refusal(
          "there is no sheet " + Phrases.quote(given) + ", which --sheet names." + listing);
    }
    if (!sheets.get(index).holdsCells) {
      throw input.refusal(
          "the sheet "
              + Phrases.quote(names.get(index))
              + " is a chart or a macro, and has no cells. Pass another to --sheet."
              + listing);
    }
    return sheets.get(index);
  }
}
