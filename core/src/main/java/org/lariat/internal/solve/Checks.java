package org.lariat.internal.solve;

import io.vavr.control.Either;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;
import org.lariat.api.Mention;

/** Checks options one after another, and keeps the first fault. */
public final class Checks {
  private @Nullable Failure first;

  /** Notes a fault unless the condition holds; {@code accepted} completes "must be …". */
  public Checks that(boolean holds, String option, String accepted, @Nullable Object value) {
    return holds
        ? this
        : require(false, Mention.option(option), " must be " + accepted + ", not " + value);
  }

  /** Notes a fault with its own message unless the condition holds. */
  public Checks that(boolean holds, String message) {
    return require(holds, message);
  }

  /** The same with a message in parts, as {@link Failure#of} takes them. */
  public Checks require(boolean holds, Object... message) {
    if (!holds && first == null) {
      first = Failure.of(Failure.Kind.INVALID_INPUT, message);
    }
    return this;
  }

  /** The first fault. */
  public Optional<Failure> fault() {
    return Optional.ofNullable(first);
  }

  /** The first fault, or else what the next stage gives. */
  public <T> Either<Failure, T> then(Supplier<Either<Failure, T>> next) {
    return first == null ? next.get() : Either.left(first);
  }
}
