package org.lariat.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Seeks a direction d in some columns along which no row's loss rises and some row's falls for
 * ever: eᵢxᵢ·d ≥ 0 where row i escapes to the side eᵢ = ±1, and xᵢ·d = 0 where eᵢ = 0. Such d form
 * a cone, and it holds one that moves a row exactly when Σ eᵢxᵢ has a non-zero projection on it.
 */
final class Directions {
  /** A row has moved if its cosine with d is this large, which is far above the rounding. */
  private static final double CLEAR = 1e4 * ConeProjection.SLACK;

  private static final int MOST_PASSES = 200;
  private static final int LEAST_BATCH = 32;

  /**
   * A direction that was checked on every row.
   *
   * @param steps its entry for each column
   * @param rows those that it fits perfectly in the limit
   */
  record Found(double[] steps, int[] rows) {}

  private final Columns columns;
  private final int[] signs;
  private final int[] escapes;
  private final int[] rows;
  private final double[] lengths;

  /**
   * Measures the rows, which are then taken at unit length so that each has an equal say.
   *
   * @param signs the sign that each column's step must have, or 0 for either
   * @param rows the rows that count
   */
  Directions(Columns columns, int[] signs, int[] escapes, int[] rows) {
    this.columns = columns;
    this.signs = signs;
    this.escapes = escapes;
    lengths = new double[columns.rows()];
    double[] unit = new double[signs.length];
    double[] column = new double[lengths.length];
    for (int j = 0; j < signs.length; j++) {
      unit[j] = 1;
      columns.apply(unit, column);
      unit[j] = 0;
      Vectors.multiply(column, column, column);
      Vectors.axpy(1, column, lengths);
    }
    Arrays.setAll(lengths, i -> Math.sqrt(lengths[i]));
    this.rows = Arrays.stream(rows).filter(i -> lengths[i] != 0).toArray();
  }

  /** Empty if there is no such direction, or if rounding hides whether there is. */
  Optional<Found> find() {
    double[] cosines = new double[lengths.length];
    Arrays.stream(rows).forEach(i -> cosines[i] = escapes[i] / lengths[i]);
    double[] target = new double[signs.length];
    columns.adjoint(cosines, target);
    ConeProjection projection = new ConeProjection(target);
    for (int pass = 0; pass < MOST_PASSES && !projection.vanished(); pass++) {
      double[] steps = projection.point().clone();
      Vectors.scale(1 / Vectors.norm(steps), steps, steps);
      columns.apply(steps, cosines);
      Arrays.stream(rows).forEach(i -> cosines[i] /= lengths[i]);
      List<double[]> violated = violated(steps, cosines);
      if (violated.isEmpty()) {
        int[] moved = Arrays.stream(rows).filter(i -> margin(i, cosines) > CLEAR).toArray();
        return moved.length == 0 ? Optional.empty() : Optional.of(new Found(steps, moved));
      }
      if (!enforce(projection, violated)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Two rounds, since enforcing one normal may release another. Returns whether any was taken. */
  private static boolean enforce(ConeProjection projection, List<double[]> normals) {
    boolean moved = false;
    for (int k = 0; k < 2 * normals.size(); k++) {
      moved |= projection.enforce(normals.get(k % normals.size()));
    }
    return moved;
  }

  /** The unit normals of the violated signs and of the worst rows. A batch saves passes. */
  private List<double[]> violated(double[] steps, double[] cosines) {
    List<double[]> normals = new ArrayList<>();
    for (int j = 0; j < signs.length; j++) {
      if (signs[j] * steps[j] < -2 * ConeProjection.SLACK) {
        double[] normal = new double[signs.length];
        normal[j] = signs[j];
        normals.add(normal);
      }
    }
    IntStream.of(rows)
        .filter(i -> !(margin(i, cosines) >= -2 * ConeProjection.SLACK))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> margin(i, cosines)))
        .limit(LEAST_BATCH + 2L * signs.length)
        .forEach(
            i -> {
              double[] normal = new double[signs.length];
              columns.row(i, normal);
              Vectors.scale(-Math.signum(cosines[i]) / lengths[i], normal, normal);
              normals.add(normal);
            });
    return normals;
  }

  private double margin(int row, double[] cosines) {
    return escapes[row] == 0 ? -Math.abs(cosines[row]) : escapes[row] * cosines[row];
  }
}
