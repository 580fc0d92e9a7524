package org.lariat.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.lariat.linalg.Dataset;

/** NumPy arrays, workbooks and gzip. */
class BinaryFormatsTest extends ReaderFixture {
  private final DataReader first = reader.response("1");

  @Test
  void eachNumericTypeHasItsValue() {
    String[][] cases = {
      {"|b1", "0100", "1 | 0"},
      {"|i1", "ff02", "-1 | 2"},
      {"|u1", "ff02", "255 | 2"},
      {"<i2", "feff0001", "-2 | 256"},
      {">u2", "fffe0001", "65534 | 1"},
      {"<u4", "ffffffff01000000", "4294967295 | 1"},
      {">i8", "ffffffffffffffff0000000000000002", "-1 | 2"},
      {"<f2", "003e00c1", "1.5 | -2.5"},
      {">f4", "3fc00000c0200000", "1.5 | -2.5"}
    };
    for (String[] each : cases) {
      assertRows(
          read(first, Samples.npy(each[0], false, "(1, 2)", HexFormat.of().parseHex(each[1]))),
          each[2]);
    }
  }

  @Test
  void anArraysColumnsCanHaveRolesAndGaps() {
    byte[] array =
        Samples.npy("<f8", false, "(3, 3)", Samples.doubles(1, 2, 5, 2, Double.NaN, 5, 3, 4, 6));
    Dataset data = read(first.weights("2").categorical(List.of("3")), array);
    assertRows(data, "1 2 | 0", "3 4 | 1");
    assertThat(data.schema().features()).containsExactly("3=6");
  }

  @Test
  void anArrayThatIsNotAMatrixOfNumbersIsRefused() {
    byte[] four = Samples.doubles(1, 2, 3, Double.POSITIVE_INFINITY);
    assertThat(refusal(first, Samples.npy("<f8", false, "(2, 2)", four)))
        .contains("row 2", "finite");
    assertThat(refusal(first, Samples.npy("<f8", false, "(3, 2)", four))).contains("truncated");
    assertThat(refusal(first, Samples.npy("<f8", true, "(999999999999, 9)", four)))
        .contains("truncated");
    assertThat(refusal(first, Samples.npy("<f8", false, "(1, 2)", four))).contains("more than");
    assertThat(refusal(first, Samples.npy("<f8", false, "(1, 2, 2)", four))).contains("dimensions");
    assertThat(refusal(first, Samples.npy("|O", false, "(2, 2)", four))).contains("plain numbers");
  }

  private static byte[] book() {
    return Samples.xlsx(
        book -> {
          Samples.fill(book.newWorksheet("Notes"), 0, 0, "Read me");
          Worksheet sheet = book.newWorksheet("Sales");
          Samples.fill(sheet, 0, 0, "y", "share", "ok", "typed", "when");
          for (int i = 1; i <= 2; i++) {
            Samples.fill(sheet, 2 * i, 0, i, 0.125 * i, i == 1, i + ",5");
            sheet.style(2 * i, 1).format("[Red]0.0\\d").set();
            sheet.value(2 * i, 4, LocalDate.of(2024, 1, i));
            sheet.style(2 * i, 4).format("dd.mm.yy").set();
          }
        });
  }

  @Test
  void aSheetIsChosenByNameOrNumberAndKeepsItsTypes() {
    for (String sheet : List.of("sales", "2")) {
      assertRows(read(reader.sheet(sheet), book()), "1 | 0.125 1 1.5", "2 | 0.25 0 2.5");
    }
    assertThat(allNotes()).contains("\"when\" (dates)");
    assertThat(refusal(reader.response("z"), book()))
        .contains("sheet \"Sales\"", "--sheet", "\"Notes\"");
    assertThat(refusal(reader.sheet("3"), book())).contains("\"Notes\", \"Sales\"");
  }

  @Test
  void aFormulaWithoutItsResultIsRefused() {
    byte[] book =
        Samples.xlsx(
            content -> {
              Worksheet sheet = content.newWorksheet("S");
              Samples.fill(sheet, 0, 0, "y", "a");
              Samples.fill(sheet, 1, 0, 1);
              sheet.formula(1, 1, "A2+1");
            });
    assertThat(refusal(reader, book)).contains("B2", "no saved result");
  }

  @Test
  void aTruncatedWorkbookIsRefused() {
    assertThat(refusal(reader, Arrays.copyOf(book(), 900))).contains("truncated or damaged");
  }

  @Test
  void gzipCutAnywhereWithinAMemberIsRefused() {
    byte[] member = Samples.gzip(Samples.utf8("1 1:1\n2 2:2\n"));
    byte[] both = Samples.join(member, member);
    for (int length = 2; length < both.length; length++) {
      if (length != member.length) {
        assertThat(refusal(reader, Arrays.copyOf(both, length))).contains("gzip", "truncated");
      }
    }
    member[member.length - 6] ^= 1;
    assertThat(refusal(reader, member)).contains("damaged");
  }

  @Test
  void otherKindsOfFileAreNamed() {
    assertThat(refusal(reader, HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
        .contains("old", "Excel");
    assertThat(refusal("<!DOCTYPE html>\n<p>404")).contains("web page");
    assertThat(refusal(reader, new byte[100])).contains("not text");
    assertThat(refusal("")).contains("no data");
    assertThat(refusal("y,a\n")).contains("no rows");
    assertThat(message(reader.read(folder))).contains("folder");
  }
}
