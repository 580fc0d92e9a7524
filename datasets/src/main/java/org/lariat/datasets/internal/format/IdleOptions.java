package org.lariat.datasets.internal.format;

import static org.lariat.api.Mention.option;

import java.util.ArrayList;
import java.util.List;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.ReadOptions;

/** Refuses or points out the options that mean nothing for a file's format. */
public final class IdleOptions {
  private IdleOptions() {}

  /** For a file that is read alone. */
  public static void check(InputFile input, FileFormat format) {
    refuse(input, format);
    for (FormatOption option : idle(input.options, format)) {
      input.note(option.mention(), " has no effect on the " + format.name() + " format.");
    }
  }

  /** For data with a response file, to which pass the options that a matrix has no use for. */
  public static void check(InputFile input, FileFormat data, FileFormat response) {
    if (isTable(data)) {
      refuse(input, data);
    }
    for (FormatOption option : idle(input.options, data)) {
      if (!response.options().contains(option)) {
        input.note(option.mention(), " has no effect on this file, nor on the response file.");
      }
    }
  }

  /** Options about a table's layout pass to the response file if the data has no use for them. */
  public static ReadOptions forResponseFile(ReadOptions options, FileFormat data) {
    ReadOptions next = options.copy();
    next.format = null;
    if (isTable(data)) {
      next.delimiter = null;
      next.header = null;
      next.sheet = null;
    }
    next.skip = data.options().contains(FormatOption.SKIP) ? null : options.skip;
    return next;
  }

  /** For LIBSVM and coordinate files, whose entries are all used as they stand. */
  public static void checkSparse(InputFile input) {
    if (!input.options.keep.isEmpty()) {
      input.note(
          option("keep"), " has no effect on a sparse file, of which no column is left out.");
    }
    if (input.options.missingValues != null) {
      input.note(
          option("na"), " has no effect on a sparse file's entries, where only nan is missing.");
    }
  }

  private static boolean isTable(FileFormat format) {
    return format.options().contains(FormatOption.HEADER);
  }

  private static void refuse(InputFile input, FileFormat format) {
    for (FormatOption option : idle(input.options, format)) {
      if (!option.isHarmless()) {
        throw input.refusal(
            option.mention(),
            " does not apply to the "
                + format.name()
                + " format. Leave it out, or if the format is another, pass ",
            option("format"),
            ".");
      }
    }
  }

  private static List<FormatOption> idle(ReadOptions options, FileFormat format) {
    List<FormatOption> idle = new ArrayList<>();
    for (FormatOption option : FormatOption.values()) {
      if (option.isGiven(options) && !format.options().contains(option)) {
        idle.add(option);
      }
    }
    return idle;
  }
}
