package org.lariat.problems.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.linalg.toolkit.Vectors;

/** The elastic net of a model in its problem's variables, apart from λ. */
final class PenaltyShape {
  final double alpha;

  /**
   * The penalty factor of each variable. A group's members share the root mean square of theirs.
   */
  final double[] weights;

  /** The weights in the ℓ₁ term, where a group pays the root of its size. */
  final double[] lassoWeights;

  /** The least positive weight. */
  final double leastWeight;

  final List<Group> groups = new ArrayList<>();
  private final ModelSpec.@Nullable Box box;
  private final @Nullable Group @Nullable [] groupOf;

  PenaltyShape(double alpha, double[] weights, ModelSpec.@Nullable Box box, List<int[]> members) {
    this.alpha = alpha;
    this.weights = weights;
    lassoWeights = members.isEmpty() ? weights : weights.clone();
    this.box = box;
    this.groupOf = members.isEmpty() ? null : new Group[weights.length];
    for (int[] columns : members) {
      Group group =
          new Group(
              columns,
              Arrays.stream(columns).mapToDouble(this::lower).toArray(),
              Arrays.stream(columns).mapToDouble(this::upper).toArray());
      double shared = Vectors.norm(Vectors.gather(weights, columns)) / Math.sqrt(columns.length);
      for (int j : columns) {
        weights[j] = shared;
        lassoWeights[j] = shared * Math.sqrt(columns.length);
        Objects.requireNonNull(groupOf)[j] = group;
      }
      groups.add(group);
    }
    double least = Double.MAX_VALUE;
    for (double weight : weights) {
      least = weight > 0 && weight < least ? weight : least;
    }
    leastWeight = least;
  }

  /**
   * The shape that a specification asks for. A variable past the features is the intercept. A
   * feature that is unpenalised or excluded leaves its group.
   */
  static PenaltyShape of(
      ModelSpec spec, Standardization standardization, int features, int dimension) {
    double[] weights = new double[dimension];
    double[] factors = spec.factors();
    for (int j = 0; j < features; j++) {
      weights[j] = factors == null || standardization.factor(j) == 0 ? 1 : factors[j];
    }
    ModelSpec.Box box = null;
    if (spec.box() != null) {
      box =
          new ModelSpec.Box(
              Vectors.filled(dimension, Double.NEGATIVE_INFINITY),
              Vectors.filled(dimension, Double.POSITIVE_INFINITY));
      for (int j = 0; j < features; j++) {
        double factor = standardization.factor(j) == 0 ? 1 : standardization.factor(j);
        box.lower()[j] = spec.box().lower()[j] / factor;
        box.upper()[j] = spec.box().upper()[j] / factor;
      }
    }
    List<int[]> groups =
        spec.groups().stream()
            .map(
                group ->
                    Arrays.stream(group)
                        .filter(
                            j -> factors == null || (factors[j] > 0 && Double.isFinite(factors[j])))
                        .sorted()
                        .toArray())
            .filter(group -> group.length > 1)
            .toList();
    return new PenaltyShape(spec.alpha(), weights, box, groups);
  }

  /** Some variables with their bounds and no penalty. */
  PenaltyShape unpenalised(int[] columns) {
    ModelSpec.Box kept =
        box == null
            ? null
            : new ModelSpec.Box(
                Vectors.gather(box.lower(), columns), Vectors.gather(box.upper(), columns));
    return new PenaltyShape(1, new double[columns.length], kept, List.of());
  }

  int[] unpenalisedVariables() {
    IntStream.Builder found = IntStream.builder();
    for (int j = 0; j < weights.length; j++) {
      if (weights[j] == 0) {
        found.add(j);
      }
    }
    return found.build().toArray();
  }

  /** Whether this is the plain Lasso or elastic net, with neither bounds nor groups. */
  boolean isPlain() {
    return box == null && groupOf == null;
  }

  /**
   * The size that a vector must have, per unit of threshold, to matter to variable j, if its
   * product with the column is at most its size times a reach. A group's members always matter.
   */
  double slack(int j, double reach) {
    return reach == 0 ? Double.POSITIVE_INFINITY : groupOf(j) == null ? weights[j] / reach : 0;
  }

  @Nullable Group groupOf(int j) {
    return groupOf == null ? null : groupOf[j];
  }

  double lower(int j) {
    return box == null ? Double.NEGATIVE_INFINITY : box.lower()[j];
  }

  double upper(int j) {
    return box == null ? Double.POSITIVE_INFINITY : box.upper()[j];
  }

  /** How far from 0 variable j may go in the direction of w. */
  double room(int j, double w) {
    return w > 0 ? upper(j) : -lower(j);
  }
}
