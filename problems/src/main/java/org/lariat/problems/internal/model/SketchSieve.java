package org.lariat.problems.internal.model;

import java.util.Arrays;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.Sketch;
import org.lariat.linalg.toolkit.Vectors;

/** A sieve whose {@link Snapshots} are sweeps over a {@link Sketch}, so X is never read whole. */
final class SketchSieve implements Sieve {
  /** The fixed cost of visiting a column, in entries. */
  private static final int VISIT = 32;

  private final Design design;
  private final Sketch.Bound sketch;
  private final Snapshots snapshots;
  private final SweepSchedule schedule = new SweepSchedule();
  private final long sweepCost;
  private final double[] lifted;
  private final int[] chosen;
  private double[] products = new double[0];

  SketchSieve(Design design, PenaltyShape shape, Sketch sketch) {
    this.design = design;
    this.sketch = sketch.bound(design);
    double[] slack = new double[design.columns()];
    for (int j = 0; j < slack.length; j++) {
      slack[j] = shape.slack(j, this.sketch.reach(j));
    }
    float[] lengths = new float[slack.length];
    Arrays.fill(lengths, 1);
    snapshots = new Snapshots(slack, lengths, design.rows(), Vectors::norm);
    sweepCost = (long) slack.length * (design.rows() / 5 + 6);
    lifted = new double[design.rows()];
    chosen = new int[slack.length];
  }

  @Override
  public Reading read(double[] u, double threshold, double near, long supportCost) {
    sketch.lift(u, lifted);
    double size = Vectors.norm(lifted);
    double blur = sketch.blur(lifted);
    int count = snapshots.suspects(lifted, size, blur, threshold, chosen);
    if (schedule.isDue(count * cost(0) - supportCost, sweepCost)) {
      snapshots.add(lifted, size, sketch::sweep);
      count = snapshots.suspects(lifted, size, blur, near, chosen);
    }
    if (products.length < count) {
      products = new double[Math.min(chosen.length, 2 * count)];
    }
    design.dots(chosen, count, u, products);
    return new Reading(chosen, products, count);
  }

  @Override
  public long cost(int column) {
    return (long) design.rows() + VISIT;
  }
}
