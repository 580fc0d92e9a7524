package org.lariat.api;

import java.util.NoSuchElementException;

/**
 * An expected reason for having no result. Bugs are exceptions instead.
 *
 * @param kind what sort of thing went wrong
 * @param message the place, the cause and, where there is one, the way out
 */
public record Failure(Kind kind, String message) {
  /** What sort of thing went wrong. Later releases may add kinds. */
  public enum Kind {
    /** The data, a file or an option is wrong. */
    INVALID_INPUT,
    /** The request is valid, but the chosen solver, or this machine, cannot carry it out. */
    UNSUPPORTED,
    /** A plugin could not be loaded, or it threw. */
    PLUGIN_FAULT
  }

  /** A failure of kind {@link Kind#INVALID_INPUT}. */
  public static Failure invalid(String message) {
    return new Failure(Kind.INVALID_INPUT, message);
  }

  /** A failure of kind {@link Kind#UNSUPPORTED}. */
  public static Failure unsupported(String message) {
    return new Failure(Kind.UNSUPPORTED, message);
  }

  /**
   * This failure as an exception, for {@code result.getOrElseThrow(Failure::exception)}. Vavr's own
   * {@code get()} throws the same type, but without the message.
   */
  public NoSuchElementException exception() {
    return new NoSuchElementException(message);
  }
}
