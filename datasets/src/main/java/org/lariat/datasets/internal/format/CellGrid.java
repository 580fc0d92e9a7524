package org.lariat.datasets.internal.format;

import java.io.IOException;

/** A file of rows and cells, before anything is known of what they mean. */
public non-sealed interface CellGrid extends Contents {
  /** Opens the rows from this line on. */
  Rows open(long firstLine, char decimalMark) throws IOException;

  /** The separator of a text file; 0 if cells have places of their own, as in a sheet. */
  default char delimiter() {
    return 0;
  }

  /** False if it is cheap to tell that no cell from this line on holds a point or a comma. */
  default boolean mayHoldMarks(long firstLine) throws IOException {
    return true;
  }

  /** A close upper bound on the rows from this line on, if one is cheap, or else −1. */
  default long rowsHint(long firstLine, long enough) throws IOException {
    return -1;
  }
}
