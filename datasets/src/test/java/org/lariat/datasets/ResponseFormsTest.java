package org.lariat.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lariat.linalg.Dataset;

/** Response files as pandas and R write them, and what their length tells about a first row. */
class ResponseFormsTest extends ReaderFixture {
  private static final String DATA = "a\n4\n5\n6\n";

  private DataReader with(String response) {
    return reader.responseFile(file("y.txt", response));
  }

  @Test
  void aSeriesOrAVectorIsItsValues() {
    for (String form :
        List.of(
            "0\n2.5\n-1.0\n6.0\n",
            ",0\n0,2.5\n1,-1.0\n2,6.0\n",
            "\t0\n0\t2.5\n1\t-1.0\n2\t6.0\n",
            ",3\n0,2.5\n1,-1.0\n2,6.0\n",
            "id,0\n7,2.5\n3,-1.0\n9,6.0\n",
            "id,price\n0,2.5\n1,-1.0\n2,6.0\n",
            "0,2.5\n1,-1.0\n2,6.0\n",
            "\"x\"\n\"1\" 2.5\n\"2\" -1\n\"3\" 6\n",
            "\"y\"\n\"1\" 2.5\n\"2\" -1\n\"3\" 6\n",
            "\"x\"\n\"c\",2.5\n\"a\",-1\n\"b\",6\n",
            "x\n1 2.5\n2 -1\n3 6\n",
            "\"1\" 2.5\n\"2\" -1\n\"3\" 6\n",
            "\"x\"\n2,5\n-1,0\n6,0\n")) {
      Dataset data = read(with(form), DATA);
      assertThat(data.response()).as(form).containsExactly(2.5, -1, 6);
    }
  }

  @Test
  void decimalCommasAreNoRowNames() {
    assertThat(read(with("\"x\"\n1,5\n2,5\n3,25\n"), DATA).response())
        .containsExactly(1.5, 2.5, 3.25);
  }

  @Test
  void theNameOfASeriesIsNoClass() {
    Dataset data = read(with("0\nlow\nhigh\nhigh\n"), DATA);
    assertThat(data.schema().classes()).containsExactly("high", "low");
    assertThat(data.response()).containsExactly(1, 0, 0);
    assertThat(read(with("0\nTrue\nFalse\nTrue\n"), DATA).response()).containsExactly(1, 0, 1);
  }

  @Test
  void theLengthTellsAFirstZeroFromAName() {
    for (String data : List.of(DATA, "9 1:4\n9 1:5\n9 1:6\n")) {
      notes.clear();
      assertRows(read(with("0\n1\n1\n"), data), "0 | 4", "1 | 5", "1 | 6");
      assertThat(notes).isEmpty();
      assertRows(read(with("0\n1\n\"\"\n0\n"), data), "1 | 4", "0 | 6");
      assertThat(allNotes()).contains("y.txt", "0 in line 1 for the header");
    }
  }

  @Test
  void noOtherFirstValueIsDroppedToMakeTheLengthsAgree() {
    assertThat(refusal(with("1\n1\n0\n0\n"), DATA)).contains("3 rows", "4 values");
    assertThat(refusal(with("0.0\n1\n0\n0\n"), DATA)).contains("3 rows", "4 values");
    assertThat(refusal(with("0\n1\n0\n0\n").header(false), "4\n5\n6\n")).contains("4 values");
  }

  @Test
  void anEmptyRowIsNotMadeUpForByAHeader() {
    assertThat(refusal(with("0\n1\n0\n0\n"), "a,b\n1,2\n,\n3,4\n5,6\n")).contains("Empty rows");
    assertThat(refusal(with("0\n1\n\n0\n"), DATA)).contains("line 1", "header", "NA");
  }

  @Test
  void theLengthTellsWhetherTheDataHasNumberedNames() {
    assertRows(read(with("y\n8\n9\n"), "0,1\n1,1\n1,0\n"), "8 | 1 1", "9 | 1 0");
    assertRows(read(with("y\n8\n9\n"), "0,1\n1,1\n"), "8 | 0 1", "9 | 1 1");
    assertRows(read(with("y\n8\n9\n"), "0,1,2\n2,2,0\n"), "8 | 0 1 2", "9 | 2 2 0");
    assertRows(read(with("0\n8\n9\n"), "0,1,2\n2,2,0\n1,1,1\n"), "8 | 2 2 0", "9 | 1 1 1");
  }

  @Test
  void anIndexOutOfOrderIsNotUsedToMatchRows() {
    assertThat(read(with(",0\n2,7\n0,8\n1,9\n"), DATA).response()).containsExactly(7, 8, 9);
    assertThat(allNotes()).contains("by their order");
  }

  @Test
  void twoColumnsOfValuesNeedAChoice() {
    assertThat(refusal(with("1,7\n5,8\n3,9\n"), DATA)).contains("--response");
  }
}
