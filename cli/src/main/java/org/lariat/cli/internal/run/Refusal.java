package org.lariat.cli.internal.run;

import io.vavr.control.Either;
import org.lariat.api.Failure;
import org.lariat.api.Mention;

/** Ends a command with one message and {@link Exit#REFUSED}. */
public final class Refusal extends RuntimeException {
  /** A refusal of bad usage or input. */
  public Refusal(String message) {
    super(message, null, false, false);
  }

  /** A refusal for one of the library's failures. */
  public Refusal(Failure failure) {
    this(describe(failure));
  }

  /** The value, unless there is a failure in its place. */
  public static <T> T orThrow(Either<Failure, T> outcome) {
    if (outcome.isLeft()) {
      throw new Refusal(outcome.getLeft());
    }
    return outcome.get();
  }

  /** Refuses if the condition holds. */
  public static void when(boolean condition, String message) {
    if (condition) {
      throw new Refusal(message);
    }
  }

  /** A failure's message, with its options as the user types them. */
  public static String describe(Failure failure) {
    return failure.spell(Refusal::typed);
  }

  /** What the user of the command line types for something that a failure mentions. */
  public static String typed(Mention mention) {
    return switch (mention.subject()) {
      case OPTION -> "--" + mention.value();
      case SETTING -> "--set " + mention.value();
      case HEAP -> "raise it, as in JAVA_OPTS=-Xmx8g";
      case FILE, LINE, COLUMN -> mention.text();
    };
  }
}
