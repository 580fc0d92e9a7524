package org.lariat.datasets.internal.format;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.ReadRefusal;
import org.lariat.datasets.internal.source.Texts;

/** A sheet's rows. A number is its stored value, however it is shown, unless it shows a date. */
final class SheetRows extends Rows {
  private static final int MOST_ROWS = 1 << 24;

  /** The column ZZZ. */
  private static final int MOST_COLUMNS = 18_278;

  private static final int LETTERS = 26;
  private static final String NOT_AVAILABLE = "#N/A";

  private final Workbook book;
  private final InputFile input;
  private final XmlPart xml;
  private final List<String> texts = new ArrayList<>();

  /** The number of the row at which the XML stands. */
  private long ahead;

  private boolean drained;

  SheetRows(Workbook book, XmlPart xml, long firstLine, char mark) {
    super(mark);
    this.book = book;
    this.xml = xml;
    input = book.input;
    line = firstLine - 1;
  }

  /** Rows that the file omits are given as empty ones. */
  @Override
  public boolean next() {
    try {
      line++;
      while (ahead < line) {
        if (!drained && !xml.find("row", "sheetData")) {
          drained = true;
          noteMergedCells();
        }
        if (drained) {
          return false;
        }
        ahead = rowNumber();
      }
      lastLine = line;
      texts.clear();
      count = 0;
      if (ahead == line) {
        readCells();
      }
      String sign = input.options.comment;
      comment = sign != null && !sign.isEmpty() && text(0).startsWith(sign);
      doubtful = sign == null && text(0).startsWith("#");
      return true;
    } catch (ReadRefusal refusal) {
      throw refusal;
    } catch (XMLStreamException | RuntimeException e) {
      throw book.damaged(e);
    }
  }

  /** They are listed after the rows, too late to be filled in without a pass of their own. */
  private void noteMergedCells() throws XMLStreamException {
    while (xml.find("mergeCell", "worksheet")) {
      String range = xml.attribute("ref");
      if (!range.matches("\\D+(\\d+)(?::\\D+\\1)?")) {
        String remark =
            " merged across rows, as in "
                + Phrases.quote(range)
                + ", have their value in the first row only. Unmerge them and fill them in, or give pandas merge_cells=False.";
        input.note("cells" + remark);
        input.suggest("Cells" + remark);
        return;
      }
    }
  }

  /** A row or a cell without a reference follows the one before it. */
  private long rowNumber() throws XMLStreamException {
    String reference = xml.attribute("r");
    long number = reference.isEmpty() ? ahead + 1 : Texts.position(reference);
    if (number <= ahead || number > MOST_ROWS) {
      throw new XMLStreamException("its rows are misnumbered");
    }
    return number;
  }

  private int columnAfter(int previous) throws XMLStreamException {
    String reference = xml.attribute("r");
    int number = 0;
    for (int i = 0; i < reference.length() && number <= MOST_COLUMNS; i++) {
      int letter = Character.toUpperCase(reference.charAt(i)) - 'A';
      number = letter >= 0 && letter < LETTERS ? LETTERS * number + letter + 1 : number;
    }
    int column = number == 0 ? previous + 1 : number - 1;
    if (column >= MOST_COLUMNS) {
      throw new XMLStreamException("its columns are misnumbered");
    }
    return column;
  }

  private void readCells() throws XMLStreamException {
    for (int column = -1; xml.find("c", "row"); ) {
      column = columnAfter(column);
      String type = xml.attribute("t");
      int style = Math.max(0, Texts.position(xml.attribute("s")));
      String value = readValue(type, column);
      if (!value.isEmpty()) {
        widen(column + 1);
        numbers[column] = Double.NaN;
        texts.set(column, interpret(type, style, value, column));
      }
    }
    while (count > 0 && texts.get(count - 1).isEmpty()) {
      count--;
    }
  }

  private void widen(int width) {
    if (width > count) {
      pad(numbers.length < width ? 2 * width : width);
      for (; count < width; count++) {
        texts.add("");
      }
    }
  }

  /** What the cell stores. Only a formula that gives text can have an empty result. */
  private String readValue(String type, int column) throws XMLStreamException {
    String value = null;
    boolean formula = false;
    while (xml.nextIn("c")) {
      if (xml.is("v")) {
        value = xml.text().trim();
      } else if (xml.is("is")) {
        value = xml.richText();
      } else {
        formula |= xml.is("f");
      }
    }
    boolean textual = type.equals("str") || type.equals("inlineStr");
    if (formula && (value == null || (value.isEmpty() && !textual))) {
      throw input.refusal(
          line,
          "the formula in "
              + letters(column)
              + line
              + " has no saved result. Open the workbook in a spreadsheet program and save it.");
    }
    if (formula && book.awaitsCalculation && "0".equals(value)) {
      input.note(
          "formulas have the saved result 0, which some programs write without computing them."
              + " To be sure, recalculate the workbook in a spreadsheet program and save it.");
    }
    return value == null ? "" : value;
  }

  private String interpret(String type, int style, String value, int column)
      throws XMLStreamException {
    return switch (type) {
      case "", "n" -> number(style, value, column);
      case "s" -> book.strings.get(Integer.parseInt(value));
      case "inlineStr" -> Texts.tidy(value);
      case "str" -> Texts.tidy(XmlPart.unescape(value));
      case "b" -> XmlPart.isTrue(value) ? "TRUE" : "FALSE";
      case "d" -> book.dates.ofIso(value);
      case "e" -> book.missingValues.isMissing(NOT_AVAILABLE) ? NOT_AVAILABLE : value;
      default -> throw new XMLStreamException("a cell has the unknown type " + type);
    };
  }

  /** What is no number after all, such as NaN or INF, is left to be judged as text. */
  private String number(int style, String value, int column) {
    double number;
    try {
      number = JavaDoubleParser.parseDouble(value);
    } catch (NumberFormatException e) {
      return value;
    }
    if (book.dates.isDate(style, number)) {
      return book.dates.ofSerial(number);
    }
    numbers[column] = Double.isFinite(number) ? number : Double.NaN;
    return value;
  }

  private static String letters(int column) {
    String last = Character.toString('A' + column % LETTERS);
    return column < LETTERS ? last : letters(column / LETTERS - 1) + last;
  }

  @Override
  public String text(int cell) {
    return cell < count ? texts.get(cell) : "";
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
