package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lariat.models.Table.LARIAT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lariat.Model;
import org.lariat.Status;
import org.lariat.Verdict;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;

class SavedModelTest {
  /** Never edited: it stands for the files that users hold. */
  private static final Path VERSION_1 = Path.of("src/test/resources/models/version-1.json");

  @TempDir Path folder;

  @Test
  void aModelComesBackWhole() {
    Schema schema =
        Schema.of(List.of("größe \"x\"", "kind=b"), "sold")
            .withClasses(List.of("no", "yes"))
            .withLevels(Map.of("kind", List.of("a", "b")))
            .withImputed(Map.of("kind=b", 0.5))
            .withMissingValues(List.of("-1"))
            .withOffset("o");
    Matrix x = Matrix.ofRows(new double[][] {{1, 0}, {2, 1}, {3, 0}, {4, 1}, {2.5, 1}}).get();
    Dataset data =
        Dataset.of(x, new double[] {0, 1, 1, 0, 1}, schema)
            .withOffset(new double[] {0, 0.1, 0.2, 0.3, 0.4});
    Model model =
        Table.converged(LARIAT.lasso(data).family("binomial").alpha(0.5).lambda(0.01).upper(3));
    assertThat(model.save(folder.resolve("m.json")).flatMap(LARIAT::load).get()).isEqualTo(model);
  }

  @Test
  void formatVersion1Opens() {
    Model model = LARIAT.load(VERSION_1).get();
    assertThat(model.namedCoefficients())
        .containsExactly(Map.entry("age", 0.5), Map.entry("kind=b", -2.0));
    assertThat(model.schema())
        .isEqualTo(
            Schema.of(List.of("age", "unused", "kind=b"), "sold")
                .withClasses(List.of("no", "yes"))
                .withLevels(Map.of("kind", List.of("a", "b")))
                .withImputed(Map.of("age", 3.0))
                .withMissingValues(List.of("-999"))
                .withOffset("o"));
    assertThat(model.verdict())
        .isEqualTo(
            new Verdict(
                "active-set",
                Status.CONVERGED,
                0.4,
                OptionalDouble.of(1e-9),
                6e-7,
                3,
                Map.of("sweeps", 0L)));
    assertThat(
            List.of(
                model.lambda(),
                model.rows(),
                model.explainedDeviance(),
                model.version(),
                model.settings()))
        .isEqualTo(List.of(0.02, 50L, 0.35, "0.1.0", Map.of("alpha", "1.0")));
    // η = −1 + 0.5·6 − 2 + log 3.
    assertThat(
            model
                .predict(
                    Matrix.ofRows(new double[][] {{6, 9, 1}}).get(), new double[] {Math.log(3)})
                .get())
        .containsExactly(new double[] {0.75}, within(1e-15));
  }

  @Test
  void notesAreOptional() {
    Model model = LARIAT.load(VERSION_1.resolveSibling("version-1-with-notes.json")).get();
    Model earlier = LARIAT.load(VERSION_1).get();
    assertThat(model.notes()).containsExactly("the classes are separated by \"kind=b\"");
    assertThat(model.coefficients()).isEqualTo(earlier.coefficients());
    assertThat(earlier.notes()).isEmpty();
  }

  @Test
  void newerAndDamagedFilesAreRefusedWithTheCause() throws IOException {
    String good = Files.readString(VERSION_1);
    Map<String, String> cases =
        Map.of(
            "format version 99, which is newer",
                good.replace("\"formatVersion\": 1", "\"formatVersion\": 99"),
            "breaks off", good.substring(0, good.length() / 2),
            "malformed", good + "{}",
            "\"intercept\" must be a finite number", good.replace("-1.0", "\"-1\""),
            "\"certificate.gap\" is missing", good.replace("\"gap\"", "\"gab\""),
            "\"aeg\" belongs to no feature", good.replace("\"age\": 0.5", "\"aeg\": 0.5"),
            "unknown family \"probit\"", good.replace("binomial", "probit"),
            "not a Lariat model", "");
    for (Map.Entry<String, String> entry : cases.entrySet()) {
      Path file = Files.writeString(folder.resolve("bad.json"), entry.getValue());
      assertThat(LARIAT.load(file).getLeft().message()).contains("bad.json", entry.getKey());
    }
  }
}
