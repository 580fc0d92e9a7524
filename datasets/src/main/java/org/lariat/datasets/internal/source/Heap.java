package org.lariat.datasets.internal.source;

import org.lariat.api.Failure;

/** Refuses data that cannot fit before the collector has to struggle with it. */
public final class Heap {
  /** The share of the heap that data may take; a fit needs the rest. */
  private static final double SHARE = 0.8;

  private Heap() {}

  public static double budget() {
    return SHARE * (double) Runtime.getRuntime().maxMemory();
  }

  public static boolean holds(double bytes) {
    return bytes <= budget();
  }

  public static Failure exceeded(Object subject) {
    return Failure.of(
        Failure.Kind.UNSUPPORTED,
        subject,
        " does not fit in the Java heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB. Give Java more memory with -Xmx, as in JAVA_OPTS=-Xmx8g.");
  }
}
