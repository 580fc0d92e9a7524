package org.lariat.problems.internal.model;

import java.util.List;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.linalg.toolkit.Vectors;

/** A {@link PenaltyShape} at one λ. The certificate uses the forms that take sparse vectors. */
final class ElasticNetPenalty implements ElasticNet {
  private final PenaltyShape shape;
  private final double lasso;
  private final double ridge;

  ElasticNetPenalty(PenaltyShape shape, double lambda) {
    this(shape, lambda * shape.alpha, lambda * (1 - shape.alpha));
  }

  ElasticNetPenalty(PenaltyShape shape, double lasso, double ridge) {
    this.shape = shape;
    this.lasso = lasso;
    this.ridge = ridge;
  }

  /** λα: the gradient that a variable with weight 1 must exceed to leave zero. */
  double threshold() {
    return lasso;
  }

  /** λ(1 − α): the ridge term of a variable with weight 1. */
  double ridge() {
    return ridge;
  }

  boolean isZero() {
    return lasso == 0 && ridge == 0;
  }

  /** The penalty's slope on a variable of this weight, where it is as large as a loss's scale. */
  double strength(double weight, double scale) {
    return lasso * weight + Math.sqrt(ridge * weight) * Math.sqrt(scale);
  }

  /** Whether variable j is at neither a bound nor a kink. */
  boolean isSmoothAt(SparseVector x, int j) {
    double value = x.get(j);
    return value > lower(j) && value < upper(j) && (l1(j) == 0 || blockNorm(x, j) > 0);
  }

  /** The penalty's derivatives in some variables, with 0 for those at a kink. */
  double[] slopes(SparseVector x, int[] variables) {
    double[] slopes = new double[variables.length];
    for (int k = 0; k < slopes.length; k++) {
      int j = variables[k];
      double value = x.get(j);
      slopes[k] = value == 0 ? 0 : l2(j) * value + l1(j) * (value / blockNorm(x, j));
    }
    return slopes;
  }

  /** Whether a gradient that is known to within some noise may pull variable j off its place. */
  boolean mayMove(SparseVector x, int j, double gradient, double noise) {
    double slope = gradient + slopes(x, new int[] {j})[0];
    double kink = blockNorm(x, j) == 0 ? lasso * shape.weights[j] : 0;
    return (x.get(j) < upper(j) && slope - noise < -kink)
        || (x.get(j) > lower(j) && slope + noise > kink);
  }

  private double blockNorm(SparseVector x, int j) {
    Group group = shape.groupOf(j);
    return group == null ? Math.abs(x.get(j)) : group.load(x, 1).norm();
  }

  @Override
  public double l1(int j) {
    return lasso * shape.lassoWeights[j];
  }

  @Override
  public double l2(int j) {
    return ridge * shape.weights[j];
  }

  @Override
  public double lower(int j) {
    return shape.lower(j);
  }

  @Override
  public double upper(int j) {
    return shape.upper(j);
  }

  @Override
  public List<int[]> groups() {
    return shape.groups.stream().map(group -> group.members.clone()).toList();
  }

