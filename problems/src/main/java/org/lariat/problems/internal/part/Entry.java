package org.lariat.problems.internal.part;

import io.vavr.control.Either;
import java.util.List;
import java.util.Optional;
import org.lariat.api.Failure;
import org.lariat.api.Plugin;
import org.lariat.api.Setting;

/** A plugin's name, description and settings, given once. */
public abstract class Entry implements Plugin {
  private final String name;
  private final String description;
  private final List<Setting<?>> settings;

  protected Entry(String name, String description, Setting<?>... settings) {
    this.name = name;
    this.description = description;
    this.settings = List.of(settings);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Setting<?>> settings() {
    return settings;
  }

  /** The oracle, unless it has a fault. */
  public static <T> Either<Failure, T> unless(Optional<String> fault, T oracle) {
    return fault.isPresent() ? Either.left(Failure.invalid(fault.get())) : Either.right(oracle);
  }
}
