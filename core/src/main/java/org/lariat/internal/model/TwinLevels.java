package org.lariat.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lariat.api.SparseVector;
import org.lariat.internal.fitted.Fit;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.LevelCoding;
import org.lariat.problems.internal.model.Coefficients;
import org.lariat.problems.internal.model.ModelSpec;

/**
 * The indicators of a column of which a fold's training rows hold just two levels. They sum to 1
 * there, so every way of sharing their effect is optimal, and rounding picks one. Yet the ways
 * differ on a held-out row of a third level. Sharing evenly puts that row midway between the two,
 * whatever the solver and the levels' names.
 */
public record TwinLevels(int first, int second) {
  /** Indicators have no units, and a deviation that comes from sums has half the digits. */
  private static final double ROUNDING = 1e-6;

  /** What has to be known of the training rows. */
  public interface Rows {
    /** Whether a feature takes more than one value. */
    boolean varies(int feature);

    /** Whether two features sum to 1 in every row, to within a tolerance. */
    boolean sumToOne(int first, int second, double tolerance);
  }

  /** A path with each pair's effect shared evenly, wherever the objective treats the two alike. */
  public static List<Fit> share(List<Fit> path, Rows rows, Schema schema, ModelSpec spec) {
    if (schema.levels().isEmpty() || !spec.intercept() || spec.penalty() != null) {
      return path;
    }
    List<Fit> shared = new ArrayList<>(path);
    LevelCoding.savedIn(schema).terms().stream()
        .filter(term -> term.features().length > 2)
        .map(term -> term.filled().filter(rows::varies).limit(3).toArray())
        .filter(varying -> varying.length == 2 && rows.sumToOne(varying[0], varying[1], ROUNDING))
        .map(varying -> new TwinLevels(varying[0], varying[1]))
        .filter(twins -> twins.areTreatedAlike(spec))
        .forEach(twins -> shared.replaceAll(twins::share));
    return shared;
  }

  private boolean areTreatedAlike(ModelSpec spec) {
    double[] factors = spec.factors();
    ModelSpec.Box box = spec.box();
    return (factors == null || factors[first] == factors[second])
        && (box == null
            || IntStream.of(first, second)
                .allMatch(
                    j -> Double.isInfinite(box.lower()[j]) && Double.isInfinite(box.upper()[j])))
        && spec.groups().stream().allMatch(group -> holds(group, first) == holds(group, second));
  }

  private static boolean holds(int[] group, int feature) {
    return Arrays.stream(group).anyMatch(member -> member == feature);
  }

  /** A fit with the same training predictions and no greater penalty, whose twins are opposite. */
  private Fit share(Fit fit) {
    double[] slopes = fit.coefficients().slopes().toArray();
    double common = (slopes[first] + slopes[second]) / 2;
    slopes[first] -= common;
    slopes[second] -= common;
    return new Fit(
        fit.lambda(),
        new Coefficients(fit.coefficients().intercept() + common, SparseVector.of(slopes)),
        fit.verdict(),
        fit.explainedDeviance());
  }
}
