package org.lariat.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes reach the JSON and the report, as well as standard error. */
class NotesTest {
  private static final String WITH_A_GAP = Run.ORTHONORMAL + "NA,1,2\n";
  private static final String DROPPED = "dropped 1 of 13 rows";

  @TempDir Path folder;

  private static List<String> notes(Run run) throws IOException {
    List<String> notes = new ArrayList<>();
    JsonNode array = run.succeeded().json().get("notes");
    array.forEach(note -> notes.add(note.textValue()));
    assertThat(run.err().lines()).isEqualTo(notes.stream().map(note -> "note: " + note).toList());
    return notes;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fit --lambda 1",
        "fit --lambda 1 --stream",
        "fit --folds 3",
        "path --n-lambdas 3",
        "cv --folds 3",
        "compare --solvers cd",
        "solve dantzig --set delta=1"
      })
  void theJsonHoldsEachNoteOnce(String line) throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), WITH_A_GAP);
    assertThat(notes(Run.of("", line + " --json", data)))
        .filteredOn(note -> note.contains(DROPPED))
        .hasSize(1);
  }

  @Test
  void cleanDataHasAnEmptyArray() throws IOException {
    assertThat(notes(Run.of(Run.ORTHONORMAL, "fit - --lambda 1 --json"))).isEmpty();
  }

  @Test
  void predictionsAreFollowedByWhatWasFoundOnTheWay() throws IOException {
    Path model = folder.resolve("model.json");
    Run.of(Run.ORTHONORMAL, "fit - --lambda 1 --out", model).succeeded();
    assertThat(notes(Run.of(WITH_A_GAP, "predict --json", model, "-")))
        .singleElement()
        .asString()
        .contains("no prediction for 1 row");
  }

  @Test
  void filesHoldTheNotesAsText() throws IOException {
    Path page = folder.resolve("report.html");
    Path saved = folder.resolve("path.json");
    String data = WITH_A_GAP.replace("a,b", "<i>,b");
    Run.of(data, "path - --n-lambdas 3 --report", page, "--out", saved).succeeded();
    assertThat(page).content().contains(DROPPED, "1 in &quot;&lt;i&gt;&quot;");
    assertThat(saved).content().contains("\"notes\":[", DROPPED);
  }
}
