package org.lariat.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /** One that was refused would silently leave its classes out of the archive. */
  @Test
  void everyCommandSucceeds(@TempDir Path folder) throws IOException {
    assertThat(Rehearsal.failuresIn(folder)).isEmpty();
  }
}
