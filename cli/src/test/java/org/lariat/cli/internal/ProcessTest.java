package org.lariat.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a JVM of its own can show. */
class ProcessTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "-Xshare:auto, --repeat=1, true",
    "-Xshare:auto, --threads=1, false",
    "-XX:-UseFMA, --repeat=1, false"
  })
  void theVectorApiIsUsedSilentlyAndOnlyWhenItPays(String option, String flag, boolean used)
      throws Exception {
    Run run = java(option, "--lambda=1", "--json", flag).succeeded();
    assertThat(run.err()).isEmpty();
    assertThat(run.number("/rows")).isEqualTo(442);
    assertThat(
            Files.readString(folder.resolve("classes.log"))
                .contains("jdk.incubator.vector.DoubleVector "))
        .isEqualTo(used);
  }

  private Run java(String option, String... flags) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-Xlog:class+load:file=classes.log",
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "fit",
                Path.of(Run.DIABETES).toAbsolutePath().toString()));
    command.addAll(List.of(flags));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    process.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return new Run(process.start().waitFor(), Files.readString(out), Files.readString(err));
  }
}
