package org.lariat.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.lariat.linalg.Dataset;

/**
 * What ECMA-376 allows in a workbook, written out as XML. Each lacks styles unless it adds them.
 */
class WorkbookFormsTest extends ReaderFixture {
  private static final String HEADER = row(text("y"), text("a"));
  private static final String TABLE = HEADER + row(number(1), number(2));

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder links = new StringBuilder();
  private final StringBuilder sheets = new StringBuilder();
  private String settings = "";

  private static String row(String... cells) {
    return "<row>" + String.join("", cells) + "</row>";
  }

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String number(int value) {
    return "<c><v>" + value + "</v></c>";
  }

  private static String link(String id, String kind, String target) {
    return "<Relationship Id='"
        + id
        + "' Type='relationships/"
        + kind
        + "' Target='"
        + target
        + "'/>";
  }

  private void part(String name, String kind, String xml) {
    links.append(link(name, kind, name + ".xml"));
    parts.put("xl/" + name + ".xml", xml);
  }

  private void sheet(String name, String kind, String state, String rows) {
    sheets.append("<sheet name='" + name + "' state='" + state + "' r:id='" + name + "'/>");
    part(name, kind, "<" + kind + "><sheetData>" + rows + "</sheetData></" + kind + ">");
  }

  /** The workbook with these rows below the names y and a, each with its number as y. */
  private byte[] withCells(String... cells) {
    StringBuilder rows = new StringBuilder(HEADER);
    for (int i = 0; i < cells.length; i++) {
      rows.append(row(number(i + 1), cells[i]));
    }
    return withRows(rows.toString());
  }

  private byte[] withRows(String rows) {
    sheet("Data", "worksheet", "visible", rows);
    return pack();
  }

