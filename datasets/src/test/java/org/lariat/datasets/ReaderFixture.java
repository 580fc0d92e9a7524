package org.lariat.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.linalg.Dataset;

/** A reader that collects its notes, and a folder for its files. */
abstract class ReaderFixture {
  @TempDir Path folder;
  final List<String> notes = new ArrayList<>();
  final DataReader reader = DataReader.create().notes(notes::add).wording(ReaderFixture::asFlag);

  Path file(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path file(String name, String text) {
    return file(name, Samples.utf8(text));
  }

  static <T> T success(Either<Failure, T> result) {
    return result.getOrElseThrow(failure -> new AssertionError(failure.message()));
  }

  static String message(Either<Failure, ?> result) {
    assertThat(result.isLeft()).as("a refusal").isTrue();
    return result.getLeft().spell(ReaderFixture::asFlag);
  }

  /** Marks an option, so that a test can tell it from the same word in plain text. */
  private static String asFlag(Mention mention) {
    return mention.subject() == Mention.Subject.OPTION ? "--" + mention.value() : mention.text();
  }

  Dataset read(DataReader with, byte[] bytes) {
    return success(with.read(new ByteArrayInputStream(bytes), "data"));
  }

  Dataset read(DataReader with, String text) {
    return read(with, Samples.utf8(text));
  }

  Dataset read(String text) {
    return read(reader, text);
  }

  String refusal(DataReader with, byte[] bytes) {
    return message(with.read(new ByteArrayInputStream(bytes), "data"));
  }

  String refusal(DataReader with, String text) {
    return refusal(with, Samples.utf8(text));
  }

  String refusal(String text) {
    return refusal(reader, text);
  }

  String allNotes() {
    return String.join("\n", notes);
  }

  static void assertRows(Dataset data, String... expected) {
    assertThat(Samples.lines(data)).containsExactly(expected);
  }
}
