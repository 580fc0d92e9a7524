package org.lariat.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;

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
   * A failure whose message is these parts in a row. A part is a {@link Mention}, another failure,
   * whose mentions are kept, a list of parts, or anything else, which stands for its text.
   */
  public static Failure of(Kind kind, Object... parts) {
    List<Object> flat = new ArrayList<>();
    flatten(Arrays.asList(parts), flat);
    Failure failure = new Failure(kind, join(flat, Mention::text));
    MessageParts.attach(failure, flat);
    return failure;
  }

  /** The options and places that the message names, in its order. Equality ignores them. */
  public List<Mention> mentions() {
    return MessageParts.of(this).stream()
        .filter(Mention.class::isInstance)
        .map(Mention.class::cast)
        .toList();
  }

  /** The message with each mention in the caller's own words, such as an option's flag. */
  public String spell(Function<Mention, String> wording) {
    return join(MessageParts.of(this), wording);
  }

  /**
   * This failure as an exception, for {@code result.getOrElseThrow(Failure::exception)}. Vavr's own
   * {@code get()} throws the same type, but without the message.
   */
  public NoSuchElementException exception() {
    return new NoSuchElementException(message);
  }

  private static void flatten(List<?> parts, List<Object> into) {
    for (Object part : parts) {
      if (part instanceof List<?> several) {
        flatten(several, into);
      } else if (part instanceof Failure inner) {
        into.addAll(MessageParts.of(inner));
      } else {
        into.add(part instanceof Mention ? part : String.valueOf(part));
      }
    }
  }

  private static String join(List<Object> parts, Function<Mention, String> wording) {
    StringBuilder text = new StringBuilder();
    parts.forEach(part -> text.append(part instanceof Mention named ? wording.apply(named) : part));
    return text.toString();
  }
}
