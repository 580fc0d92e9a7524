package org.lariat.datasets.internal.guess;

import static org.lariat.api.Mention.option;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.lariat.datasets.internal.format.Contents.Sheet;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.Texts;

/** Chooses a workbook's sheet: the one that is named, or else the first that shows a table. */
final class SheetChoice {
  private final InputFile input;
  private final List<Sheet> sheets;
  private final List<String> names;
  private final Set<String> wanted;

  private SheetChoice(InputFile input, List<Sheet> sheets, Set<String> wanted) {
    this.input = input;
    this.wanted = wanted;
    this.sheets = sheets;
    names = sheets.stream().map(Sheet::name).toList();
  }

  /** The preview of the chosen sheet. */
  static Preview preview(InputFile input, List<Sheet> sheets, Set<String> wanted)
      throws IOException {
    SheetChoice choice = new SheetChoice(input, sheets, wanted);
    String given = input.options.sheet;
    return given == null ? choice.guess() : choice.preview(choice.find(given));
  }

  private Preview preview(Sheet sheet) throws IOException {
    input.countRows(", sheet " + Phrases.quote(sheet.name()));
    return new Preview(input, sheet.grid(), input.firstLine(), wanted);
  }

  private Preview guess() throws IOException {
    List<Sheet> worksheets = sheets.stream().filter(Sheet::holdsCells).toList();
    if (worksheets.isEmpty()) {
      throw input.refusal("the workbook has no sheet of cells. Save it with the table in it.");
    }
    List<Sheet> visible = worksheets.stream().filter(Sheet::visible).toList();
    List<Sheet> candidates = visible.isEmpty() ? worksheets : visible;
    Sheet fallback = null;
    for (Sheet sheet : candidates) {
      Preview preview = preview(sheet);
      if (preview.trouble.isPresent() || isTable(preview)) {
        return announce(sheet, preview);
      }
      fallback = fallback == null && !preview.rows.isEmpty() ? sheet : fallback;
    }
    fallback = fallback == null ? candidates.get(0) : fallback;
    return announce(fallback, preview(fallback));
  }

  /** A page of notes has no wanted name, few numbers, and no word that comes twice in a column. */
  private static boolean isTable(Preview preview) {
    long withNumbers = preview.body.stream().filter(row -> row.count(Preview.NUMBER) > 0).count();
    return 2 * withNumbers > preview.body.size()
        || preview.rows.stream().anyMatch(row -> row.named() >= 0 || preview.recurs(row));
  }

  private Preview announce(Sheet sheet, Preview preview) {
    if (sheets.size() > 1) {
      List<Object> choice =
          List.of(
              "To choose among the sheets " + Phrases.list(names) + ", pass ",
              option("sheet"),
              ".");
      input.note("read the sheet " + Phrases.quote(sheet.name()) + ". ", choice);
      input.suggest(choice);
    }
    return preview;
  }

  private Sheet find(String given) {
    int index =
        names.stream()
            .map(name -> Texts.fold(Texts.tidy(name)))
            .toList()
            .indexOf(Texts.fold(Texts.tidy(given)));
    index = index >= 0 ? index : Texts.position(given.trim()) - 1;
    String listing = " The sheets are " + Phrases.list(names) + ".";
    if (index < 0 || index >= sheets.size()) {
      throw input.refusal(
          "there is no sheet " + Phrases.quote(given) + ", which ",
          option("sheet"),
          " names." + listing);
    }
    if (!sheets.get(index).holdsCells()) {
      throw input.refusal(
          "the sheet "
              + Phrases.quote(names.get(index))
              + " is a chart or a macro, and has no cells. Pass another to ",
          option("sheet"),
          "." + listing);
    }
    return sheets.get(index);
  }
}
