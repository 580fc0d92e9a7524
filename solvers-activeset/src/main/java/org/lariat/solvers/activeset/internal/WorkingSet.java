package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.linalg.toolkit.Vectors;

/** The columns being solved for, in order of arrival. Every other coefficient is zero. */
final class WorkingSet extends Variables {
  /** A zero block whose gradient is below this share of its threshold is idle. */
  private static final double IDLE = 0.85;

  /** The share of the columns, and the least number, in a support that saturates the set. */
  private static final double SATURATION = 0.4;

  private static final int LEAST_SATURATED = 16;

  private static final int[] NO_GROUP = {};

  private final Columns all;
  private final Map<Integer, int[]> groups = new HashMap<>();

  /** By column: its position plus one, or 0 if it is outside. */
  private final int[] place;

  private ElasticNet penalty;
  private int[] members = new int[0];

  /** The members again, in rising order. */
  private int[] byColumn = new int[0];

  private final Trajectory trajectory = new Trajectory();
  private @Nullable Columns columns;
  private long entries;
  private boolean hasUnpenalised;
  private boolean saturated;

  /** A penalised column, whose weight measures λ; −1 if there is none. */
  private int gauge = -1;

  /** That weight at this λ and the two before. */
  private final double[] levels = {0, Double.NaN, Double.NaN};

  /**
   * Starts from a point's support and the columns without an ℓ₁ weight, which are never screened.
   */
  WorkingSet(Columns all, ElasticNet penalty, SparseVector start) {
    this.all = all;
    this.penalty = penalty;
    place = new int[all.columns()];
    penalty.groups().forEach(group -> Arrays.stream(group).forEach(j -> groups.put(j, group)));
    IntStream.Builder first = IntStream.builder();
    for (int j = 0; j < place.length; j++) {
      boolean lasso = penalty.l1(j) > 0;
      gauge = gauge < 0 && (lasso || penalty.l2(j) > 0) ? j : gauge;
      if (!lasso && all.squaredNorm(j) > 0) {
        first.add(j);
        hasUnpenalised |= penalty.l2(j) == 0;
      }
    }
    IntStream.range(0, start.count())
        .map(start::index)
        .filter(j -> all.squaredNorm(j) > 0)
        .forEach(first);
    add(first.build().toArray());
    for (int k = 0; k < size(); k++) {
      x[k] =
          all.squaredNorm(members[k]) > 0
              ? Vectors.clip(start.get(members[k]), lower[k], upper[k])
              : 0;
    }
    levels[0] = level(penalty);
  }

  ElasticNet penalty() {
    return penalty;
  }

  boolean contains(int column) {
    return place[column] > 0;
  }

  /** The column at a position. */
  int member(int position) {
    return members[position];
  }

  /** The position of a column that is in the set. */
  int position(int column) {
    return place[column] - 1;
  }

  /** The ridge term of one penalised column, the same one at every λ. */
  double ridgeLevel() {
    return gauge < 0 ? 0 : penalty.l2(gauge);
  }

  /** The members of a column's group; empty if it is on its own, or its group pays no norm. */
  int[] groupOf(int column) {
    return groups.isEmpty() || penalty.l1(column) == 0
        ? NO_GROUP
        : groups.getOrDefault(column, NO_GROUP);
  }

  boolean hasUnpenalised() {
    return hasUnpenalised;
  }

  /** The numbers stored in the set's columns. */
  long entries() {
    return entries;
  }

  double squaredNorm(int position) {
    return all.squaredNorm(members[position]);
  }

  /** The set's columns. It is the same object for as long as the set is unchanged. */
  Columns columns() {
    if (columns == null) {
      columns = all.select(members);
    }
    return columns;
  }

  int supportSize() {
    int count = 0;
    for (double value : x) {
      count += value == 0 ? 0 : 1;
    }
    return count;
  }

  /** This λ's weight over the last one's. */
  double shrinkage() {
    return levels[0] / levels[1];
  }

  /** Adds columns, each with its whole group, at zero. */
  void add(int[] arrivals) {
    int[] added = new int[arrivals.length];
    int first = size();
    int count = first;
    for (int arrival : arrivals) {
      for (int j : groupOf(arrival).length == 0 ? new int[] {arrival} : groupOf(arrival)) {
        if (!contains(j)) {
          added = count - first < added.length ? added : Arrays.copyOf(added, 2 * added.length);
          added[count - first] = j;
          place[j] = ++count;
        }
      }
    }
    if (count == first) {
      return;
    }
    grow(count);
    members = Arrays.copyOf(members, count);
    System.arraycopy(added, 0, members, first, count - first);
    mergeByColumn(added, count - first);
    for (int k = first; k < count; k++) {
      int j = members[k];
      int[] group = groupOf(j);
      blockLength[k] = group.length == 0 ? 1 : group[0] == j ? group.length : 0;
      l1[k] = penalty.l1(j);
      l2[k] = penalty.l2(j);
      lower[k] = penalty.lower(j);
      upper[k] = penalty.upper(j);
      entries += all.entries(j);
    }
  }

