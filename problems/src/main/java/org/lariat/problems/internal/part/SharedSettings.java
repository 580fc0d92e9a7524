package org.lariat.problems.internal.part;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lariat.api.Failure;
import org.lariat.api.Plugin;
import org.lariat.api.Setting;

/** Settings that several plugins share, and look-up by name. */
public final class SharedSettings {
  /** How a vector is read as a matrix. */
  public static final Setting<Integer> ROWS =
      Setting.integer("rows", "the rows of the matrix or image, which is stored row by row", 1);

  private SharedSettings() {}

  /** A finite number that is not negative. */
  public static Setting<Double> nonNegative(String name, String help) {
    return Setting.number(name, help, "0 or more", value -> value >= 0);
  }

  /** Finite numbers, separated by commas. */
  public static Setting<double[]> numbers(String name, String help) {
    return Setting.of(
        name,
        help,
        "numbers separated by commas",
        text ->
            Optional.of(split(text).mapToDouble(Double::parseDouble).toArray())
                .filter(Part::finite));
  }

  /** Whole numbers, separated by commas. */
  public static Setting<int[]> integers(String name, String help) {
    return Setting.of(
        name,
        help,
        "whole numbers separated by commas",
        text -> Optional.of(split(text).mapToInt(Integer::parseInt).toArray()));
  }

  /** The plugin of a name, or a failure that lists the names. */
  public static <T extends Plugin> Either<Failure, T> find(
      String kind, String name, List<T> plugins) {
    for (T plugin : plugins) {
      if (plugin.name().equals(name)) {
        return Either.right(plugin);
      }
    }
    String names = plugins.stream().map(Plugin::name).collect(Collectors.joining(", "));
    return Either.left(
        Failure.invalid("unknown " + kind + " \"" + name + "\"; the choices are " + names));
  }

  private static Stream<String> split(String text) {
    return Arrays.stream(text.split(",", -1)).map(String::strip);
  }
}
