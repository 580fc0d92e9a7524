package org.lariat.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.lariat.datasets.Archive.Link;

/**
 * An .xlsx file (ECMA-376): its sheets, and the strings and styles that they share. It is parsed
 * here because the small libraries fail on ISO dates, chart sheets and empty text.
 */
final class Workbook {
  private static final String USUAL_MAIN_PART = "xl/workbook.xml";

  /** One tab, which is streamed each time that it is opened. */
  final class Sheet implements Grid {
    final String name;
    final boolean visible;

    /** False for a chart, a dialog or a macro. */
    final boolean holdsCells;

    private final String part;

    private Sheet(String name, boolean visible, Link link) {
      this.name = name;
      this.visible = visible;
      holdsCells = link.kind().equals("worksheet");
      part = link.part();
    }

    @Override
    public Rows open(long firstLine, char decimalMark) {
      try {
        return new SheetRows(Workbook.this, archive.open(part), firstLine, decimalMark);
      } catch (IOException | XMLStreamException | RuntimeException e) {
        throw damaged(e);
      }
    }
  }

  final Input input;
  final List<Sheet> sheets = new ArrayList<>();
  final List<String> strings = new ArrayList<>();
  final SheetDates dates;

  /** Whether the program that wrote it asks for its formulas to be computed on opening. */
  boolean awaitsCalculation;

  private final Archive archive;

  Workbook(Input input) throws IOException {
    this.input = input;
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
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private static byte[] readPacked(Input input) throws IOException {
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
          sheets.add(new Sheet(name, visible, link.orElse(new Link(id, "", ""))));
        }
      }
    }
    return new SheetDates(from1904);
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
          strings.add(Input.tidy(xml.richText()));
        }
      }
    }
  }

  private Refusal notWorkbook() {
    return input.refusal(
        "this is a zip archive but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
  }

  /** The zip and XML libraries report bad content by all kinds of exception. */
  Refusal damaged(Exception cause) {
    String detail =
        cause.getMessage() == null ? "" : " (" + Phrases.quote(cause.getMessage()) + ")";
    return input.refusal(
        "the workbook is truncated or damaged" + detail + ". Save it again as .xlsx or CSV.");
  }
}
