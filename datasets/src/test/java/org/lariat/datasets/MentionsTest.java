package org.lariat.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lariat.api.Failure;

class MentionsTest extends ReaderFixture {
  @Test
  void aBadCellsPlaceAndWaysOutAreData() {
    Path file = file("sales.csv", "y,price\n1,10\n2,11\n3,12O\n");
    Failure failure = DataReader.create().read(file).getLeft();
    assertThat(failure.mentions())
        .map(mention -> mention.subject() + " " + mention.value())
        .containsExactly(
            "FILE " + file,
            "LINE 4",
            "COLUMN price",
            "OPTION categorical",
            "OPTION ignore",
            "OPTION na");
    assertThat(failure.message()).contains("pass option categorical price").doesNotContain(" --");
  }

  @Test
  void aNoteNamesNoFlagUnlessAskedTo() {
    read(DataReader.create().notes(notes::add).keep(List.of("y")), "y,a\n3,5\n4,9\n1,2\n");
    assertThat(allNotes()).contains("option keep has no effect").doesNotContain("--");
  }
}
