package org.lariat.api;

import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The values given for some {@link Setting}s, already checked. Immutable. */
public final class Settings {
  private static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<String, String> given;

  private Settings(Map<String, String> given) {
    this.given = given;
  }

  /** No value given: every setting has its default. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /** Checks text values against the declared settings; an unknown key's failure lists them. */
  public static Either<Failure, Settings> parse(
      List<Setting<?>> declared, Map<String, String> given) {
    for (Map.Entry<String, String> entry : new TreeMap<>(given).entrySet()) {
      Optional<Setting<?>> setting =
          declared.stream().filter(s -> s.name().equals(entry.getKey())).findFirst();
      if (setting.isEmpty()) {
        String names = declared.stream().map(Setting::name).collect(Collectors.joining(", "));
        String known = names.isEmpty() ? "there are none to set" : "the options are " + names;
        return Either.left(Failure.invalid("unknown option \"" + entry.getKey() + "\"; " + known));
      }
      Either<Failure, ?> value = setting.get().parse(entry.getValue());
      if (value.isLeft()) {
        return Either.left(value.getLeft());
      }
    }
    return Either.right(new Settings(Map.copyOf(given)));
  }

  /** The given value, else the default, else nothing. */
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable(given.get(setting.name()))
        .or(setting::defaultText)
        .map(text -> setting.parse(text).get());
  }

  /** The value of a setting that has a default. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(() -> new IllegalArgumentException(setting.name() + " has no default"));
  }

  /** The value of a setting without a default, or a failure that asks for it. */
  public <T> Either<Failure, T> require(Setting<T> setting) {
    Optional<T> value = find(setting);
    return value.isPresent()
        ? Either.right(value.get())
        : Either.left(setting.fault(" is required: " + setting.help()));
  }
}
