package org.lariat.tck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;
import org.lariat.api.Failure;

/** Builds the kit's tests, and compares their numbers. */
final class Expectations {
  private Expectations() {}

  /** Build tools report a dynamic test by its number, so a failure repeats the name. */
  static DynamicTest named(String name, Executable body) {
    return DynamicTest.dynamicTest(
        name,
        () -> {
          try {
            body.execute();
          } catch (AssertionError | RuntimeException failed) {
            throw new AssertionError("[" + name + "] " + failed.getMessage(), failed);
          }
        });
  }

  static <T> T accepted(Either<Failure, T> result) {
    return result.getOrElseThrow(failure -> new AssertionError("it refused: " + failure.message()));
  }

  static void atMost(double a, double b, double slack, String what) {
    assertTrue(a <= b + slack, () -> what + ": " + a + " exceeds " + b);
  }

  static void close(double expected, double actual, double slack, String what) {
    assertTrue(
        expected == actual || (Double.isFinite(slack) && Math.abs(expected - actual) <= slack),
        () -> what + " is " + actual + ", not " + expected);
  }

  static void close(double[] expected, double[] actual, double slack, String what) {
    for (int i = 0; i < expected.length; i++) {
      close(expected[i], actual[i], slack, what + ", entry " + i + ",");
    }
  }

  /** What an oracle writes for an input, which it must leave as it was. */
  static double[] written(double[] input, int length, BiConsumer<double[], double[]> oracle) {
    double[] copy = input.clone();
    double[] into = Plain.dirty(length);
    oracle.accept(copy, into);
    assertArrayEquals(input, copy, "it changed its input");
    assertTrue(
        Arrays.stream(into).noneMatch(Double::isNaN),
        "it wrote NaN, or did not overwrite its whole output");
    return into;
  }
}
