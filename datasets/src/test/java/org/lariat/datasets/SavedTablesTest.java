package org.lariat.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;

/** Tables as R, pandas, archivers and people save them. */
class SavedTablesTest extends ReaderFixture {
  private List<String> predicted(String text, String... features) {
    List<String> rows = new ArrayList<>();
    success(
        reader.readFeatures(
            Schema.of(List.of(features), "y"),
            file("new.csv", text),
            batch ->
                Arrays.stream(Samples.rows(batch.features()))
                    .forEach(row -> rows.add(Samples.brief(Arrays.stream(row))))));
    return rows;
  }

  @Test
  void escapedQuotesMayStandAnywhereInACell() {
    for (String gap : List.of("\t", ",", " ", ";")) {
      String text =
          """
          "s"|"y"|"t"
          "13\\""|1|"15\\""
          "a\\"|b"|2|"\\"q"
          "C:\\"|3|"15\\""
          """;
      Dataset data = read(text.replace("|", gap));
      assertThat(data.response()).containsExactly(1, 2, 3);
      assertThat(data.schema().levels().get("s"))
          .containsExactly("13\"", "C:\\", "a\"" + gap + "b");
      assertThat(data.schema().levels().get("t")).containsExactly("\"q", "15\"");
    }
  }

  @Test
  void aBackslashBeforeADoubledQuoteIsText() {
    assertThat(read("s,y\n\"a\\\"\",b\",1\n\"\"\"c\\\"\"\",2\n").schema().levels().get("s"))
        .containsExactly("\"c\\\"", "a\\\",b");
  }

  @Test
  void rowNamesMayComeInAnyOrder() {
    for (String text :
        List.of(
            "\"a\",\"y\"\n\"25\",3,4\n\"4\",7,5\n\"7\",5,8\n",
            "\"a\" \"y\"\n\"5\" 3 4\n\"5.1\" 7 5\n\"2\" 5 8\n",
            "a,y\n3,3,4\n1,7,5\n2,5,8\n",
            "a,y\n25,3.0,4\n4,7,5\n7,5,8\n")) {
      assertRows(read(text), "4 | 3", "5 | 7", "8 | 5");
    }
  }

  @Test
  void thousandsWithoutQuotesAreNotRowNames() {
    assertThat(refusal("y,a\n7,200.5,1\n4,500.2,3\n9,100.0,4\n")).contains("quotation marks");
  }

  @Test
  void aTitleAboveTwoColumnsIsNoVectorsName() {
    assertRows(read(reader.response("2"), "\"Sales\"\n\"p\",3\n\"q\",4\n"), "3 | 0", "4 | 1");
  }

  @Test
  void zerosMayFollowAnyMemberOfAGzip() {
    byte[] padded = Samples.join(Samples.gzip(Samples.utf8("y,a\n1,2\n")), new byte[70_000]);
    assertRows(read(reader, padded), "1 | 2");
    assertRows(
        read(reader, Samples.join(padded, Samples.gzip(Samples.utf8("3,4\n")))), "1 | 2", "3 | 4");
    assertThat(refusal(reader, Samples.join(padded, Samples.utf8("3,4\n")))).contains("damaged");
  }

  @Test
  void pandasNamesTwoColumnsZeroAndOne() {
    for (String text : List.of("0,1\n7.0,5.0\n2.5,3.0\n", ",0,1\n0,7,5\n1,2.5,3\n")) {
      notes.clear();
      assertRows(read(reader.response("1"), text), "5 | 7", "3 | 2.5");
      assertThat(allNotes()).contains("line 1 for the header", "--no-header");
    }
    assertRows(read(reader.response("0"), "0,1\n7,5\n"), "7 | 5");
    assertThat(predicted("0\n7\n5\n", "0")).containsExactly("7", "5");
  }

  @Test
  void aRefusalUnderAGuessedHeaderTellsOfTheGuess() {
    assertThat(refusal(reader.response("2"), "0,1\n7.0,5.0\n")).contains("line 1", "--no-header");
  }

