package org.lariat.internal.plugins;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/**
 * A plugin's own class loader. It sees the JDK, its own jars, and from Lariat only what the
 * built-in solvers use: the API, the libraries in its signatures, the toolkit and the catalogue of
 * oracles. So a plugin may bring any version of any other library.
 */
final class IsolatedLoader extends URLClassLoader {
  private static final List<String> SHARED =
      List.of(
          "org.lariat.api.", "org.lariat.linalg.toolkit.", "io.vavr.", "org.jspecify.annotations.");
  private static final String CATALOGUE = "org.lariat.problems.";

  static {
    registerAsParallelCapable();
  }

  IsolatedLoader(Path location, List<URL> jars) {
    super(
        String.valueOf(location.getFileName()), jars.toArray(URL[]::new), getPlatformClassLoader());
  }

  /**
   * Shared classes come from Lariat even if the plugin has copies, or its types would not match.
   */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return SHARED.stream().anyMatch(name::startsWith)
        ? Class.forName(name, false, IsolatedLoader.class.getClassLoader())
        : super.loadClass(name, resolve);
  }

  /**
   * The catalogue is lent only to a plugin that has not brought a copy, whose parts go together.
   */
  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try {
      return super.findClass(name);
    } catch (ClassNotFoundException absent) {
      if (!name.startsWith(CATALOGUE) || name.indexOf('.', CATALOGUE.length()) >= 0) {
        throw absent;
      }
      return Class.forName(name, false, IsolatedLoader.class.getClassLoader());
    }
  }
}
