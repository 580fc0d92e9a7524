package org.lariat.datasets;

import java.util.ArrayList;
import java.util.List;
import org.lariat.datasets.DataReader.Format;

/** Refuses or points out the options that mean nothing for a file's format. */
final class IdleOptions {
  private IdleOptions() {}

  /** For a file that is read alone. */
  static void check(Input input, Format format) {
    refuse(input, format);
    for (String flag : needless(input.options, format)) {
      input.note(flag + " has no effect on the " + name(format) + " format.");
    }
  }

  /** For data with a response file, to which pass the options that a matrix has no use for. */
  static void check(Input input, Format data, Format response) {
    Options options = input.options;
    if (Options.isTable(data)) {
      refuse(input, data);
    }
    List<String> idleForResponse = idle(options, response);
    for (String flag : idle(options, data)) {
      if (idleForResponse.contains(flag)) {
        input.note(flag + " has no effect on this file, nor on the response file.");
      }
    }
  }

  /** For LIBSVM and coordinate files, whose entries are all used as they stand. */
  static void checkSparse(Input input) {
    if (!input.options.keep.isEmpty()) {
      input.note("--keep has no effect on a sparse file, of which no column is left out.");
    }
    if (input.options.missingValues != null) {
      input.note("--na has no effect on a sparse file's entries, where only nan is missing.");
    }
  }

  private static void refuse(Input input, Format format) {
    List<String> flags = misplaced(input.options, format);
    if (!flags.isEmpty()) {
      throw input.refusal(
          flags.get(0)
              + " does not apply to the "
              + name(format)
              + " format. Leave it out, or if the format is another, pass --format.");
    }
  }

  private static List<String> idle(Options options, Format format) {
    List<String> flags = misplaced(options, format);
    flags.addAll(needless(options, format));
    return flags;
  }

  /** The options that ask for what the format cannot give. */
  private static List<String> misplaced(Options options, Format format) {
    boolean table = Options.isTable(format);
    List<String> flags = new ArrayList<>();
    add(flags, "--sheet", options.sheet != null && format != Format.XLSX);
    add(flags, "--delimiter", options.delimiter != null && format != Format.CSV);
    add(flags, "--decimal", options.decimalMark != null && !table);
    add(flags, "--header", Boolean.TRUE.equals(options.header) && !table);
    add(flags, "--comment", options.comment != null && !table);
    add(flags, "--na", options.missingValues != null && !table && format != Format.NPY);
    add(flags, "--skip", options.skip != null && format == Format.NPY);
    return flags;
  }

  /** The options that say what the format settles anyway. */
  private static List<String> needless(Options options, Format format) {
    boolean binary = format == Format.XLSX || format == Format.NPY;
    List<String> flags = new ArrayList<>();
    add(flags, "--encoding", options.encoding != null && binary);
    add(flags, "--no-header", Boolean.FALSE.equals(options.header) && !Options.isTable(format));
    return flags;
  }

  private static void add(List<String> flags, String flag, boolean idle) {
    if (idle) {
      flags.add(flag);
    }
  }

  private static String name(Format format) {
    return Names.fold(format.name());
  }
}
