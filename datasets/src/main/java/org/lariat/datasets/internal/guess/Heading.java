package org.lariat.datasets.internal.guess;

/**
 * Where a table's names and data begin.
 *
 * @param line the line of the names, or 0 if there are none
 * @param bodyLine the first line that may hold data
 * @param width the number of cells in a row, which counts only if there are no names
 */
record Heading(Kind kind, long line, long bodyLine, int width) {
  /** What stands above the data. */
  enum Kind {
    NONE,

    /** Nothing, unless the first row, which holds numbers, is a row of names after all. */
    DOUBTFUL,
    NAMES,

    /** Names for all but the first cell of each row, as R writes. */
    NAMES_AFTER_ROW_NAMES
  }

  static Heading none(long bodyLine, int width) {
    return new Heading(Kind.NONE, 0, bodyLine, width);
  }
}
