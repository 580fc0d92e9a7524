package org.lariat.datasets.internal.format;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.lariat.datasets.internal.source.InputFile;

/** An Excel workbook. */
public final class XlsxFormat implements FileFormat {
  @Override
  public String name() {
    return "xlsx";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.complementOf(EnumSet.of(FormatOption.DELIMITER, FormatOption.ENCODING));
  }

  @Override
  public boolean recognises(Head head) {
    return head.startsWith("PK\3\4");
  }

  @Override
  public Contents read(InputFile input) throws IOException {
    return new Contents.Sheets(new Workbook(input).sheets);
  }
}
