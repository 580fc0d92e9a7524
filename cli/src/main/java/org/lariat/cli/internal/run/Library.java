package org.lariat.cli.internal.run;

import io.vavr.control.Either;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.lariat.Lariat;
import org.lariat.Plugins;
import org.lariat.api.Failure;
import org.lariat.api.Plugin;

/** The one place where the program's {@link Lariat} is made. */
public final class Library {
  /** The plugin folders of every run, separated as in PATH. */
  private static final String VARIABLE = "LARIAT_PLUGINS";

  private final CompletableFuture<Either<Failure, Lariat>> loading;
  private @Nullable Lariat lariat;

  private Library(CompletableFuture<Either<Failure, Lariat>> loading) {
    this.loading = loading;
  }

  /** Starts to find and wire the plugins, on a thread that does not keep the program alive. */
  public static Library startLoading() {
    return new Library(
        CompletableFuture.supplyAsync(
            () -> installed(System.getenv(VARIABLE)).flatMap(Library::wire),
            task -> {
              Thread thread = new Thread(task, "lariat-wiring");
              thread.setDaemon(true);
              thread.start();
            }));
  }

  /** This library with the plugins in some more folders. */
  public Library with(List<Path> folders) {
    return folders.isEmpty()
        ? this
        : new Library(
            loading.thenApply(
                wired ->
                    wired.flatMap(base -> extend(base.plugins(), folders)).flatMap(Library::wire)));
  }

  /** Waits for the library, and gives it unless it holds anyone else's code. */
  public Optional<Lariat> ifBuiltIn() {
    return loading.join().toJavaOptional().filter(wired -> areBuiltIn(wired.plugins()));
  }

  /** Our own plugins ask for no injection, and Guice takes longer to start than a small fit. */
  private static Either<Failure, Lariat> wire(Plugins plugins) {
    return areBuiltIn(plugins) ? Lariat.withoutInjection(plugins) : Lariat.create(plugins);
  }

  private static boolean areBuiltIn(Plugins plugins) {
    for (Plugin plugin : plugins.all(Plugin.class)) {
      Class<?> type = plugin.getClass();
      if (!Objects.equals(type.getClassLoader(), Library.class.getClassLoader())
          || !type.getName().startsWith("org.lariat.")) {
        return false;
      }
    }
    return true;
  }

  /** Waits for the library and, the first time, notes the plugins that could not be loaded. */
  Lariat await(Console console) {
    if (lariat == null) {
      lariat = Refusal.orThrow(loading.join());
      for (Failure skipped : lariat.plugins().skipped()) {
        console.warn(skipped.message());
      }
    }
    return lariat;
  }

  /** The plugins on the class path and in the folders that the variable's value lists. */
  static Either<Failure, Plugins> installed(@Nullable String variable) {
    try {
      List<Path> folders =
          Arrays.stream(Objects.requireNonNullElse(variable, "").split(File.pathSeparator, -1))
              .filter(entry -> !entry.isEmpty())
              .map(Path::of)
              .toList();
      return extend(Plugins.onClassPath(), folders)
          .mapLeft(failure -> Failure.of(Failure.Kind.INVALID_INPUT, VARIABLE + ": ", failure));
    } catch (InvalidPathException notAPath) {
      return Either.left(Failure.invalid(VARIABLE + ": " + notAPath.getMessage()));
    }
  }

  private static Either<Failure, Plugins> extend(Plugins base, List<Path> folders) {
    Either<Failure, Plugins> plugins = Either.right(base);
    for (Path folder : folders) {
      plugins = plugins.flatMap(found -> found.withFolder(folder));
    }
    return plugins;
  }
}
