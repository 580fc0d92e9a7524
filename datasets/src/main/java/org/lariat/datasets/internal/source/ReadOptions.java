package org.lariat.datasets.internal.source;

import static org.lariat.api.Mention.option;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Mention;

/** What the user has set; null means "guess". Never changed once a reader holds it. */
public final class ReadOptions implements Cloneable {
  /** What to do about a missing value. */
  public enum Missing {
    DROP,
    MEAN,
    ERROR
  }

  public @Nullable String response;
  public @Nullable Path responseFile;
  public List<String> ignore = List.of();
  public List<String> categorical = List.of();
  public List<String> keep = List.of();
  public @Nullable String weights;
  public @Nullable String offset;
  public @Nullable String fold;
  public @Nullable Missing missing;
  public @Nullable List<String> missingValues;

  /** The spellings that a model was trained with, which hold unless others are given. */
  public @Nullable List<String> trainedMissingValues;

  public @Nullable String format;
  public @Nullable Charset encoding;
  public @Nullable Character delimiter;
  public @Nullable Character decimalMark;
  public @Nullable Boolean header;
  public @Nullable Integer skip;
  public @Nullable String comment;
  public @Nullable String sheet;
  public Consumer<String> notes = note -> {};
  public Function<Mention, String> wording = Mention::text;

  /** Refuses values that are wrong for any file. */
  public void checkValues() {
    if (delimiter != null && !canDelimit(delimiter)) {
      throw ReadRefusal.invalid(
          option("delimiter"),
          " cannot be "
              + Phrases.quote(delimiter.toString())
              + ". Give an ASCII character that is no part of a number or a word, such as a semicolon.");
    }
    if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
      throw ReadRefusal.invalid(
          option("decimal"),
          " must be a point or a comma, not " + Phrases.quote(decimalMark.toString()) + ".");
    }
    if (skip != null && skip < 0) {
      throw ReadRefusal.invalid(option("skip"), " must be 0 or more, not " + skip + ".");
    }
  }

  public static boolean canDelimit(char c) {
    return c > 0 && c < 0x7f && !Character.isLetterOrDigit(c) && "\"\r\n.+-".indexOf(c) < 0;
  }

  public ReadOptions copy() {
    try {
      return (ReadOptions) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
