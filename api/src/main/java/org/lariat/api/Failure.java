package org.lariat.api;

import io.vavr.control.Either;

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
   * This failure as a result, whose {@code get()} throws a {@code NoSuchElementException} with the
   * message. It is a left by {@code isLeft} and {@code fold}, but not an {@code Either.Left}.
   */
  public <T> Either<Failure, T> toEither() {
    return new Failed<>(this, message);
  }
}
