package org.lariat.internal.io;

import io.vavr.control.Either;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.lariat.api.Failure;
import org.lariat.api.Mention;

/**
 * Writes a file whole or not at all: into a neighbour, which is flushed to the disk and then
 * renamed. Whatever happens on the way, an earlier file of that name stays intact.
 */
public final class AtomicFile {
  /** Writes the content. It may close the stream, or throw to abandon the file. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** The file, or a failure that names it and the cause. */
  public static Either<Failure, Path> write(Path file, Content content) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device has no earlier content to keep, and must not be replaced.
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
      return Either.right(file);
    } catch (IOException fault) {
      String cause =
          fault instanceof NoSuchFileException
              ? "its folder does not exist"
              : fault instanceof AccessDeniedException ? "permission denied" : fault.getMessage();
      return Either.left(
          Failure.of(
              Failure.Kind.INVALID_INPUT, "cannot write ", Mention.file(file), ": " + cause));
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft =
        file.resolveSibling(
            ".lariat-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    // Ctrl-C skips finally blocks, but not this.
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(file)
            && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        OutputStream out =
            new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
              @Override
              public void close() throws IOException {
                flush();
              }
            };
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
