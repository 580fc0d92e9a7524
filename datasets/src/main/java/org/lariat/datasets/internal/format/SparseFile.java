package org.lariat.datasets.internal.format;

import java.io.IOException;

/** A file of index and value pairs. */
public non-sealed interface SparseFile extends Contents {
  /** The width of a file that writes its own indices. */
  int ANY_INDEX = Integer.MAX_VALUE;

  /** The largest index that the file can have. */
  int columns();

  long countRows() throws IOException;

  /** Whether each row begins with its response. */
  boolean hasLabels();

  /** Unless {@code labelled}, a label may be absent and is not looked at. */
  SparseRows.Opener rows(boolean labelled) throws IOException;

  /** The file with its zeros written out, as a response file has to be. */
  ArrayGrid dense();
}
