package org.lariat.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.lariat.Lariat;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Exit;
import org.lariat.cli.internal.run.VectorModule;
import org.lariat.linalg.internal.kernel.Kernels;

/**
 * Runs the common commands on a little data of each shape, so that the launcher can archive their
 * classes. A class that is left out takes several times as long to load, and a lambda far longer.
 */
public final class Rehearsal {
  /** A word that begins with @ names a file. */
  private static final List<String> COMMANDS =
      List.of(
          "fit @small.csv --out @model.json",
          "predict @model.json @small.csv --csv",
          "fit @wide.csv.gz --lambda 0.05 --json",
          "path @wide.csv.gz --n-lambdas 12",
          "path @wide.csv.gz --lambdas 0.1,0.03 --alpha 0.5 --no-standardize --threads 1 --json",
          "path @wide.csv.gz --n-lambdas 8 --alpha 0.02 --family binomial --csv",
          "path @wide.csv.gz --n-lambdas 8 --alpha 0 --json",
          "cv @wide.csv.gz --n-lambdas 8 --folds 3 --family binomial --alpha 0",
          "cv @tall.csv --n-lambdas 8 --folds 3 --json",
          "path @tall.csv --n-lambdas 8 --family binomial --threads 1",
          "path @array.npy --response 1 --n-lambdas 8 --family poisson",
          "path @text.libsvm --n-lambdas 12 --threads 1 --json",
          "cv @text.libsvm --n-lambdas 8 --folds 3 --family binomial",
          "list",
          "--help");

  private final SplittableRandom random = new SplittableRandom(1);
  private final Path folder;

  private Rehearsal(Path folder) {
    this.folder = folder;
  }

  /** Leaves no file. With {@code --vector}, it loads the Vector API too. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("lariat");
    try {
      failuresIn(folder);
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
    // What only some runs need: Guice for plugins, and the Vector API for large data.
    Lariat.create();
    if (List.of(args).contains("--vector") && VectorModule.resolve()) {
      Kernels.vector().ifPresent(Rehearsal::exercise);
    }
    Main.main(new String[] {"--version"});
  }

  private static void exercise(Kernels kernels) {
    double[] x = new double[1024];
    kernels.axpy(kernels.dot(x, x, 0, x.length), x, x, 0, x.length);
    kernels.exp(x);
    kernels.log(x);
  }

  /** Rehearses in an empty folder, and gives the commands that did not succeed. */
  static List<String> failuresIn(Path folder) throws IOException {
    Rehearsal rehearsal = new Rehearsal(folder);
    rehearsal.writeFiles();
    return COMMANDS.stream().filter(command -> rehearsal.run(command) != Exit.SUCCESS).toList();
  }

  private void writeFiles() throws IOException {
    Files.writeString(folder.resolve("small.csv"), table(40, 3));
    Files.writeString(folder.resolve("tall.csv"), table(600, 30));
    Files.writeString(folder.resolve("text.libsvm"), pairs(120, 6));
    Files.write(folder.resolve("array.npy"), array(200, 4));
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("wide.csv.gz")))) {
      out.write(table(24, 300).getBytes(StandardCharsets.UTF_8));
    }
  }

  private String table(int rows, int features) {
    StringBuilder text = new StringBuilder("y");
    for (int j = 0; j < features; j++) {
      text.append(",x").append(j);
    }
    for (int i = 0; i < rows; i++) {
      text.append('\n').append(i % 2).append(',').append(random.nextDouble(1 + i % 2) / 1e9);
      for (int j = 1; j < features; j++) {
        text.append(',').append(random.nextInt(100)).append(".5");
      }
    }
    return text.toString();
  }

  private String pairs(int rows, int each) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rows; i++) {
      text.append(i % 2);
      for (int k = 0, index = 0; k < each; k++) {
        index += 1 + random.nextInt(4 << k);
        text.append(' ').append(index).append(":0.").append(random.nextInt(1, 100));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private byte[] array(int rows, int columns) {
    String header =
        "{'descr': '<f8', 'fortran_order': True, 'shape': (" + rows + ", " + columns + "), }\n";
    byte[] start =
        ("\223NUMPY\1\0" + (char) header.length() + "\0" + header)
            .getBytes(StandardCharsets.ISO_8859_1);
    ByteBuffer bytes = ByteBuffer.allocate(start.length + Double.BYTES * rows * columns);
    bytes.order(ByteOrder.LITTLE_ENDIAN).put(start);
    while (bytes.hasRemaining()) {
      bytes.putDouble(random.nextInt(5));
    }
    return bytes.array();
  }

  private int run(String command) {
    String[] args = command.split(" ", -1);
    for (int k = 0; k < args.length; k++) {
      if (args[k].startsWith("@")) {
        args[k] = folder.resolve(args[k].substring(1)).toString();
      }
    }
    OutputStream nowhere = OutputStream.nullOutputStream();
    return Cli.run(new Console(InputStream.nullInputStream(), nowhere, nowhere, false), args);
  }
}