  @Override
  public double value(double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += x[j] == 0 ? 0 : term(j, x[j]);
    }
    for (int g = 0; g < shape.groups.size(); g++) {
      Group group = shape.groups.get(g);
      sum += l1(group.members[0]) * group.load(x).norm();
    }
    return sum;
  }

  double value(SparseVector x) {
    double sum = 0;
    boolean plain = shape.isPlain();
    for (int k = 0; k < x.count(); k++) {
      sum += plain ? loneTerm(x.index(k), x.value(k)) : term(x.index(k), x.value(k));
    }
    for (Group group : shape.groups) {
      sum += l1(group.members[0]) * group.load(x, 1).norm();
    }
    return sum;
  }

  /** What one variable pays, apart from its group's norm. */
  private double term(int j, double x) {
    if (x < lower(j) || x > upper(j)) {
      return Double.POSITIVE_INFINITY;
    }
    return shape.groupOf(j) == null ? loneTerm(j, x) : l2(j) * x * x / 2;
  }

  private double loneTerm(int j, double x) {
    return l1(j) * Math.abs(x) + l2(j) * x * x / 2;
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    for (int j = 0; j < x.length; j++) {
      into[j] = Vectors.softThreshold(x[j], step * lasso * shape.weights[j]);
    }
    for (int j = 0; (ridge > 0 || !shape.isPlain()) && j < x.length; j++) {
      into[j] = Vectors.clip(into[j] / (1 + step * l2(j)), lower(j), upper(j));
    }
    for (int g = 0; g < shape.groups.size(); g++) {
      Group group = shape.groups.get(g);
      group.load(x).prox(step * l1(group.members[0]), step * l2(group.members[0]), into);
    }
  }

  @Override
  public double subgradient(double[] x, double[] into) {
    for (int j = 0; j < x.length; j++) {
      into[j] = l2(j) * x[j] + (shape.groupOf(j) == null ? l1(j) * Math.signum(x[j]) : 0);
    }
    for (int g = 0; g < shape.groups.size(); g++) {
      Group group = shape.groups.get(g);
      double norm = group.load(x).norm();
      for (int j : group.members) {
        into[j] += norm == 0 ? 0 : l1(j) * x[j] / norm;
      }
    }
    return value(x);
  }

  @Override
  public double conjugate(double[] u) {
    return conjugate(SparseVector.of(u), 1);
  }

  /** h*(factor·w). */
  double conjugate(SparseVector w, double factor) {
    double sum = 0;
    for (int k = 0; k < w.count(); k++) {
      int j = w.index(k);
      double entry = factor * w.value(k);
      double excess = Math.abs(entry) - l1(j);
      if (!(excess <= 0) && shape.groupOf(j) == null) {
        double x = Vectors.clip(excess / l2(j), 0, shape.room(j, entry));
        sum += l2(j) == 0 ? excess * x : x * (excess - l2(j) * x / 2);
      }
    }
    for (Group group : shape.groups) {
      sum += group.load(w, factor).conjugate(l1(group.members[0]), l2(group.members[0]));
    }
    return sum;
  }

  @Override
  public double dualGauge(double[] u) {
    return dualGauge(SparseVector.of(u), 1);
  }

  /** The gauge of sign·w. A ridge term or a finite bound makes the conjugate finite everywhere. */
  double dualGauge(SparseVector w, double sign) {
    return largestRatio(w, sign, Double.MAX_VALUE, true);
  }

  /** The largest |w| over l1 among the penalised variables that may move along sign·w. */
  double pull(SparseVector w, double sign) {
    return largestRatio(w, sign, 0, false);
  }

  private double largestRatio(SparseVector w, double sign, double room, boolean gauge) {
    double largest = 0;
    for (int k = 0; k < w.count(); k++) {
      int j = w.index(k);
      boolean counts = gauge ? l2(j) == 0 : l1(j) > 0;
      if (counts
          && Math.abs(w.value(k)) > largest * l1(j)
          && shape.groupOf(j) == null
          && shape.room(j, sign * w.value(k)) > room) {
        largest = Math.abs(w.value(k)) / l1(j);
      }
    }
    for (Group group : shape.groups) {
      int j = group.members[0];
      double norm = group.load(w, sign).normWithRoom(room);
      if ((gauge ? l2(j) == 0 : l1(j) > 0) && norm > largest * l1(j)) {
        largest = norm / l1(j);
      }
    }
    return largest;
  }

  /**
   * The factor by which −g overshoots the penalty's slope, among the variables not held by a bound.
   * When a bound is far away or the ridge term is slight, the conjugate is finite but steep, and a
   * dual point shrunk by this factor gives the better bound.
   */
  double overshoot(SparseVector g, SparseVector x) {
    double largest = 0;
    int count = lasso > 0 && (ridge > 0 || !shape.isPlain()) ? g.count() : 0;
    for (int k = 0, at = 0; k < count; k++) {
      int j = g.index(k);
      while (at < x.count() && x.index(at) < j) {
        at++;
      }
      double size = at < x.count() && x.index(at) == j ? Math.abs(x.value(at)) : 0;
      if (l1(j) > 0 && shape.groupOf(j) == null && size < shape.room(j, -g.value(k))) {
        double slope = l1(j) + l2(j) * size;
        largest = Math.abs(g.value(k)) > largest * slope ? Math.abs(g.value(k)) / slope : largest;
      }
    }
    for (Group group : shape.groups) {
      largest =
          Math.max(
              largest, group.load(g, -1).overshoot(x, l1(group.members[0]), l2(group.members[0])));
    }
    return largest;
  }
}
