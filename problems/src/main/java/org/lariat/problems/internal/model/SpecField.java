package org.lariat.problems.internal.model;

import java.util.function.Predicate;

/**
 * A field of {@link ModelSpec}, with all that is needed to check and record it.
 *
 * @param <T> the type of its value
 */
public final class SpecField<T> {
  /** Its name in messages and in a saved model's settings. */
  public final String name;

  /** Its value unless another is given. */
  public final T fallback;

  /** Completes "it must be …". */
  public final String accepted;

  /** Which values are accepted. */
  public final Predicate<T> rule;

  SpecField(String name, T fallback, String accepted, Predicate<T> rule) {
    this.name = name;
    this.fallback = fallback;
    this.accepted = accepted;
    this.rule = rule;
  }

  SpecField(String name, T fallback) {
    this(name, fallback, "anything", value -> true);
  }
}
