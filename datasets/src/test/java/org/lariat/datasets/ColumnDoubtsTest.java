package org.lariat.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.linalg.Schema;

/** Columns that are not what they seem: codes, counters, misspelled levels and bad cells. */
class ColumnDoubtsTest extends ReaderFixture {
  private static String table(String names, int rows, IntFunction<Object> cells) {
    return IntStream.range(0, rows)
        .mapToObj(i -> i % 7 + "," + cells.apply(i))
        .collect(Collectors.joining("\n", "y," + names + "\n", "\n"));
  }

  private static String cycle(String levels) {
    String[] words = levels.split(";");
    return table("k", 60, i -> words[i % words.length]);
  }

  /** The notes of the whole read, which the batches must repeat. */
  private String notesOf(String text) {
    notes.clear();
    success(reader.read(file("data.csv", text)));
    String whole = allNotes();
    notes.clear();
    success(reader.readBatches(file("data.csv", text), batch -> {}));
    assertThat(allNotes()).isEqualTo(whole);
    return whole;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5Fin;1Story;2Story;SLvl",
        "1.5Fin;2.5Fin",
        "1.5 Story;1 Story;2 Story",
        "2XL;3XL;4XL;5XL;XL",
        "1.4TSI;1.6TDI;2.0TDI",
        "1A;1B;1C;2A;2B;2C;3A;3B;3C;4A;4B;4C"
      })
  void codesThatBeginWithADigitAreLevels(String codes) {
    assertThat(read(cycle(codes)).schema().levels().get("k"))
        .containsExactlyInAnyOrder(codes.split(";"));
    assertThat(notes).isEmpty();
  }

  @Test
  void measurementsAndSlipsAreStillRefused() {
    for (String cells :
        List.of("1.5kg;2.5kg", "1.5 µg/mL;2 µg/mL", "1.2K;3M", "<0.5;>1.5", "10;11;12O")) {
      assertThat(refusal(cycle(cells))).as(cells).contains("is not a number");
    }
    assertThat(refusal(table("dose", 40, i -> i % 20 + "Gy"))).contains("\"0Gy\"");
    assertThat(refusal(table("dose", 5, i -> i + ".5Gy"))).contains("\"0.5Gy\"");
  }

  @Test
  void everyBadColumnIsNamedAtOnce() {
    String text = "y,a,w,fine,b\n1,1,1,1,1\n2,2O,1,2,2\n3,3,-1,4,3\n4,4,1,3,Inf\n";
    assertThat(refusal(reader.weights("w"), text))
        .startsWith("data, line 3, column \"a\": \"2O\" is not a number.")
        .contains("--categorical a or --ignore a")
        .contains("line 4, column \"w\": the weight \"-1\" is negative.")
        .contains("line 5, column \"b\": \"Inf\" is not a finite number.")
        .endsWith("pass --ignore a,b.")
        .doesNotContain("fine");
  }

  @Test
  void theMessageOnManyBadColumnsStaysShort() {
    String names = IntStream.range(0, 500).mapToObj(j -> "c" + j).collect(Collectors.joining(","));
    String text =
        table(names, 9, i -> String.join(",", Collections.nCopies(500, i == 7 ? "x" : "1")));
    assertThat(refusal(text)).contains("and 461 more").hasSizeLessThan(1200);
  }

  @Test
  void aBadResponseCannotBeIgnored() {
    assertThat(refusal("y,a\n1,1\n2,2\n3O,3\n")).doesNotContain("--ignore");
  }

  @Test
  void manyDatesBecomeIndicatorsOnlyOnRequest() {
    List<String> day = List.of("day");
    String text = table("day", 3000, i -> LocalDate.ofEpochDay(i % 1500));
    assertThat(refusal(reader.keep(day), text)).contains("1500 dates", "--categorical day");
    assertThat(read(reader.categorical(day), text).schema().features()).hasSize(1500);
    assertThat(notes).isEmpty();
    String few = table("day", 30, i -> LocalDate.ofEpochDay(i % 3));
    assertThat(read(reader.keep(day), few).schema().features()).hasSize(3);
    assertThat(allNotes()).contains("an indicator for each of its 3 values");
  }

  @Test
  void theWayBackForManyDatesIsOneThatWorks() {
    assertThat(notesOf(table("a,day", 60, i -> "1," + LocalDate.ofEpochDay(i))))
        .contains("--categorical day");
  }

  @Test
  void serialDatesUnderAVagueNameArePointedOut() {
    assertThat(notesOf(table("time", 9, i -> 44_256.25 + i))).contains("a spreadsheet's dates");
    assertThat(notesOf(table("time", 9, i -> 9_000.5 * i))).isEmpty();
    assertThat(notesOf(table("salary", 9, i -> 44_256.25 + i))).isEmpty();
  }

  @Test
  void oneWordInEveryRowIsPointedOut() {
    assertThat(read(table("a,remarks", 9, i -> i % 2 + ",checked")).schema().features())
        .containsExactly("a", "remarks=checked");
    assertThat(allNotes()).contains("\"remarks\" holds one word throughout", "--ignore remarks");
  }

  @Test
  void aRowCounterIsPointedOut() {
    List<Integer> shuffled = new ArrayList<>(IntStream.range(0, 100).boxed().toList());
    Collections.shuffle(shuffled, new Random(1));
    List<IntFunction<Object>> counters =
        List.of(
            i -> i,
            i -> 70_001 + i,
            i -> 500 - i,
            i -> i + i / 3 * 2,
            i -> i == 40 ? "NA" : i + ".0",
            shuffled::get);
    for (IntFunction<Object> counter : counters) {
      assertThat(notesOf(table("patient", 60, counter)))
          .contains("\"patient\" looks like a row counter", "--ignore patient");
    }
    assertThat(notesOf(table("patient", 70_000, i -> i))).contains("row counter");
    notes.clear();
    assertThat(
            read(reader.keep(List.of("patient")), table("patient", 60, i -> i)).schema().features())
        .containsExactly("patient");
    assertThat(notes).isEmpty();
  }

  @Test
  void honestWholeNumbersPassInSilence() {
    Random random = new Random(2);
    List<IntFunction<Object>> columns =
        List.of(
            i -> i / 2,
            i -> i % 30,
            i -> 5 * i,
            i -> i * i,
            i -> i + 0.5,
            i -> random.nextInt(5000));
    for (IntFunction<Object> column : columns) {
      assertThat(notesOf(table("x", 60, column))).isEmpty();
    }
    assertThat(notesOf(table("x", 16, i -> 1947 + i))).isEmpty();
    assertThat(notesOf(table("x", 5, i -> i))).isEmpty();
    assertThat(notesOf(table("x", 70_000, i -> i % 50_000))).isEmpty();
    assertThat(notesOf(table("Year,elapsed_days", 60, i -> 2000 + i + "," + i))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "York;YORK",
        "York;York.",
        "New York;New  York",
        "New York;New\u00a0York",
        "Straße;STRASSE",
        "A1;Ａ１",
        "coop;co\u00adop"
      })
  void levelsThatLookAlikeArePointedOutAndKeptApart(String pair) {
    assertThat(notesOf(cycle(pair + ";Bath")))
        .contains("column \"k\"", Phrases.list(List.of(pair.split(";"))))
        .doesNotContain("Bath");
    assertThat(read(cycle(pair + ";Bath")).schema().features()).hasSize(3);
  }

  @Test
  void levelsThatDifferPassInSilence() {
    assertThat(notesOf(cycle("A+;A-;A"))).isEmpty();
    assertThat(notesOf(cycle("AA;Aa;aa"))).isEmpty();
    assertThat(read(cycle("Köln;Ko\u0308ln; Köln;Ulm")).schema().features())
        .containsExactly("k=Ulm");
    assertThat(notes).isEmpty();
  }

  @Test
  void anUnseenLevelIsSetBesideItsOtherSpelling() {
    Schema schema = read(cycle("York;Bath")).schema();
    success(reader.readFeatures(schema, file("new.csv", "k,z\nYORK,1\n"), batch -> {}));
    assertThat(allNotes()).contains("\"YORK\" (it saw \"York\")");
  }
}
