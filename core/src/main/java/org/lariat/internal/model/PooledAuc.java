package org.lariat.internal.model;

import java.util.Arrays;
import java.util.List;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.Criterion;
import org.lariat.problems.internal.family.Response;

/** The AUC of all folds' held-out predictions together, for when some fold has none of its own. */
final class PooledAuc {
  /** About the most predictions that are held at once. */
  private static final int BUDGET = 1 << 22;

  private PooledAuc() {}

  static CrossValidation of(
      InMemory job, Criterion.Pairwise criterion, List<Model> path, List<FoldResult> results) {
    List<Fold> folds = job.folds;
    int[] rows = folds.stream().flatMapToInt(fold -> Arrays.stream(fold.heldOut())).toArray();
    Response response = job.sample.response().select(rows);
    double[] weights = Vectors.gather(job.sample.weights().shares(), rows);
    double[] area = new double[path.size()];
    double[] error = new double[path.size()];
    int step = Math.max(1, BUDGET / rows.length);
    for (int from = 0; from < area.length; from += step) {
      double[][] scores = new double[Math.min(step, area.length - from)][rows.length];
      for (int f = 0, at = 0; f < folds.size(); f++) {
        Fold fold = folds.get(f);
        double[][] own =
            new HeldOut(fold.prepared(), fold.heldOut())
                .predictors(results.get(f).unscored().subList(from, from + scores.length));
        for (int k = 0; k < own.length; k++) {
          System.arraycopy(own[k], 0, scores[k], at, own[k].length);
        }
        at += fold.heldOut().length;
      }
      for (int k = 0; k < scores.length; k++) {
        Criterion.Pairwise.Estimate pooled = criterion.pooled(scores[k], response, weights);
        area[from + k] = pooled.score();
        error[from + k] = pooled.standardError();
      }
    }
    List<CrossValidation.Shortfall> shortfalls =
        results.stream().flatMap(result -> result.shortfalls().stream()).toList();
    return new ErrorCurve(
            path,
            area,
            error,
            job.run.options().measure,
            job.run.options().rule,
            folds.size(),
            shortfalls,
            true)
        .withExactTies();
  }
}
