package org.lariat.datasets.internal.format;

import java.io.IOException;
import java.util.Set;
import org.lariat.datasets.internal.source.InputFile;

/** A kind of file: how to tell it from its first bytes, and how to get at its rows. Stateless. */
public interface FileFormat {
  /** What {@code --format} and messages call it. */
  String name();

  /** The options that mean something for it. Any other is refused, or pointed out as idle. */
  Set<FormatOption> options();

  boolean recognises(Head head) throws IOException;

  /** Reads as little as tells what the file holds. */
  Contents read(InputFile input) throws IOException;
}
