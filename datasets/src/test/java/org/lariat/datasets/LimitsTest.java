package org.lariat.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest extends ReaderFixture {
  /** Runs in a JVM with a small heap: reads each file whole, then in batches. */
  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] files) {
      for (String name : files) {
        Path file = Path.of(name);
        long[] rows = {0};
        String whole =
            DataReader.create()
                .read(file)
                .fold(
                    failure -> failure.kind() + " " + failure.message().contains("-Xmx"),
                    data -> "read");
        DataReader.create().readBatches(file, batch -> rows[0] += batch.features().rows());
        System.out.println(whole + " " + rows[0]);
      }
    }
  }

  @Test
  void whatTheHeapCannotHoldIsRefusedWholeAndReadInBatches() throws Exception {
    Path table = folder.resolve("tall.csv");
    try (Writer out = Files.newBufferedWriter(table)) {
      out.write("name,y,a,b,c,d,e,f,g,h,i\n");
      for (int i = 0; i < 400_000; i++) {
        out.write("n" + i + ",1,2,3,4,5,6,7,8,9,0\n");
      }
    }
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName(),
                table.toString(),
                file("far.svm", "1 1:1\n2 2000000000:1\n").toString(),
                file("tall.svm", "1 1:1 2:1 3:1 4:1 5:1\n".repeat(400_000)).toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output.lines())
        .containsExactly("UNSUPPORTED true 400000", "read 2", "UNSUPPORTED true 400000");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void anEndlessLineIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] into, int offset, int most) {
            Arrays.fill(into, offset, offset + most, (byte) '7');
            return most;
          }
        };
    assertThat(message(reader.read(endless, "pipe"))).contains("line 1", "limit of 64 MB");
  }

  @Test
  void nothingButLineEndsIsRefused() {
    assertThat(refusal("\n".repeat(10_000_000 + 1))).contains("empty lines", "limit of 10000000");
  }

  @Test
  void tooManyColumnsAreRefused() {
    assertThat(refusal("1,".repeat(2_000_000) + "1\n")).contains("line 1", "limit of 2000000");
  }

  @Test
  void tooManyLevelsAreRefused() {
    String text =
        IntStream.rangeClosed(0, 100_000)
            .mapToObj(i -> "1,k" + i)
            .collect(Collectors.joining("\n", "y,k\n", ""));
    assertThat(refusal(reader.categorical(List.of("k")), text))
        .contains("limit of 100000", "--ignore k");
  }

  @Test
  void aGzipBombIsRefused() throws IOException {
    byte[] member = Samples.gzip(Samples.utf8(("#" + " ".repeat(1 << 16) + "\n").repeat(16)));
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    for (int megabytes = 0; megabytes < 1000; megabytes++) {
      bomb.write(member);
    }
    assertThat(refusal(reader, bomb.toByteArray())).contains("256 MB", "500 times");
  }
}
