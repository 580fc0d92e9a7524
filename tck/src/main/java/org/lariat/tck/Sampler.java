package org.lariat.tck;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.lariat.api.oracle.ConvexFunction;
import org.lariat.api.oracle.Geometry;
import org.lariat.api.oracle.Proximable;

/** The seeded points at which a function is examined. */
record Sampler(ConvexFunction function, Function<RandomGenerator, double[]> draw) {
  private static final int COUNT = 16;

  static double[] gaussian(int dimension, RandomGenerator random) {
    return Plain.scaled(Math.pow(4, random.nextInt(-2, 2)), Plain.gaussian(dimension, random));
  }

  /** Points in and out of the domain. */
  List<double[]> anywhere() {
    RandomGenerator random = new Random(1);
    return Stream.generate(() -> draw.apply(random)).limit(COUNT).toList();
  }

  /** Points of the domain. Those from the prox lie on its kinks and edges. */
  List<double[]> inDomain() {
    List<double[]> points = new ArrayList<>(anywhere());
    for (double[] x : anywhere()) {
      if (function instanceof Geometry geometry) {
        points.add(Expectations.written(x, x.length, geometry::inverseGradient));
      } else if (function instanceof Proximable proximable) {
        points.add(prox(proximable, x, 1));
      }
    }
    points.removeIf(x -> value(x) == Double.POSITIVE_INFINITY);
    assertFalse(points.isEmpty(), "no point fell in its domain");
    return points;
  }

  /** Each point of the domain with each of the next few. */
  void pairs(BiConsumer<double[], double[]> check) {
    List<double[]> points = inDomain();
    for (int k = 0; k < points.size(); k++) {
      for (int ahead = 1; ahead <= 3; ahead++) {
        check.accept(points.get(k), points.get((k + ahead) % points.size()));
      }
    }
  }

  double value(double[] x) {
    return Expectations.written(x, 1, (input, into) -> into[0] = function.value(input))[0];
  }

  static double[] prox(Proximable f, double[] x, double step) {
    return Expectations.written(x, x.length, (input, into) -> f.prox(input, step, into));
  }

  /** The point a share of the way from x to y. It stays put where the two agree. */
  static double[] between(double[] x, double[] y, double share) {
    return Plain.plus(x, share, Plain.plus(y, -1, x));
  }
}
