package org.lariat.datasets.internal.format;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.lariat.datasets.internal.source.InputFile;

/** Delimited or aligned text, which is what any text is taken for in the end. */
public final class CsvFormat implements FileFormat {
  @Override
  public String name() {
    return "csv";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.complementOf(EnumSet.of(FormatOption.SHEET));
  }

  @Override
  public boolean recognises(Head head) throws IOException {
    head.requireText();
    return true;
  }

  @Override
  public Contents read(InputFile input) {
    return new Contents.Text();
  }
}