  @Test
  void zeroAndOneAmongWholeNumbersStayWithANote() {
    assertRows(read(reader.response("2"), "0,1\n1,1\n1,0\n"), "1 | 0", "1 | 1", "0 | 1");
    assertThat(allNotes()).contains("line 1 for data", "--header");
  }

  @Test
  void zeroAndOneAboveFractionsAreNamesUnlessTheSecondColumnIsAskedFor() {
    String text = "0,1\n" + "0.5,0.25\n".repeat(6);
    assertThat(read(reader.response("1"), text).response()).hasSize(6).containsOnly(0.25);
    assertThat(read(reader.response("2"), text).response()).hasSize(7).startsWith(1);
  }

  @Test
  void numbersMayStandAmongNames() {
    StringBuilder genes = new StringBuilder("gene,1,call,2,call\n");
    for (int i = 0; i < 6; i++) {
      genes.append(
          "g" + i + "," + i * i + "," + "AP".charAt(i % 2) + ",7," + "AP".charAt(i / 3) + "\n");
    }
    Dataset data = read(reader.response("1"), genes.toString());
    assertThat(data.response()).containsExactly(0, 1, 4, 9, 16, 25);
    assertThat(data.schema().features()).containsExactly("call=P", "2", "call.1=P");
    assertThat(allNotes()).contains("line 1 for the header");
  }

  @Test
  void yearsAreNames() {
    DataReader withResponse = reader.responseFile(file("y.csv", "0\n1\n2\n"));
    assertRows(read(withResponse, "land,2019,2020\np,5,6\nq,7,8\n"), "1 | 0 5 6", "2 | 1 7 8");
  }

  @Test
  void aRareLevelInTheFirstRowDoesNotMakeItAHeader() {
    String text = "rare,3,9\n" + "p,1,2\nq,4,7\n".repeat(3);
    assertThat(read(reader.response("3"), text).response()).hasSize(7).startsWith(9);
    assertThat(allNotes()).contains("line 1 for data");
  }

  @Test
  void aRowOfUnitsMayHaveGaps() {
    for (String units : List.of("-,,$", "kg,,", "%,,", "m,name,", "-,,-", ",,[1/s]")) {
      notes.clear();
      String text = "a,k,y\n" + units + "\n1,p,2\n3,q,4\n5,p,6\n";
      assertRows(
          read(reader.missing(DataReader.Missing.ERROR), text), "2 | 1 0", "4 | 3 1", "6 | 5 0");
      assertThat(allNotes()).contains("skipped line 2");
      // In new data, dashes alone may be a row of missing values, which must keep its place.
      assertThat(predicted(text, "a"))
          .hasSize(units.equals("-,,-") ? 4 : 3)
          .endsWith("1", "3", "5");
    }
  }

  @Test
  void aSlipOrAGapInTheFirstRowIsNoUnit() {
    assertThat(refusal("k,y\np,ten\nq,2\np,3\nq,4\n")).contains("line 2", "\"ten\"");
    assertThat(refusal("a,y\n1O,\n1,2\n3,4\n5,6\n")).contains("line 2", "\"1O\"");
    assertThat(predicted("a,b\n-,-\n1,-\n3,4\n", "a")).hasSize(3);
  }

  @Test
  void aLastRowOfTotalsIsNoObservation() {
    assertRows(read("a,y\n1,2\n3,4\nTotal,6\n,\n"), "2 | 1", "4 | 3");
    assertRows(
        read(reader.ignore(List.of("k")), "k;a;y\np;1,5;2\nq;3;4\nSumme:;4,5;6\n"),
        "2 | 1.5",
        "4 | 3");
    assertThat(allNotes()).contains("skipped line 4", "totals");
  }

  @Test
  void totalCanBeALevel() {
    assertThat(read("k,y\np,2\nTotal,-4\np,1\nTotal,1\n").response()).containsExactly(2, -4, 1, 1);
    assertThat(read("k,y\np,2\np,4\nTotal,6\np,1\n").response()).containsExactly(2, 4, 6, 1);
  }
}
