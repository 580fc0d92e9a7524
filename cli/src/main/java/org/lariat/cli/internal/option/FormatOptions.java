package org.lariat.cli.internal.option;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Refusal;
import org.lariat.datasets.DataReader;
import picocli.CommandLine.Option;

/** The options that override the reader's guesses about how a file is laid out. */
public final class FormatOptions {
  private static final Map<String, Character> DELIMITERS =
      Map.of("tab", '\t', "\\t", '\t', "space", ' ', "comma", ',', "semicolon", ';', "bar", '|');
  private static final Map<String, Character> DECIMAL_MARKS = Map.of("point", '.', "comma", ',');

  @Option(
      names = "--format",
      paramLabel = "KIND",
      completionCandidates = Kinds.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  @Nullable String format;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Such as UTF-8 or windows-1252.")
  @Nullable String encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "A character, or tab, space, comma, semicolon or bar.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  @Nullable String decimal;

  @Option(names = "--header", description = "The first row holds the columns' names.")
  boolean header;

  @Option(names = "--no-header", description = "It does not, and the columns are named 1, 2, ...")
  boolean noHeader;

  @Option(names = "--skip", paramLabel = "N", description = "The number of lines above the table.")
  @Nullable Integer skip;

  @Option(
      names = "--comment",
      paramLabel = "PREFIX",
      description = "What comment lines begin with; '' for none.")
  @Nullable String comment;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "A workbook's sheet, by name or number.")
  @Nullable String sheet;

  @Option(names = "--na", paramLabel = "A,B", description = "The spellings of a missing value.")
  List<String> missingValues = new ArrayList<>();

  /** A reader with these overrides, whose notes go to the console. */
  public DataReader reader(Console console) {
    Refusal.when(header && noHeader, "give --header or --no-header, not both");
    DataReader reader = DataReader.create().notes(console::note).wording(Refusal::typed);
    if (format != null) {
      reader = reader.format(Values.choice("--format", format, DataReader.Format.class));
    }
    if (encoding != null) {
      reader = reader.encoding(charset(encoding));
    }
    if (delimiter != null) {
      reader = reader.delimiter(character("--delimiter", delimiter, DELIMITERS));
    }
    if (decimal != null) {
      reader = reader.decimalMark(character("--decimal", decimal, DECIMAL_MARKS));
    }
    if (header || noHeader) {
      reader = reader.header(header);
    }
    if (skip != null) {
      Refusal.when(skip < 0, "--skip must be 0 or more, not " + skip);
      reader = reader.skip(skip);
    }
    if (comment != null) {
      reader = reader.comment(comment);
    }
    if (sheet != null) {
      reader = reader.sheet(sheet);
    }
    return missingValues.isEmpty() ? reader : reader.missingValues(Values.items(missingValues));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new Refusal(
          "--encoding \""
              + name
              + "\" is not known. Common ones are UTF-8, UTF-16 and windows-1252.");
    }
  }

  private static char character(String flag, String text, Map<String, Character> words) {
    Character named = words.get(text.toLowerCase(Locale.ROOT));
    if (named != null) {
      return named;
    }
    Refusal.when(
        text.length() != 1,
        flag
            + " must be one character or one of "
            + String.join(", ", new TreeMap<>(words).keySet())
            + ", not \""
            + text
            + "\"");
    return text.charAt(0);
  }

  /** What {@code --format} takes. */
  static final class Kinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(DataReader.Format.values())
          .map(kind -> kind.name().toLowerCase(Locale.ROOT))
          .iterator();
    }
  }
}
