package org.lariat.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.cli.internal.result.Predictions;

class ModelNotesTest {
  private static final String TREATED = "treated,y\n" + "1,1\n0,1\n0,0\n0,0\n".repeat(4);
  private static final String NOTE = "the classes are separated by \"treated\", with 4 of 16 rows";

  private static String firstNote(Run run) throws IOException {
    return run.succeeded().json().at("/notes/0").asText();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "fit - --lambda 0; ''",
        "cv - --folds 2 --lambdas 0; ''",
        "path - --lambdas 0.1,0; 'at lambda 0, '"
      })
  void separationIsNoted(String line, String place) throws IOException {
    assertThat(firstNote(Run.of(TREATED, line + " --family binomial --json")))
        .startsWith(place + NOTE);
  }

  @Test
  void aSavedModelBringsItsNotesToPredict(@TempDir Path folder) throws IOException {
    Path model = folder.resolve("model.json");
    Run.of(TREATED, "fit - --family binomial --lambda 0 --out", model).succeeded();
    assertThat(firstNote(Run.of(TREATED, "predict --json", model, "-"))).contains(NOTE);
  }

  @Test
  void labelsAreCutAtTheModelsThreshold() throws IOException {
    StringWriter out = new StringWriter();
    new Predictions(List.of("down", "up"), 0, sink -> sink.writeTo(new double[] {0.25, -0.25}))
        .text(out);
    assertThat(out.toString()).containsSubsequence("0.25  up", "-0.25  down");
  }
}
