package org.lariat.datasets;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;
import org.lariat.datasets.DataReader.Format;
import org.lariat.datasets.DataReader.Missing;

/** What the user has set; null means "guess". Never changed once a {@link DataReader} holds it. */
final class Options implements Cloneable {
  @Nullable String response;
  @Nullable Path responseFile;
  List<String> ignore = List.of();
  List<String> categorical = List.of();
  List<String> keep = List.of();
  @Nullable String weights;
  @Nullable String offset;
  @Nullable String fold;
  @Nullable Missing missing;
  @Nullable List<String> missingValues;

  /** The spellings that a model was trained with, which hold unless others are given. */
  @Nullable List<String> trainedMissingValues;

  @Nullable Format format;
  @Nullable Charset encoding;
  @Nullable Character delimiter;
  @Nullable Character decimalMark;
  @Nullable Boolean header;
  @Nullable Integer skip;
  @Nullable String comment;
  @Nullable String sheet;
  Consumer<String> notes = note -> {};

  /** Refuses values that are wrong for any file. */
  void checkValues() {
    if (delimiter != null && !DelimiterGuess.isAllowed(delimiter)) {
      throw invalid(
          "--delimiter cannot be "
              + Phrases.quote(delimiter.toString())
              + ". Give an ASCII character that is no part of a number or a word, such as a semicolon.");
    }
    if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
      throw invalid(
          "--decimal must be a point or a comma, not "
              + Phrases.quote(decimalMark.toString())
              + ".");
    }
    if (skip != null && skip < 0) {
      throw invalid("--skip must be 0 or more, not " + skip + ".");
    }
  }

  /** Options about a table's layout pass to the response file if the data has no use for them. */
  Options forResponseFile(Format ofData) {
    Options next = copy();
    next.format = null;
    if (isTable(ofData)) {
      next.delimiter = null;
      next.header = null;
      next.sheet = null;
    }
    next.skip = ofData == Format.NPY ? skip : null;
    return next;
  }

  static boolean isTable(Format kind) {
    return kind == Format.CSV || kind == Format.XLSX;
  }

  private static Refusal invalid(String message) {
    return new Refusal(Failure.invalid(message));
  }

  Options copy() {
    try {
      return (Options) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
