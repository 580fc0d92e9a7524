package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Some variables with their penalty, and the gradient of the smooth part at their values. A group's
 * members are adjacent; a <em>block</em> is a group or a variable on its own.
 */
class Variables {
  double[] x = new double[0];
  double[] gradient = x;
  double[] l1 = x;
  double[] l2 = x;
  double[] lower = x;
  double[] upper = x;

  /** At a block's first position, its length; 0 at its others. */
  int[] blockLength = new int[0];

  final int size() {
    return x.length;
  }

  /** Keeps only the variables at these positions. */
  void retain(int[] positions) {
    reshape(values -> Vectors.gather(values, positions));
    blockLength = Vectors.gather(blockLength, positions);
  }

  /** Adds zeroed variables, up to a size. */
  void grow(int size) {
    reshape(values -> Arrays.copyOf(values, size));
    blockLength = Arrays.copyOf(blockLength, size);
  }

  /** Replaces every array of reals that has an entry for each variable. */
  void reshape(UnaryOperator<double[]> change) {
    x = change.apply(x);
    gradient = change.apply(gradient);
    l1 = change.apply(l1);
    l2 = change.apply(l2);
    lower = change.apply(lower);
    upper = change.apply(upper);
  }

  /** The norm of a block's entries of an array. */
  final double blockNorm(double[] values, int first) {
    int length = blockLength[first];
    return length == 1
        ? Math.abs(values[first])
        : Math.sqrt(Vectors.dot(values, values, first, first + length));
  }

  /** h(to) − h(from), term by term, so that a small change keeps its digits. */
  final double penaltyChange(double[] from, double[] to) {
    double change = 0;
    for (int j = 0; j < from.length; j++) {
      change += l2[j] * (to[j] - from[j]) * (to[j] + from[j]) / 2;
      change += blockLength[j] == 0 ? 0 : l1[j] * (blockNorm(to, j) - blockNorm(from, j));
    }
    return change;
  }

  /** The penalty's slope along a direction, on arriving at from + length·direction or leaving 0. */
  final double penaltySlope(double[] from, double[] direction, double length) {
    double[] at = new double[from.length];
    Vectors.combine(1, from, length, direction, at);
    double slope = 0;
    for (int first = 0; first < at.length; first += blockLength[first]) {
      double along = Vectors.dot(at, direction, first, first + blockLength[first]);
      double norm = blockNorm(at, first);
      double atKink = (length == 0 ? 1 : -1) * blockNorm(direction, first);
      slope += l2[first] * along + l1[first] * (norm > 0 ? along / norm : atKink);
    }
    return slope;
  }

  /**
   * The variables at no bound or kink. For those it writes the penalty's slope, and a curvature
   * that is no less than the penalty's.
   */
  final int[] smoothModel(double[] slopes, double[] curvatures) {
    IntStream.Builder smooth = IntStream.builder();
    for (int first = 0; first < x.length; first += blockLength[first]) {
      double norm = blockNorm(x, first);
      for (int j = first; j < first + blockLength[first]; j++) {
        if ((norm > 0 || l1[j] == 0) && x[j] > lower[j] && x[j] < upper[j]) {
          slopes[j] = l2[j] * x[j] + (norm > 0 ? l1[j] * (x[j] / norm) : 0);
          curvatures[j] = l2[j] + (blockLength[first] > 1 && norm > 0 ? l1[j] / norm : 0);
          smooth.add(j);
        }
      }
    }
    return smooth.build().toArray();
  }

  /**
   * The objective's slope along a lone variable's downhill direction, signed as a gradient; else 0.
   */
  final double residual(int j) {
    double smooth = gradient[j] + l2[j] * x[j];
    // The two usual cases come first, as they need no branch on a sign.
    if (x[j] != 0 && x[j] > lower[j] && x[j] < upper[j]) {
      return smooth + Math.copySign(l1[j], x[j]);
    }
    if (x[j] == 0 && Math.abs(smooth) <= l1[j]) {
      return 0;
    }
    double upward = smooth + (x[j] >= 0 ? l1[j] : -l1[j]);
    double downward = smooth + (x[j] > 0 ? l1[j] : -l1[j]);
    return upward < 0 && x[j] < upper[j] ? upward : downward > 0 && x[j] > lower[j] ? downward : 0;
  }

  /** Writes the least subgradient of the objective. */
  final void residuals(double[] into) {
    for (int first = 0; first < x.length; first += blockLength[first]) {
      if (blockLength[first] == 1) {
        into[first] = residual(first);
        continue;
      }
      double norm = blockNorm(x, first);
      int end = first + blockLength[first];
      for (int j = first; j < end; j++) {
        double slope = gradient[j] + x[j] * (l2[j] + (norm == 0 ? 0 : l1[j] / norm));
        into[j] = (slope < 0 ? x[j] < upper[j] : x[j] > lower[j]) ? slope : 0;
      }
      double pull = blockNorm(into, first);
      for (int j = first; norm == 0 && j < end; j++) {
        into[j] *= pull > l1[j] ? 1 - l1[j] / pull : 0;
      }
    }
  }

  /**
   * The gap that the certificate would find for these residuals. Scaling the dual point back by the
   * worst relative residual costs that share of the penalty; a ridge term absorbs a residual at
   * second order, as does the loss for an unpenalised variable.
   *
   * @param curvature the order of the Hessian's diagonal entry, by position
   */
  final double estimateGap(double[] residuals, double scale, IntToDoubleFunction curvature) {
    double worst = 0;
    double penalty = 0;
    double slackness = 0;
    double absorbed = 0;
    double unpenalised = 0;
    for (int j = 0; j < x.length; j += blockLength[j]) {
      double residual = blockNorm(residuals, j);
      if (l1[j] > 0) {
        worst = residual > worst * l1[j] ? residual / l1[j] : worst;
        penalty += l1[j] * blockNorm(x, j);
        slackness += residuals[j] * x[j];
        absorbed += l2[j] > 0 ? residual * residual / (2 * l2[j]) : Double.POSITIVE_INFINITY;
      } else if (residual > 0) {
        unpenalised +=
            residual * residual / (2 * (l2[j] > 0 ? l2[j] : 1e-4 * curvature.applyAsDouble(j)));
      }
    }
    return Math.min(worst * penalty + Math.abs(slackness) + worst * worst * scale, absorbed)
        + unpenalised;
  }
}
