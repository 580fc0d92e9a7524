package org.lariat.api;

import java.nio.file.Path;

/**
 * Something that a {@link Failure}'s message names, as data.
 *
 * @param subject what sort of thing it is
 * @param value its name or number, whole and unquoted
 * @param text the words that stand for it in the message
 */
public record Mention(Subject subject, String value, String text) {
  /** What sort of thing is named. Later releases may add subjects. */
  public enum Subject {
    /** An option of a request or of a reader, by the name that its flag has without the dashes. */
    OPTION,
    /** A plugin's {@link Setting}. */
    SETTING,
    /** A file, or the name that a stream was given. */
    FILE,
    /** A file's line or a sheet's row, counted from 1. */
    LINE,
    /** A column of the data, or a feature. */
    COLUMN,
    /** Java's heap, where the way out is a larger one. The value is its size in bytes. */
    HEAP
  }

  /** An option, worded as {@code option NAME}. */
  public static Mention option(String name) {
    return new Mention(Subject.OPTION, name, "option " + name);
  }

  /** A file, worded as its path. */
  public static Mention file(Path path) {
    return new Mention(Subject.FILE, path.toString(), path.toString());
  }

  /** A column, worded as its name in double quotes. */
  public static Mention column(String name) {
    return new Mention(Subject.COLUMN, name, '"' + name + '"');
  }
}
