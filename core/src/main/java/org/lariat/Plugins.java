package org.lariat;

import io.vavr.control.Either;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lariat.api.Failure;
import org.lariat.api.Plugin;
import org.lariat.internal.plugins.Discovery;
import org.lariat.internal.plugins.Origin;

/** The plugins that were found, and where each came from. Immutable. */
public final class Plugins {
  private final Discovery found;

  private Plugins(Discovery found) {
    this.found = found;
  }

  /**
   * Those on the class path: Lariat's own, and the calling thread's if that one sees Lariat too.
   */
  public static Plugins onClassPath() {
    ClassLoader own = Objects.requireNonNull(Plugins.class.getClassLoader());
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    Discovery found = Discovery.empty().scan(own);
    return new Plugins(
        context == null || context.equals(own) || !sharesTheApi(context)
            ? found
            : found.scan(context));
  }

  /**
   * These and the plugins in a folder, or a failure if the folder cannot be listed. Each jar in it
   * gets a class loader of its own, which shares only the API and the toolkit with Lariat; so does
   * each subfolder, for a plugin with libraries. The path may also be one jar. What cannot be
   * loaded is reported by {@link #skipped}.
   *
   * <p>A plugin is code that runs with all the rights of this process.
   */
  public Either<Failure, Plugins> withFolder(Path folder) {
    return found.scan(folder).map(Plugins::new);
  }

  /** These and one more, made by the caller. */
  public Plugins with(Plugin plugin) {
    return new Plugins(found.add(plugin));
  }

  /** The plugins of one kind, such as {@code Solver.class}, in order of name. */
  public <T extends Plugin> List<T> all(Class<T> kind) {
    return found.all(kind);
  }

  /** The name of the jar or folder that a plugin came from. */
  public String origin(Plugin plugin) {
    return Origin.name(plugin);
  }

  /** What could not be loaded, each naming its jar. The rest are still usable. */
  public List<Failure> skipped() {
    return found.skipped();
  }

  /** A failure that names both origins, if two plugins of one kind share a name. */
  Optional<Failure> clash() {
    return found.clash();
  }

  private static boolean sharesTheApi(ClassLoader loader) {
    try {
      return Class.forName(Plugin.class.getName(), false, loader) == Plugin.class;
    } catch (ClassNotFoundException elsewhere) {
      return false;
    }
  }
}
