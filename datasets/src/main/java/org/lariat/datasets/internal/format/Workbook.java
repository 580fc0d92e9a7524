package org.lariat.datasets.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.lariat.datasets.internal.format.Archive.Link;
import org.lariat.datasets.internal.format.Contents.Sheet;
import org.lariat.datasets.internal.source.Heap;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Limits;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.ReadRefusal;
import org.lariat.datasets.internal.source.Texts;

/**
 * An .xlsx file (ECMA-376): its sheets, and the strings and styles that they share. docs/data.md
 * says why no library reads it.
 */
final class Workbook {
  private static final String USUAL_MAIN_PART = "xl/workbook.xml";

  final InputFile input;
  final MissingValues missingValues;
  final List<Sheet> sheets = new ArrayList<>();
  final List<String> strings = new ArrayList<>();
  final SheetDates dates;

  /** Whether the program that wrote it asks for its formulas to be computed on opening. */
  boolean awaitsCalculation;

  private final Archive archive;

  Workbook(InputFile input) throws IOException {
    this.input = input;
    missingValues = new MissingValues(input.options);
    byte[] packed = readPacked(input);
    try {
      archive = new Archive(input, packed);
      String main = linked(archive.links(""), "officeDocument").orElse(USUAL_MAIN_PART);
      if (!archive.has(main) || !main.endsWith(".xml")) {
        throw notWorkbook();
      }
      List<Link> links = archive.links(main);
      dates = readMain(main, links);
      readShared(links);
    } catch (ReadRefusal refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private static byte[] readPacked(InputFile input) throws IOException {
    try (InputStream in = input.source.open()) {
      int most = (int) Math.min(Limits.ARRAY, Heap.budget() / 4);
      byte[] packed = in.readNBytes(most);
      if (packed.length == most) {
        throw input.tooLarge();
      }
      return packed;
    }
  }

  /** Writers leave links to parts that they had no need to write. */
  private Optional<String> linked(List<Link> links, String kind) {
    return links.stream()
        .filter(link -> link.kind().equals(kind) && archive.has(link.part()))
        .map(Link::part)
        .findFirst();
  }

  private SheetDates readMain(String main, List<Link> links)
      throws IOException, XMLStreamException {
    boolean from1904 = false;
    try (XmlPart xml = archive.open(main)) {
      if (!xml.find("workbook", "")) {
        throw notWorkbook();
      }
      while (xml.nextIn("workbook")) {
        if (xml.is("workbookPr")) {
          from1904 |= XmlPart.isTrue(xml.attribute("date1904"));
        } else if (xml.is("calcPr")) {
          awaitsCalculation = XmlPart.isTrue(xml.attribute("fullCalcOnLoad"));
        } else if (xml.is("sheet")) {
          String id = xml.attribute("id");
          String name = XmlPart.unescape(xml.attribute("name"));
          boolean visible = List.of("", "visible").contains(xml.attribute("state"));
          Optional<Link> link = links.stream().filter(each -> each.id().equals(id)).findFirst();
          if (link.isEmpty() && visible) {
            throw new IOException("a sheet has no part");
          }
          sheets.add(sheet(name, visible, link.orElse(new Link(id, "", ""))));
        }
      }
    }
    return new SheetDates(from1904);
  }

  /** A tab, which is streamed each time that it is opened. */
  private Sheet sheet(String name, boolean visible, Link link) {
    CellGrid grid =
        (firstLine, decimalMark) -> {
          try {
            return new SheetRows(this, archive.open(link.part()), firstLine, decimalMark);
          } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(e);
          }
        };
    return new Sheet(name, visible, link.kind().equals("worksheet"), grid);
  }

  private void readShared(List<Link> links) throws IOException, XMLStreamException {
    Optional<String> styles = linked(links, "styles");
    if (styles.isPresent()) {
      try (XmlPart xml = archive.open(styles.get())) {
        dates.readStyles(xml);
      }
    }
    Optional<String> shared = linked(links, "sharedStrings");
    if (shared.isPresent()) {
      try (XmlPart xml = archive.open(shared.get())) {
        while (xml.find("si", "sst")) {
          strings.add(Texts.tidy(xml.richText()));
        }
      }
    }
  }

  private ReadRefusal notWorkbook() {
    return input.refusal(
        "this is a zip archive but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
  }

  /** The zip and XML libraries report bad content by all kinds of exception. */
  ReadRefusal damaged(Exception cause) {
    String detail =
        cause.getMessage() == null ? "" : " (" + Phrases.quote(cause.getMessage()) + ")";
    return input.refusal(
        "the workbook is truncated or damaged" + detail + ". Save it again as .xlsx or CSV.");
  }
}
