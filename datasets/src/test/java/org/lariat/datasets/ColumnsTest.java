package org.lariat.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lariat.datasets.DataReader.Missing;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.internal.SparseMatrix;
import org.lariat.linalg.internal.Storage;

/** What columns become: roles, indicators, identifiers and missing values. */
class ColumnsTest extends ReaderFixture {
  private static String table(String header, int rows, IntFunction<String> row) {
    return header + "\n" + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n"));
  }

  @Test
  void twoLevelsGiveOneIndicatorAndMoreGiveOneEach() {
    Dataset data =
        read("y,sex,town,ok\n1,m,Ulm,TRUE\n2,f,Bonn,false\n3,m,Kiel,True\n4,f,Ulm,FALSE\n");
    assertThat(data.schema().features())
        .containsExactly("sex=m", "town=Bonn", "town=Kiel", "town=Ulm", "ok");
    assertThat(data.schema().levels())
        .containsEntry("sex", List.of("f", "m"))
        .doesNotContainKey("ok");
    assertRows(data, "1 | 1 0 0 1 1", "2 | 0 1 0 0 0", "3 | 1 0 1 0 1", "4 | 0 0 0 1 0");
  }

  @Test
  void aTextResponseBecomesSortedClasses() {
    Dataset data = read("a,Label\n1,spam\n2,ham\n3,spam\n");
    assertThat(data.schema().classes()).containsExactly("ham", "spam");
    assertThat(data.response()).containsExactly(1, 0, 1);
    assertThat(read("a,y\n1,-\n2,+\n").schema().classes()).containsExactly("+", "-");
  }

  @Test
  void codesNamedAsCategoricalSortByValue() {
    Dataset data = read(reader.categorical(List.of("k")), "y,k\n1,10\n2,9\n3,10.0\n");
    assertThat(data.schema().features()).containsExactly("k=10");
    assertRows(data, "1 | 1", "2 | 0", "3 | 1");
  }

  @Test
  void wordsMayHaveAFewNumbersAndANoneAmongThem() {
    Dataset data = read("y,k\n1,7\n2,None\n3,a\n4,b\n5,a\n");
    assertThat(data.schema().levels().get("k")).containsExactly("7", "None", "a", "b");
    assertThat(data.features().rows()).isEqualTo(5);
  }

  @Test
  void aStrayWordAmongNumbersIsRefused() {
    assertThat(refusal("y,price\n1,10\n2,7\n3,12O\n"))
        .startsWith(
            "data, line 4, column \"price\": \"12O\" is not a number. Fix it, or pass --categorical price or --ignore price.");
    for (String word : List.of("Inf", "-Infinity", "1e999")) {
      assertThat(refusal("y,a\n1,1\n2,2\n3," + word)).contains("line 4", "finite");
    }
    for (String word : List.of("12f", "0x10", "1e", "1_0", "TRUE", "1.2.3")) {
      assertThat(refusal("y,a\n1,1\n2,2\n3," + word)).contains("line 4", word);
    }
  }

  @Test
  void measurementsWithAUnitAreNeitherCategoriesNorIdentifiers() {
    assertThat(refusal(table("y,mass", 30, i -> i + "," + i + " kg"))).contains("line 2", "0 kg");
    assertThat(refusal(table("y,a", 30, i -> i + "," + (i % 3 == 0 ? i + ".5" : "unknown"))))
        .contains("unknown", "--na");
    assertThat(
            read(table("y,drive", 30, i -> i + "," + (2 + i % 2 * 2) + "wd")).schema().features())
        .containsExactly("drive=4wd");
  }

  @Test
  void identifiersAndDatesAreLeftOutUnlessKept() {
    String text =
        table(
            "y,a,userId,name,day,date,humid",
            8,
            i -> i + ",1," + i + ",n" + i + ",3 Jan 2024," + (45_000 + i / 2) + "," + i);
    assertThat(read(text).schema().features()).containsExactly("a", "humid");
    assertThat(allNotes())
        .contains("\"userId\", \"name\" (identifiers)", "\"day\", \"date\" (dates)", "--keep");
    assertThat(read(reader.keep(List.of("userid", "day")), text).schema().features())
        .containsExactly("a", "userId", "day=3 Jan 2024", "humid");
  }

  @Test
  void aRepeatedCodeIsUsedWithANote() {
    assertThat(read(table("y,shop_id", 30, i -> i + "," + i % 5)).schema().features())
        .containsExactly("shop_id");
    assertThat(allNotes()).contains("shop_id", "--categorical");
  }

  @Test
  void aGapInAColumnThatIsLeftOutDropsNoRow() {
    assertThat(read(table("y,a,name", 30, i -> i + ",1," + (i == 3 ? "" : "n" + i))).response())
        .hasSize(30);
  }