  private void mergeByColumn(int[] added, int count) {
    Arrays.sort(added, 0, count);
    int old = byColumn.length;
    byColumn = Arrays.copyOf(byColumn, old + count);
    for (int left = count; left > 0; ) {
      int at = old + left - 1;
      byColumn[at] =
          old > 0 && byColumn[old - 1] > added[left - 1] ? byColumn[--old] : added[--left];
    }
  }

  /**
   * Adds every column, once the support holds a good share of them. The rest are likely to follow,
   * and it is cheaper to take them at once than to find them a few at a time.
   *
   * @return whether it did so now
   */
  boolean saturate() {
    if (saturated
        || place.length > all.rows()
        || supportSize() < Math.max(LEAST_SATURATED, SATURATION * place.length)) {
      return false;
    }
    saturated = true;
    add(IntStream.range(0, place.length).filter(j -> all.squaredNorm(j) > 0).toArray());
    return true;
  }

  /** Drops the idle blocks once they are a fifth of the set, and returns the positions kept. */
  Optional<int[]> prune() {
    if (saturated) {
      return Optional.empty();
    }
    int[] kept = new int[size()];
    int count = 0;
    for (int first = 0; first < size(); first += blockLength[first]) {
      if (blockNorm(x, first) > 0 || blockNorm(gradient, first) >= IDLE * l1[first]) {
        for (int k = first; k < first + blockLength[first]; k++) {
          kept[count++] = k;
        }
      }
    }
    if (size() - count < Math.max(16, size() / 5)) {
      return Optional.empty();
    }
    for (int j : members) {
      place[j] = 0;
    }
    int[] positions = Arrays.copyOf(kept, count);
    retain(positions);
    members = Vectors.gather(members, positions);
    byColumn = members.clone();
    Arrays.sort(byColumn);
    entries = 0;
    for (int k = 0; k < count; k++) {
      place[members[k]] = k + 1;
      entries += all.entries(members[k]);
    }
    return Optional.of(positions);
  }

  @Override
  void reshape(UnaryOperator<double[]> change) {
    super.reshape(change);
    trajectory.reshape(change);
    columns = null;
  }

  /** Takes the next λ's penalty, unless the set would need other columns for it from the start. */
  boolean reprice(ElasticNet next) {
    if (!(level(next) > 0)) {
      return false;
    }
    penalty = next;
    for (int k = 0; k < size(); k++) {
      l1[k] = next.l1(members[k]);
      l2[k] = next.l2(members[k]);
    }
    System.arraycopy(levels, 0, levels, 1, 2);
    levels[0] = level(next);
    trajectory.record(x);
    return true;
  }

  private double level(ElasticNet of) {
    return gauge < 0 ? 0 : of.l1(gauge) + of.l2(gauge);
  }

  /**
   * Where the last answers lead at this λ, without any change of sign.
   *
   * @param curved whether the path bends smoothly in log λ, as with a link, or is straight in λ
   */
  double[] extrapolate(boolean curved) {
    double pace = pace(curved);
    double[] guess = x.clone();
    for (int k = 0; pace > 0 && k < guess.length; k++) {
      double ahead = x[k] + trajectory.ahead(k, pace, curved);
      boolean crosses = ahead * x[k] <= 0 && (x[k] == 0 || (l1[k] > 0 && blockLength[k] == 1));
      guess[k] = crosses ? 0 : Vectors.clip(ahead, lower[k], upper[k]);
    }
    return guess;
  }

  /** The step to this λ over the step before, in log λ or in λ; NaN at the first two. */
  double pace(boolean logarithmic) {
    return logarithmic
        ? Math.log(levels[0] / levels[1]) / Math.log(levels[1] / levels[2])
        : (levels[0] - levels[1]) / (levels[1] - levels[2]);
  }

  /** Overwrites the gradient where a vector over all the columns has an entry. */
  void copyGradient(SparseVector source) {
    for (int k = 0; k < source.count(); k++) {
      int position = place[source.index(k)] - 1;
      if (position >= 0) {
        gradient[position] = source.value(k);
      }
    }
  }

  /** Whether a point of the whole problem is zero outside the set. */
  boolean covers(SparseVector point) {
    for (int k = 0; k < point.count(); k++) {
      if (!contains(point.index(k))) {
        return false;
      }
    }
    return true;
  }

  /** Such a point's entries, by position. */
  double[] restrict(SparseVector point) {
    double[] values = new double[size()];
    for (int k = 0; k < point.count(); k++) {
      values[place[point.index(k)] - 1] = point.value(k);
    }
    return values;
  }

  /** The variables, as a point of the whole problem. */
  SparseVector point() {
    double[] values = new double[size()];
    for (int k = 0; k < values.length; k++) {
      values[k] = x[place[byColumn[k]] - 1];
    }
    return SparseVector.of(place.length, byColumn, values, values.length);
  }
}
