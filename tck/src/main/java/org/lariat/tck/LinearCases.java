package org.lariat.tck;

import java.util.List;
import java.util.function.Consumer;
import org.lariat.Lasso;
import org.lariat.Solution;

/** Penalised linear models: every loss and option, and the data that tends to break solvers. */
final class LinearCases {
  private static final String FORM = "linear model";

  private final long seed;

  LinearCases(long seed) {
    this.seed = seed;
  }

  List<Case> ordinary() {
    return List.of(
        planted("Lasso", r -> {}),
        planted("no intercept, raw columns", Recipe::raw),
        planted("elastic net", r -> r.alpha = 0.5),
        planted("ridge", r -> r.alpha = 0),
        planted("lambda 0", r -> r.lambda = 0),
        planted("row weights, some zero", r -> r.weighted = true),
        planted("offset", r -> r.offset = true),
        planted("free, doubled and excluded features", r -> r.factors = true),
        planted("bounds", r -> r.bounded = true),
        planted("groups", r -> r.grouped = true),
        planted("binomial", r -> r.family = PlantedLoss.BINOMIAL),
        planted("poisson", r -> r.family = PlantedLoss.POISSON),
        planted("huber", r -> r.family = PlantedLoss.HUBER),
        planted(
            "binomial with weights, bounds, groups and a ridge term",
            r -> {
              r.family = PlantedLoss.BINOMIAL;
              r.weighted = true;
              r.bounded = true;
              r.grouped = true;
              r.alpha = 0.7;
            }));
  }

  List<Case> degenerate() {
    return List.of(
        planted(
            "more features than rows",
            r -> {
              r.rows = 16;
              r.features = 30;
            }),
        planted("constant, zero and duplicate columns", r -> r.redundantColumns = true),
        planted("one feature", r -> r.features = 1),
        planted("lambda above its maximum", r -> r.signal = 0),
        planted("columns of very different sizes", r -> r.unevenColumns = true),
        planted("a huge response", r -> r.unit = 1e8),
        planted("a tiny response", r -> r.unit = 1e-8),
        constantResponse());
  }

  /** Data of {@link #ordinary}, stored by compressed columns. */
  List<Case> sparse() {
    return variants("sparse ", r -> r.sparse = true);
  }

  List<Case> paths() {
    return variants("path, ", r -> r.path = true);
  }

  private List<Case> variants(String prefix, Consumer<Recipe> change) {
    return List.of(
        planted(prefix + "Lasso", change),
        planted(prefix + "row weights", change.andThen(r -> r.weighted = true)),
        planted(prefix + "binomial", change.andThen(r -> r.family = PlantedLoss.BINOMIAL)));
  }

  private Case constantResponse() {
    double[][] columns = new Planted(new Recipe(), seed).columns;
    double[] response = Plain.vector(columns[0].length, i -> 2);
    return new Case(
        FORM,
        "a constant response",
        0,
        solution -> Math.abs(solution.intercept() - 2) + Plain.l1(solution.point().toArray()),
        (lariat, options) -> {
          Lasso lasso = lariat.lasso(Plain.dense(columns), response).lambda(0.05);
          options.accept(lasso);
          return lasso
              .fit()
              .map(fit -> new Solution(fit.coefficients(), fit.intercept(), fit.verdict()));
        });
  }

  private Case planted(String name, Consumer<Recipe> changes) {
    return new Planted(Recipe.of(changes), seed).asCase(FORM, name);
  }
}