  @Test
  void aLastRowOfTotalsIsPointedOut() {
    read(table("name,y,a", 9, i -> (i == 8 ? "Total" : "n" + i) + ",1,2"));
    assertThat(allNotes()).contains("line 10", "totals");
  }

  @Test
  void rolesMatchWhateverTheirCaseAndSpaces() {
    Dataset data =
        read(
            reader
                .response(" out ")
                .weights("W")
                .offset("o")
                .foldColumn("F")
                .ignore(List.of("JUNK")),
            "Out,w,a,junk,o,f\n1,2,3,x,4,b\n5,6,7,9,8,a\n");
    assertRows(data, "1 2 4 2 | 3", "5 6 8 1 | 7");
    assertThat(data.schema().offset()).contains("o");
  }

  @Test
  void anUnclearRoleIsRefused() {
    assertThat(refusal("a,b\n1,2\n")).contains("--response", "\"a\", \"b\"");
    assertThat(refusal("y,label,a\n1,2,3\n")).contains("\"y\", \"label\"", "--response");
    assertThat(refusal("y,y,a\n1,2,3\n")).contains("several columns");
    assertThat(refusal(reader.response("ab"), "Ab,AB\n1,2\n")).contains("\"Ab\", \"AB\"");
    assertThat(refusal(reader.ignore(List.of("c")), "y,a\n1,2\n")).contains("\"c\"", "--ignore");
    assertThat(refusal(reader.weights("a").offset("A"), "y,a,b\n1,2,3\n"))
        .contains("--weights and --offset");
    assertThat(refusal(reader.weights("w"), "y,w,a\n1,1,1\n2,-1,2\n"))
        .contains("line 3", "negative");
    assertThat(refusal(reader.weights("w"), "y,w,a\n1,low,1\n2,low,2\n")).contains("line 2", "low");
    assertThat(refusal("y,a,a=q\n1,p,1\n2,q,2\n")).contains("a=q");
    assertThat(refusal("y\n1\n2\n")).contains("no column of features");
  }

  @Test
  void aRepeatedNameIsNumberedWithANote() {
    assertThat(read("y,a,a,a.1\n1,2,3,4\n").schema().features()).containsExactly("a", "a.2", "a.1");
    assertThat(allNotes()).contains("repeats \"a\"");
  }

  @Test
  void droppedRowsAreCountedAndTakeTheirLevelsWithThem() {
    Dataset data = read("y,a,k\n1,2,p\n2,NA,r\n3,4,q\n");
    assertThat(data.schema().features()).containsExactly("a", "k=q");
    assertThat(notes).containsExactly("data: dropped 1 of 3 rows for missing values (1 in \"a\").");
  }

  @Test
  void losingMoreThanHalfNeedsConsent() {
    String text = "y,a\n1,\n2,?\n3,6\n";
    assertThat(refusal(text)).contains("2 of 3 rows", "--missing mean");
    assertThat(notes).isEmpty();
    assertRows(read(reader.missing(Missing.DROP), text), "3 | 6");
    assertThat(refusal(reader.missing(Missing.ERROR), text)).contains("line 2", "\"a\"");
  }

  @Test
  void meansComeFromTheRowsThatHaveAResponse() {
    Dataset data =
        read(
            reader.missing(Missing.MEAN),
            "y,a,k,t\n1,2,p,true\n2,,,\n3,6,q,false\nNA,100,q,true\n");
    assertRows(data, "1 | 2 0 1", "2 | 4 0.5 0.5", "3 | 6 1 0");
    assertThat(data.schema().imputed()).isEqualTo(Map.of("a", 4.0, "k=q", 0.5, "t", 0.5));
  }

  @Test
  void givenSpellingsReplaceTheUsualOnes() {
    Dataset data =
        read(reader.missingValues(List.of("-999")), "y,a,land\n1,-999.0,NA\n2,3,NA\n3,4,EU\n");
    assertRows(data, "2 | 3 1", "3 | 4 0");
  }

  @Test
  void manyLevelsAreStoredSparse() {
    Dataset data = read(table("y,a,shop", 6000, i -> i + ",2,s" + (10_000 + i % 2000)));
    assertThat(data.features()).isInstanceOf(SparseMatrix.class);
    assertThat(Storage.of(data.features()).entries()).isEqualTo(12_000);
    assertThat(data.features().get(2005, 6)).isEqualTo(1);
    assertThat(data.schema().features().get(6)).isEqualTo("shop=s10005");
  }

  @Test
  void messagesCannotControlATerminal() {
    assertThat(refusal("y,a\n1,1\n2,2\n3,x\033[2J" + "z".repeat(500)))
        .doesNotContain("\033")
        .hasSizeLessThan(300);
  }
}
