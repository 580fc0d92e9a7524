package org.lariat.benchmarks.spark;

import java.util.Locale;
import java.util.function.Supplier;

/**
 * A result with its cost.
 *
 * @param seconds the time on the clock
 * @param processorSeconds that of all the JVM's threads, which other programs disturb less
 */
record Costed<T>(T value, double seconds, double processorSeconds) {
  static <T> Costed<T> of(Supplier<T> work) {
    long start = System.nanoTime();
    long used = processorNanos();
    T value = work.get();
    return new Costed<>(value, (System.nanoTime() - start) / 1e9, (processorNanos() - used) / 1e9);
  }

  static <T> Costed<T> bestOfTwo(Supplier<T> work) {
    Costed<T> first = of(work);
    Costed<T> second = of(work);
    return first.seconds < second.seconds ? first : second;
  }

  String cost() {
    return String.format(Locale.ROOT, "%.2f s (processor %.2f s)", seconds, processorSeconds);
  }

  private static long processorNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }
}
