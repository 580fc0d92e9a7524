package org.lariat.cli.internal.warmup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastTest {
  @TempDir Path folder;

  @Test
  void aTableLongerThanTheSampleIsSizedByItsBytes() throws IOException {
    String row = "1,5;".repeat(49) + "2,5\n";
    assertShape(write("y;x\n" + row.repeat(4000)), 4000, 50, false);
  }

  @Test
  void pairsAreSparseAlsoWhenPacked() throws IOException {
    Path file = folder.resolve("packed");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(("1" + " 7:0.25".repeat(19) + "\n").repeat(300).getBytes(StandardCharsets.UTF_8));
    }
    assertShape(file, 300, 20, true);
  }

  @Test
  void anArrayStatesItsShape() throws IOException {
    assertShape(write("\223NUMPY\1\0v\0{'descr': '<f8', 'shape': (30, 700), }"), 30, 700, false);
  }

  @Test
  void whatCannotBeSizedHasNoForecast() throws IOException {
    assertThat(Forecast.of(folder)).isEmpty();
    assertThat(Forecast.of(folder.resolve("gone"))).isEmpty();
    assertThat(Forecast.of(write(""))).isEmpty();
    assertThat(Forecast.of(write("\037\213 damaged"))).isEmpty();
    assertThat(Forecast.of(write("PK\3\4 a workbook"))).isEmpty();
  }

  private Path write(String bytes) throws IOException {
    return Files.writeString(folder.resolve("data"), bytes, StandardCharsets.ISO_8859_1);
  }

  private static void assertShape(Path file, int rows, int width, boolean sparse) {
    Forecast forecast = Forecast.of(file).orElseThrow();
    assertThat(forecast.rows()).isCloseTo(rows, withinPercentage(5));
    assertThat(forecast.width()).isCloseTo(width, withinPercentage(5));
    assertThat(forecast.sparse()).isEqualTo(sparse);
  }
}
