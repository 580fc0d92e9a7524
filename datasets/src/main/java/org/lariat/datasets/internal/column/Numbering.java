package org.lariat.datasets.internal.column;

import static org.lariat.api.Mention.option;

import java.util.List;
import org.lariat.datasets.internal.format.SparseRows;
import org.lariat.datasets.internal.guess.Names;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Texts;
import org.lariat.linalg.Schema;

/**
 * Keeps new data from being read one column off. A model whose features are named by numbers would
 * match a file that counts from 0 where it counts from 1, or the reverse, to the wrong columns.
 * Naming the telltale column in {@code --ignore} vouches for the file.
 */
public final class Numbering {
  private final InputFile input;
  private final Schema schema;

  /** The range of the model's columns, its offset included; both are −1 if any is a word. */
  private final int least;

  private final int most;
  private final boolean unbroken;
  private final boolean zeroBased;

  private int leastSeen = Integer.MAX_VALUE;
  private int mostSeen = -1;

  /** {@code needed} are the columns that the model draws on. */
  public Numbering(InputFile input, Schema schema, List<String> needed) {
    this.input = input;
    this.schema = schema;
    // A saved model need not say where its columns began, but a response named 0 tells.
    zeroBased = schema.isZeroBased() || schema.response().equals("0");
    int low = Integer.MAX_VALUE;
    int high = -1;
    for (String name : needed) {
      int index = Texts.position(name);
      low = Math.min(low, index);
      high = Math.max(high, index);
    }
    boolean numbered = low >= 0 && high >= 0;
    least = numbered ? low : -1;
    most = numbered ? high : -1;
    unbroken = numbered && high - low == needed.size() - 1;
  }

  /** Checks a file whose columns are named by their places, from 1. */
  public void checkPlaces(int width) {
    if (least == 0 || (least > 0 && zeroBased && width > most && !isIgnored(width))) {
      throw input.refusal(
          "the model's columns count from 0, and this file's from 1, so each would be taken for its neighbour. "
              + "Save the data as LIBSVM, or under a header, with the numbers that training had.");
    }
  }

  /** Checks the names in a header. */
  void checkHeader(Names names) {
    if (isOneBased() && names.find("0") >= 0 && !isIgnored(0)) {
      throw input.refusal(startsAtZero("the header has a column 0"));
    }
  }

  /** Checks the next row of a LIBSVM file. */
  public void checkRow(SparseRows row) {
    if (row.count == 0) {
      return;
    }
    if (row.indices[0] == 0 && leastSeen > 0 && isOneBased() && !isIgnored(0)) {
      throw input.refusal(row.line, startsAtZero("there is an index 0"));
    }
    leastSeen = Math.min(leastSeen, row.indices[0]);
    mostSeen = Math.max(mostSeen, row.indices[row.count - 1]);
  }

  /**
   * Checks the range of a LIBSVM file's indices. Any index may be absent from a sparse file, so a
   * shift shows only once the rows have run out: the range juts out by one, and falls short at the
   * other end.
   */
  public void checkRange() {
    if (least == 0 && unbroken && leastSeen > 0 && mostSeen - 1 == most && !isIgnored(mostSeen)) {
      throw input.refusal(shifted("as if it counted from 1", mostSeen));
    }
    if (least > 1
        && leastSeen == Texts.position(schema.response())
        && leastSeen < least
        && mostSeen < most
        && !isIgnored(leastSeen)) {
      throw input.refusal(shifted("as if the response's column had been taken out", leastSeen));
    }
  }

  private boolean isOneBased() {
    return least > 0 && !zeroBased;
  }

  private boolean isIgnored(int index) {
    return input.options.ignore.stream().anyMatch(name -> Texts.position(name.trim()) == index);
  }

  private static List<Object> startsAtZero(String sign) {
    return List.of(
        sign + ", but the model's columns count from 1, so each would be taken for its neighbour. ",
        wayOut("Number the columns from 1", 0));
  }

  private List<Object> shifted(String likeness, int extra) {
    return List.of(
        ("the model's columns run from " + least + " to " + most)
            + (", but this file's indices from " + leastSeen + " to " + mostSeen)
            + (", " + likeness + ". "),
        wayOut("Number them as in training", extra));
  }

  private static List<Object> wayOut(String mending, int extra) {
    return List.of(
        mending + " or, if " + extra + " is only an extra one, pass ",
        option("ignore"),
        " " + extra + ".");
  }
}