  private byte[] pack() {
    parts.put(
        "_rels/.rels",
        "<Relationships>" + link("1", "officeDocument", "/xl/book.xml") + "</Relationships>");
    parts.put("xl/_rels/book.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/book.xml",
        "<workbook xmlns:r='urn:r'>" + settings + "<sheets>" + sheets + "</sheets></workbook>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(Samples.utf8(part.getValue()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private List<String> levels(byte[] book) {
    Dataset data = read(reader.categorical(List.of("a")), book);
    return data.schema().levels().getOrDefault("a", List.of());
  }

  @Test
  void emptyTextAndErrorsAreMissing() {
    part("strings", "sharedStrings", "<sst><si><t/></si></sst>");
    byte[] book =
        withCells(
            number(7),
            "<c t='str'><f>IF(A3=2,\"\",1)</f><v></v></c>",
            "<c t='str'><v/></c>",
            "<c t='s'><v>0</v></c>",
            "<c t='inlineStr'/>",
            "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>",
            "<c t='e'><v>#SPILL!</v></c>",
            "<c s='3'><v/></c>",
            "<c><f>4+5</f><v>9</v></c>");
    assertRows(read(reader.missing(DataReader.Missing.DROP), book), "1 | 7", "9 | 9");
  }

  @Test
  void aLinkToStylesThatAreNotThereIsHarmless() {
    links.append(link("styles", "styles", "styles.xml"));
    assertRows(read(reader, withCells("<c s='5'><v>2.5</v></c>")), "1 | 2.5");
  }

  @Test
  void aFormulaWithAnEmptyNumberHasNoResult() {
    assertThat(refusal(reader, withCells("<c r='AB2'><f>A2</f><v></v></c>")))
        .contains("AB2", "no saved result");
  }

  @Test
  void zerosInPlaceOfResultsAreNoted() {
    settings = "<calcPr fullCalcOnLoad='1'/>";
    read(reader, withCells("<c><f>A2</f><v>0</v></c>"));
    assertThat(allNotes()).contains("saved result 0", "recalculate");
  }

  @Test
  void aDateHasOneSpellingHoweverItIsStored() {
    part(
        "styles",
        "styles",
        "<styleSheet><cellStyleXfs><xf numFmtId='0'/></cellStyleXfs>"
            + "<cellXfs><xf/><xf numFmtId='22'/></cellXfs></styleSheet>");
    byte[] book =
        withCells(
            "<c s='1'><v>43831</v></c>",
            "<c t='d'><v>2020-01-01</v></c>",
            "<c s='1'><v>43831.75</v></c>",
            "<c t='d'><v>2020-01-01T18:00:00.000Z</v></c>",
            "<c s='1'><v>0.5</v></c>",
            "<c t='d'><v>12:00:00</v></c>");
    assertThat(levels(book))
        .containsExactly("1899-12-31T12:00", "2020-01-01T00:00", "2020-01-01T18:00");
    assertThat(refusal(reader, book)).contains("dates", "\"a\"");
  }

  @Test
  void daysMayCountFrom1904() {
    settings = "<workbookPr date1904='true'/>";
    part("styles", "styles", "<styleSheet><cellXfs><xf numFmtId='14'/></cellXfs></styleSheet>");
    String rows = HEADER + row(text("1"), number(0)) + row(text("2"), number(366));
    assertThat(levels(withRows(rows))).containsExactly("1904-01-01T00:00", "1905-01-01T00:00");
  }

  @Test
  void textIsItsRunsWithoutPhoneticsOrEscapes() {
    part(
        "strings",
        "sharedStrings",
        "<sst><si><r><t>To</t></r><r><rPr><b/></rPr><t>kyo</t></r><rPh><t>x</t></rPh></si></sst>");
    assertThat(levels(withCells("<c t='s'><v>0</v></c>", text("A_x0026_B_x005F_x0041_"))))
        .containsExactly("A&B_x0041_", "Tokyo");
  }

  @Test
  void truthsAreOneAndZero() {
    assertRows(
        read(reader, withCells("<c t='b'><v>1</v></c>", "<c t='b'><v>false</v></c>")),
        "1 | 1",
        "2 | 0");
  }

  @Test
  void cellsStandWhereTheirReferencesSay() {
    String rows =
        "<row r='2'><c r='B2' t='str'><v>y</v></c><c r='AA2' t='str'><v>a</v></c></row>"
            + "<x:row xmlns:x='urn:x' r='5'><x:c r='AA5'><x:v>4</x:v></x:c>"
            + "<x:c r='B5'><x:v>3</x:v></x:c></x:row>";
    assertRows(read(reader, withRows(rows)), "3 | 4");
  }

  @Test
  void theFirstSheetThatShowsATableIsRead() {
    sheet("Chart", "chartsheet", "visible", "");
    sheet("Old", "worksheet", "hidden", HEADER + row(number(8), number(9)));
    sheet("Empty", "worksheet", "visible", "");
    sheet("Notes", "worksheet", "visible", row(text("Read me")) + row(text("Prices in euros")));
    byte[] book = withRows(TABLE);
    assertRows(read(reader, book), "1 | 2");
    assertThat(allNotes()).contains("read the sheet \"Data\"", "--sheet");
    assertRows(read(reader.sheet("2"), book), "8 | 9");
    assertThat(refusal(reader.sheet("Chart"), book)).contains("has no cells", "\"Data\"");
  }

  @Test
  void aWorkbookOfChartsIsRefused() {
    sheet("Chart", "chartsheet", "visible", "");
    assertThat(refusal(reader, pack())).contains("no sheet of cells");
  }

  @Test
  void aStringThatIsNotThereIsDamage() {
    assertThat(refusal(reader, withCells("<c t='s'><v>3</v></c>"))).contains("damaged");
  }

  @Test
  void aSheetThatIsCutShortIsDamage() {
    sheet("Data", "worksheet", "visible", "");
    parts.put("xl/Data.xml", "<worksheet><sheetData>" + TABLE);
    assertThat(refusal(reader, pack())).contains("damaged");
  }
}
