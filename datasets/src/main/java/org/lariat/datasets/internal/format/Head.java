package org.lariat.datasets.internal.format;

import static org.lariat.api.Mention.option;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.lariat.datasets.internal.source.Encodings;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Lines;

/** The start of a file, by which formats know their own, since names and pipes say little. */
public final class Head {
  private static final int BYTES = 1024;

  /** The first bytes of kinds of file that are not read, and what to do with them. */
  private static final String[][] OTHERS = {
    {
      "\320\317\021\340",
      "an old or encrypted Excel file. Save it as .xlsx, without a password, or as CSV"
    },
    {"PAR1\025", "a Parquet file. Save it as CSV, or use the Spark module"},
    {"ARROW1\0", "an Arrow file. Save it as CSV"},
    {"\3757zXZ", "packed with xz. Unpack it, or pipe it in from xzcat"},
    {"(\265/\375", "packed with zstd. Unpack it, or pipe it in from zstdcat"},
    {"\037\213", "gzipped twice. Unpack it once"},
    {"\211HDF", "an HDF5 file. Save it as CSV or .npy"},
    {"MATLAB 5", "a MATLAB file. Save it as CSV"},
    {"RDX", "an R data file. Save it with write.csv"},
    {"X\n\0\0", "an R data file. Save it with write.csv"},
    {"%PDF-", "a PDF document. Save the table as CSV"},
    {"<?xml", "an XML document. Save the table as CSV"},
    {"<!DOCTYPE", "a web page, perhaps from a failed download. Save the table as CSV"},
    {"<!doctype", "a web page, perhaps from a failed download. Save the table as CSV"},
    {"<html", "a web page, perhaps from a failed download. Save the table as CSV"},
    {"{\"", "JSON. Save the table as CSV"},
    {"{\n", "JSON. Save the table as CSV"},
    {"[{", "JSON. Save the table as CSV"},
    {"[\n", "JSON. Save the table as CSV"},
  };

  final InputFile input;

  /** One character for each byte. */
  private final String start;

  private boolean text;

  private Head(InputFile input) throws IOException {
    this.input = input;
    try (InputStream in = input.source.open()) {
      start = new String(in.readNBytes(BYTES), StandardCharsets.ISO_8859_1);
    }
  }

  /** The format that the options name, or else the first that recognises the file. */
  public static FileFormat formatOf(InputFile input, List<FileFormat> formats) throws IOException {
    Head head = input.options.format == null ? new Head(input) : null;
    for (FileFormat format : formats) {
      if (head == null ? format.name().equals(input.options.format) : format.recognises(head)) {
        return format;
      }
    }
    throw new IllegalStateException("no format takes " + input.source.name);
  }

  /** Each character of the signature stands for one byte. */
  boolean startsWith(String signature) {
    return start.startsWith(signature);
  }

  /** The lines, for a format that has no signature, and so is asked after those that have one. */
  Lines lines() throws IOException {
    requireText();
    return input.lines(input.firstLine());
  }

  void requireText() throws IOException {
    if (text) {
      return;
    }
    refuseOthers();
    byte[] head;
    try (InputStream in = Encodings.open(input.source.open(), input.options.encoding)) {
      head = in.readNBytes(BYTES);
    }
    int controls = 0;
    for (byte b : head) {
      controls +=
          b >= 0
                  && b < ' '
                  && (b < '\t' || b > '\r')
                  && !Objects.equals(input.options.delimiter, (char) b)
              ? 1
              : 0;
    }
    if (controls > 8 + head.length / 20) {
      throw input.refusal(
          "this is not text, nor a known binary format. If it is text, pass ",
          option("encoding"),
          " or ",
          option("format"),
          ".");
    }
    text = true;
  }

  private void refuseOthers() {
    if (start.startsWith("BZh") && start.startsWith("1AY&SY", 4)) {
      throw input.refusal("this is packed with bzip2. Unpack it, or pipe it in from bzcat.");
    }
    for (String[] other : OTHERS) {
      if (start.startsWith(other[0]) && (!other[0].equals("RDX") || start.startsWith("\nX\n", 4))) {
        throw input.refusal("this is " + other[1] + ".");
      }
    }
  }
}
