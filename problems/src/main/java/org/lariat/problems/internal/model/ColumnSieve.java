package org.lariat.problems.internal.model;

import java.util.Arrays;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.toolkit.Vectors;

/**
 * A sieve on the columns themselves. Both of its bounds rest on |aⱼ·v| ≤ reach(j)·sizeOf(v).
 *
 * <ul>
 *   <li>A column too light to reach the threshold with any vector of u's size is not <em>live</em>,
 *       and costs nothing at all. That is most columns of text data.
 *   <li>For live columns, {@link Snapshots} of earlier sweeps predict aⱼ·u within a known error.
 * </ul>
 */
final class ColumnSieve implements Sieve {
  /** The live set is chosen for a threshold this much lower, so that it lasts for several λ. */
  private static final double HEADROOM = 1.6;

  /** The fixed cost of visiting a column, in entries. */
  private static final int VISIT = 12;

  private static final int BLOCK = 128;

  private final Design design;
  private final double[] reach;

  /** A column matters only if the threshold times this is below sizeOf(u). */
  private final double[] slack;

  private final SweepSchedule schedule = new SweepSchedule();
  private double liveLimit = -1;
  private int[] live = new int[0];
  private long sweepCost;
  private Snapshots snapshots;
  private double[] inverseReach = new double[0];
  private int[] chosen = new int[0];
  private double[] products = new double[0];

  ColumnSieve(Design design, PenaltyShape shape) {
    this.design = design;
    slack = new double[design.columns()];
    reach = new double[slack.length];
    for (int j = 0; j < slack.length; j++) {
      reach[j] = design.reach(j);
      slack[j] = shape.slack(j, reach[j]);
    }
    snapshots = new Snapshots(new double[0], new float[0], 0, design::sizeOf);
  }

  @Override
  public Reading read(double[] u, double threshold, double near, long supportCost) {
    double size = design.sizeOf(u);
    if (liveLimit < Double.MAX_VALUE && !(size / threshold <= liveLimit)) {
      double limit = HEADROOM * size / threshold;
      chooseLive(limit < Double.MAX_VALUE ? limit : Double.MAX_VALUE);
    }
    int count = snapshots.suspects(u, size, 0, threshold, chosen);
    long cost = -supportCost;
    for (int k = 0; k < count; k++) {
      chosen[k] = live[chosen[k]];
      cost += cost(chosen[k]);
    }
    if (!schedule.isDue(cost, sweepCost)) {
      design.dots(chosen, count, u, products);
      return new Reading(chosen, products, count);
    }
    design.dots(live, live.length, u, products);
    snapshots.add(u, size, (unit, cosines) -> writeCosines(1 / size, cosines));
    System.arraycopy(live, 0, chosen, 0, live.length);
    return new Reading(chosen, products, live.length);
  }

  @Override
  public long cost(int column) {
    return (long) design.entries(column) + VISIT;
  }

  private void writeCosines(double inverseSize, float[] into) {
    for (int k = 0; k < into.length; k++) {
      into[k] = (float) (products[k] * inverseReach[k] * inverseSize);
    }
  }

  private void chooseLive(double limit) {
    liveLimit = limit;
    int[] found = new int[2 * live.length + BLOCK];
    int count = 0;
    for (int first = 0; first < slack.length; first += BLOCK) {
      found = count + BLOCK <= found.length ? found : Arrays.copyOf(found, 2 * found.length);
      count = findLive(first, found, count);
    }
    if (count == live.length) {
      return;
    }
    live = Arrays.copyOf(found, count);
    inverseReach = new double[count];
    float[] lengths = new float[count];
    sweepCost = 0;
    for (int k = 0; k < count; k++) {
      inverseReach[k] = 1 / reach[live[k]];
      lengths[k] = length(live[k]);
      sweepCost += cost(live[k]);
    }
    snapshots = new Snapshots(Vectors.gather(slack, live), lengths, design.rows(), design::sizeOf);
    chosen = new int[count];
    products = new double[count];
  }

  /** Appends a block's live columns. It is called often, and so is soon compiled well. */
  private int findLive(int first, int[] found, int start) {
    int count = start;
    for (int j = first; j < Math.min(slack.length, first + BLOCK); j++) {
      found[count] = j;
      count += slack[j] <= liveLimit ? 1 : 0;
    }
    return count;
  }

  /** At least a column's norm over its reach. Squares that may have underflowed prove nothing. */
  private float length(int j) {
    double norm = Math.sqrt(design.squaredNorm(j));
    return norm > Precision.LEAST_SPREAD ? Math.nextUp((float) (norm / reach[j])) : Float.MAX_VALUE;
  }
}
