package org.lariat.datasets.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.ReadOptions;
import org.lariat.datasets.internal.source.Source;

class RecordedRowsTest {
  private int openings;

  @ParameterizedTest
  @CsvSource({"10000, 1", "150, 2", "0, 2"})
  void aSecondPassGivesTheSameRowsAndReadsTheFileOnlyIfTheyDidNotFit(
      double room, int reads, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("rows"), "1 5:2 3:4\n# none\n-1\n2 9:0.5\n");
    InputFile input = new InputFile(Source.of(file), new ReadOptions());
    SparseRows.Opener counted =
        () -> {
          openings++;
          return new LibsvmRows(input, true);
        };
    RecordedRows rows = new RecordedRows(input, counted, room);
    for (int pass = 0; pass < 2; pass++) {
      assertThat(readAndSpoil(rows))
          .containsExactly("1: 1.0 [3, 5] [4.0, 2.0]", "3: -1.0 [] []", "4: 2.0 [9] [0.5]");
    }
    assertThat(openings).isEqualTo(reads);
  }

  private static List<String> readAndSpoil(SparseRows.Opener opener) throws IOException {
    List<String> seen = new ArrayList<>();
    try (SparseRows rows = opener.open()) {
      while (rows.next()) {
        String indices = Arrays.toString(Arrays.copyOf(rows.indices, rows.count));
        String values = Arrays.toString(Arrays.copyOf(rows.values, rows.count));
        seen.add(rows.line + ": " + rows.label + " " + indices + " " + values);
        Arrays.fill(rows.indices, -1);
        Arrays.fill(rows.values, -1);
      }
    }
    return seen;
  }
}
