package org.lariat.cli.internal.run;

/**
 * Loads the Vector API while the program runs, since asking for it with {@code --add-modules}
 * always prints a warning. The kernels are chosen once, when first used, so this must come first.
 */
public final class VectorModule {
  /** The work, in stored entries times paths, from which the kernels repay their warm-up. */
  private static final double WORTHWHILE = 2.5e7;

  private VectorModule() {}

  /** Loads the module if this many paths over so many stored entries are work enough. */
  public static void loadFor(double entries, int paths) {
    if (entries * paths >= WORTHWHILE) {
      load();
    }
  }

  /**
   * Loads the module, through a package that the jar's manifest exports.
   *
   * @return false if this JVM does not allow it, in which case the scalar kernels serve
   */
  public static boolean load() {
    // Without the optimising compiler, the Vector API is far slower than plain loops.
    if (System.getProperty("java.vm.info", "").matches(".*(emulated-client|interpreted).*")) {
      return false;
    }
    return resolve();
  }

  /** Loads the module, whether or not it would be fast. */
  public static boolean resolve() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      return true;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
      return false;
    }
  }
}
