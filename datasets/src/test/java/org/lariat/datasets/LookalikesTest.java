package org.lariat.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.lariat.linalg.Schema;

/** Rows and columns that look like something else. */
class LookalikesTest extends ReaderFixture {
  private long rowsToPredict(Schema schema, String text) {
    return success(reader.readFeatures(schema, file("new.csv", text), batch -> {}));
  }

  @Test
  void aResponseNamedZeroShowsWhereAModelsColumnsBegin() {
    assertThat(
            rowsToPredict(Schema.of(List.of("1", "2"), "0"), "0,1,2\n1.5,2.5,3.5\n4.5,0.5,1.5\n"))
        .isEqualTo(2);
  }

  @Test
  void aFirstRowOfDashesKeepsItsPlaceInNewData() {
    assertThat(rowsToPredict(Schema.of(List.of("a", "b"), "y"), "a,b\n-,-\n1,2\n3,5\n4,1\n"))
        .isEqualTo(4);
  }

  @Test
  void aNumberASpaceAndAWordAreAMeasurement() {
    assertThat(
            refusal("y,load\n" + "1,2.5 kN\n2,5.0 kN\n4,7.5 kN\n3,10.0 kN\n5,12.5 kN\n".repeat(6)))
        .contains("\"2.5 kN\" is not a number");
    String areas =
        IntStream.rangeClosed(2, 15)
            .mapToObj(i -> i + "," + i + " acres\n")
            .collect(Collectors.joining());
    assertThat(refusal("y,area\n" + ("1,1 acre\n" + areas).repeat(2)))
        .contains("\"1 acre\" is not a number");
  }

  @Test
  void totalsMayHaveFootersBelowThem() {
    assertRows(
        read("g,y,a\n1,2,3\n5,4,7\nTotal,6,10\nMean,3,5\nSource: a census,,\n"),
        "2 | 1 3",
        "4 | 5 7");
    assertThat(allNotes()).contains("skipped line 4", "skipped line 5", "skipped line 6");
  }

  @Test
  void aLevelThatRecursIsNoRowOfTotalsByChance() {
    assertThat(read("ward,y,trial\nAll,2,0\nEast,5,1\nAll,3,0\nEast,1,0\nAll,4,1\n").response())
        .containsExactly(2, 5, 3, 1, 4);
  }

  @Test
  void aShortHeaderAboveNumbersIsPointedOut() {
    read("y,a\n412,1.5,2.5\n130,0.5,4.5\n977,2.5,1.5\n");
    assertThat(allNotes()).contains("one cell short");
  }

  @Test
  void aRepeatedHeaderIsNamedAsTheCause() {
    assertThat(refusal("y,a\n1,2\n3,4\ny,a\n5,6\n")).contains("line 4", "repeats the header");
  }

  @Test
  void decimalCommasBetweenSpacesAreNoDelimiters() {
    assertRows(
        read("\"y\" \"a\" \"k\"\n\"1\" 1,5 2,5 \"p\"\n\"2\" 3,5 4,5 \"q\"\n\"3\" 0,5 6,5 \"p\"\n"),
        "1.5 | 2.5 0",
        "3.5 | 4.5 1",
        "0.5 | 6.5 0");
  }

  @Test
  void aResponseFileMayHaveAShuffledIndexAndNoHeader() {
    DataReader with = reader.responseFile(file("y.csv", "2,1.5\n0,2.5\n1,0.5\n"));
    assertThat(read(with, "a,b\n1,2\n3,5\n4,1\n").response()).containsExactly(1.5, 2.5, 0.5);
  }

  @Test
  void mergedCellsAreNamedAsTheCauseOfGaps() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("data");
      sheet.value(0, 0, "g");
      sheet.value(0, 1, "y");
      sheet.value(1, 0, 7);
      IntStream.rangeClosed(1, 4).forEach(row -> sheet.value(row, 1, row));
      sheet.range(1, 0, 4, 0).merge();
    }
    assertThat(refusal(reader, bytes.toByteArray()))
        .contains("3 of 4 rows")
        .containsOnlyOnce("merged across rows, as in \"A2:A5\"");
  }
}
