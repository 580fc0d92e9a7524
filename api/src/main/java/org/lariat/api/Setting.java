package org.lariat.api;

import io.vavr.control.Either;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A typed option of a plugin: its name, help, default and the values that it accepts.
 *
 * @param <T> the type of the value
 */
public final class Setting<T> {
  private final String name;
  private final String help;
  private final String accepted;
  private final Function<String, Optional<T>> parser;
  private final @Nullable String defaultText;

  private Setting(
      String name,
      String help,
      String accepted,
      Function<String, Optional<T>> parser,
      @Nullable String defaultText) {
    this.name = name;
    this.help = help;
    this.accepted = accepted;
    this.parser = parser;
    this.defaultText = defaultText;
  }

  /**
   * A setting of any type, without a default.
   *
   * @param accepted completes the sentence "it must be …"
   * @param parser gives nothing, or throws {@link NumberFormatException}, for text that it refuses
   */
  public static <T> Setting<T> of(
      String name, String help, String accepted, Function<String, Optional<T>> parser) {
    return new Setting<>(name, help, accepted, parser, null);
  }

  /** A finite number that passes a test, which {@code accepted} puts into words. */
  public static Setting<Double> number(
      String name, String help, String accepted, DoublePredicate test) {
    return of(
        name,
        help,
        accepted,
        text ->
            Optional.of(Double.parseDouble(text)).filter(v -> Double.isFinite(v) && test.test(v)));
  }

  /** A finite number above zero. */
  public static Setting<Double> positive(String name, String help) {
    return number(name, help, "a positive number", value -> value > 0);
  }

  /** A whole number, no less than {@code least}. */
  public static Setting<Integer> integer(String name, String help, int least) {
    return of(
        name,
        help,
        "a whole number from " + least,
        text -> Optional.of(Integer.parseInt(text)).filter(value -> value >= least));
  }

  /** True or false. */
  public static Setting<Boolean> flag(String name, String help) {
    return of(
        name,
        help,
        "true or false",
        text -> Stream.of(true, false).filter(v -> v.toString().equalsIgnoreCase(text)).findAny());
  }

  /** One constant of an enum, spelled in lower case with hyphens. */
  public static <E extends Enum<E>> Setting<E> choice(String name, String help, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    String names = constants.stream().map(Setting::spell).collect(Collectors.joining(", "));
    return of(
        name,
        help,
        "one of " + names,
        text -> constants.stream().filter(v -> spell(v).equalsIgnoreCase(text)).findAny());
  }

  /** This setting with a default, which it must accept. */
  public Setting<T> withDefault(T value) {
    String text = spell(value);
    if (parse(text).isLeft()) {
      throw new IllegalArgumentException(parse(text).getLeft().message());
    }
    return new Setting<>(name, help, accepted, parser, text);
  }

  /** The key in {@code --set KEY=VALUE}. */
  public String name() {
    return name;
  }

  /** What the setting does, in one line. */
  public String help() {
    return help;
  }

  /** The accepted values, in words. */
  public String accepted() {
    return accepted;
  }

  /** The default, as a user would type it. */
  public Optional<String> defaultText() {
    return Optional.ofNullable(defaultText);
  }

  /** The value that the text stands for, or a failure that says what is accepted. */
  public Either<Failure, T> parse(String text) {
    Optional<T> value;
    try {
      value = parser.apply(text.strip());
    } catch (NumberFormatException notANumber) {
      value = Optional.empty();
    }
    return value.isPresent()
        ? Either.right(value.get())
        : Either.left(fault(" must be " + accepted + ", not \"" + text + "\""));
  }

  /** A failure that names this setting, and then says what is wrong. */
  Failure fault(String what) {
    return Failure.of(
        Failure.Kind.INVALID_INPUT,
        new Mention(Mention.Subject.SETTING, name, "option " + name),
        what);
  }

  private static String spell(Object value) {
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
        : value.toString();
  }
}
