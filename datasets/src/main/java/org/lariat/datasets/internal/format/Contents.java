package org.lariat.datasets.internal.format;

import java.util.List;

/** The rows that a format yields, in one of the forms that the later stages know. */
public sealed interface Contents permits Contents.Text, Contents.Sheets, CellGrid, SparseFile {
  /** Lines whose delimiter is still to be guessed, as a {@link DelimitedText}'s. */
  record Text() implements Contents {}

  /** Several grids, of which one is to be chosen. */
  record Sheets(List<Sheet> all) implements Contents {}

  /** A workbook's tab. It holds no cells if it is a chart, a dialog or a macro. */
  record Sheet(String name, boolean visible, boolean holdsCells, CellGrid grid) {}
}
