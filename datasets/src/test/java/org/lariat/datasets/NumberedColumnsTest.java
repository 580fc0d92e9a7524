package org.lariat.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.control.Either;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lariat.api.Failure;
import org.lariat.linalg.Schema;

/**
 * Files whose columns are numbers: where they count from, R's gaps, and options they cannot use.
 */
class NumberedColumnsTest extends ReaderFixture {
  private static final String BANNER = "%%MatrixMarket matrix coordinate real general\n";
  private static final String FROM_ZERO = "1 0:7 1:8\n2 2:9\n";
  private static final String FROM_ONE = "1 1:7 2:8\n2 3:9\n";

  /** The first row of features. */
  private Either<Failure, List<Double>> first(DataReader with, Schema schema, String text) {
    List<Double> row = new ArrayList<>();
    return with.readFeatures(
            schema,
            file("new", text),
            batch -> {
              for (int j = 0; j < batch.features().columns(); j++) {
                row.add(batch.features().get(0, j));
              }
            })
        .map(count -> row);
  }

  @Test
  void dataFromZeroIsRefusedByAModelFromOne() {
    Schema schema = Schema.numbered(3);
    assertThat(message(first(reader, schema, "1 1:1\n" + FROM_ZERO)))
        .contains("line 2", "index 0", "count from 1", "--ignore 0");
    assertThat(message(first(reader.header(true), schema, "0,1,2,3\n6,7,8,9\n")))
        .contains("column 0", "count from 1");
    assertThat(success(first(reader.ignore(List.of("0")), schema, FROM_ZERO)))
        .containsExactly(8.0, 0.0, 0.0);
  }

  @Test
  void dataFromOneIsRefusedByAModelFromZero() {
    Schema schema = read(FROM_ZERO).schema();
    assertThat(message(first(reader, schema, FROM_ONE)))
        .contains("from 0 to 2", "from 1 to 3", "--ignore 3");
    assertThat(message(first(reader, schema, BANNER + "1 3 2\n1 1 7\n1 2 8\n")))
        .contains("count from 0");
    assertThat(message(first(reader, schema, "7,8,9\n7,8,9\n"))).contains("count from 0");
    assertThat(success(first(reader, schema, "0 1:2\n"))).containsExactly(0.0, 2.0, 0.0);
    assertThat(success(first(reader, schema, "0 3:2\n0 0:1\n"))).containsExactly(0.0, 0.0, 0.0);
  }

  @Test
  void aModelRemembersAColumnZeroThatIsNoFeature() {
    Schema schema = read(reader.weights("0"), FROM_ZERO).schema();
    assertThat(success(first(reader, schema, FROM_ZERO))).containsExactly(8.0, 0.0);
    assertThat(message(first(reader, schema, "7,8,9\n7,8,9\n"))).contains("count from 0");
    assertThat(success(first(reader, schema, "8,9\n8,9\n"))).containsExactly(8.0, 9.0);
  }

  @Test
  void indicesThatCloseUpOverTheResponseAreRefused() {
    Schema schema = read(reader.response("1"), "1,7,8,0\n2,0,0,9\n").schema();
    assertThat(message(first(reader, schema, FROM_ONE))).contains("from 2 to 4", "from 1 to 3");
  }

  /** Matrix 1.5.3 writes NA, NaN and Inf as 1e308, among integers too, and −Inf as -1e308. */
  @Test
  void whatRWritesForNaIsMissing() {
    DataReader byFirst = reader.response("1");
    String sparse = BANNER + "3 2 6\n1 1 1\n2 1 2\n3 1 3\n1 2 4\n2 2 1e308\n3 2 9e307\n";
    assertThat(read(byFirst, sparse).response()).containsExactly(1, 3);
    assertThat(allNotes()).contains("1e308 was read as missing", "dropped 1 of 3 rows");
    String dense = "%%MatrixMarket matrix array real general\n3 2\n1\n2\n3\n4\n1e308\n6\n";
    assertRows(read(byFirst, dense), "1 | 4", "3 | 6");
    assertThat(refusal(byFirst, sparse.replace("1e308", "-1e308")))
        .contains("line 7, column \"2\"", "-Inf");
  }

  @Test
  void optionsThatChangeNothingAreNoted() {
    read(reader.keep(List.of("1")).header(false), FROM_ONE);
    assertThat(allNotes()).contains("--keep has no effect", "--no-header has no effect");
    List<String> both = List.of("b");
    read(reader.ignore(both).categorical(both), "y,a,b\n1,2,3\n");
    assertThat(allNotes()).contains("--categorical has no effect on column \"b\"");
  }

  @Test
  void anOptionIsNotedUnlessTheResponseFileUsesIt() {
    Path response = file("y.csv", "y\n1,5\n2\n");
    DataReader with =
        reader
            .responseFile(response)
            .decimalMark(',')
            .delimiter(';')
            .encoding(StandardCharsets.UTF_8);
    assertThat(read(with, FROM_ONE).response()).containsExactly(1.5, 2);
    assertThat(notes).isEmpty();
    read(with.sheet("2").missingValues(List.of("7")), FROM_ONE);
    assertThat(allNotes()).contains("--sheet has no effect", "--na has no effect");
  }
}
