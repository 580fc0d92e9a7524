package org.lariat.solvers.mirror.internal;

import java.util.List;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Geometry;

/** The settings of both mirror solvers. */
final class MirrorSettings {
  /** The distance-generating function. */
  enum Shape {
    POLYNOMIAL,
    EUCLIDEAN,
    ENTROPY,
    /** The problem is itself a {@link Geometry}, in which its subgradients are bounded by 1. */
    PROBLEM
  }

  /** The step sizes. */
  enum Rule {
    CONSTANT,
    DIMINISHING,
    STRONGLY_CONVEX
  }

  /** Which point is the answer. */
  enum Output {
    BETTER,
    AVERAGE,
    BEST,
    LAST
  }

  static final Setting<Shape> GEOMETRY =
      Setting.choice("geometry", "the distance-generating function h", Shape.class)
          .withDefault(Shape.POLYNOMIAL);
  static final Setting<Rule> STEP =
      Setting.choice("step", "the step rule: t0, t0/sqrt(k+1) or 2/(mu(k+1))", Rule.class)
          .withDefault(Rule.DIMINISHING);
  static final Setting<Double> T0 =
      Setting.positive("t0", "the first step; by default from the solution's estimated norm");
  static final Setting<Double> MU =
      Setting.positive("mu", "the strong convexity relative to h; by default from the ridge term");
  static final Setting<Double> RADIUS =
      Setting.positive(
          "radius", "the l1 radius of the entropy geometry; by default from the null objective");
  static final Setting<Boolean> COMPOSITE =
      Setting.flag("composite", "keep the l1 term out of the subgradient, which gives exact zeros")
          .withDefault(false);
  static final Setting<Output> OUTPUT =
      Setting.choice(
              "output",
              "the weighted average, the best point, the better of those two, or the last",
              Output.class)
          .withDefault(Output.BETTER);

  static final List<Setting<?>> ALL = List.of(GEOMETRY, STEP, T0, MU, RADIUS, COMPOSITE, OUTPUT);

  private MirrorSettings() {}

  /** Whether the step is the penalty's own prox, which serves any penalty. */
  static boolean usesProx(Settings settings) {
    return settings.get(COMPOSITE) && settings.get(GEOMETRY) == Shape.EUCLIDEAN;
  }
}
