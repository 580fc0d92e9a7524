package org.lariat.cli.internal.chart;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.api.SparseVector;
import org.lariat.cli.internal.output.Numbers;
import org.lariat.cli.internal.result.Selection;

/** The charts of a linear model. */
public final class ModelCharts {
  private static final int NAMED_CURVES = 10;
  private static final int MOST_CURVES = 150;

  private ModelCharts() {}

  /** Each coefficient against λ. The first features to enter are named in the legend. */
  public static Chart path(List<Model> path, List<Chart.Mark> marks) {
    double[] lambdas = path.stream().mapToDouble(Model::lambda).toArray();
    Set<Integer> entered = new LinkedHashSet<>();
    for (Model model : path) {
      SparseVector slopes = model.coefficients();
      for (int k = 0; k < slopes.count(); k++) {
        entered.add(slopes.index(k));
      }
    }
    List<String> names = path.get(0).schema().features();
    List<Chart.Series> series = new ArrayList<>();
    for (int feature : entered.stream().limit(MOST_CURVES).toList()) {
      double[] values =
          path.stream().mapToDouble(model -> model.coefficients().get(feature)).toArray();
      Chart.Style style = series.size() < NAMED_CURVES ? Chart.Style.LINE : Chart.Style.FAINT;
      series.add(new Chart.Series(names.get(feature), style, lambdas, values, null));
    }
    if (series.isEmpty()) {
      series.add(Chart.Series.line("every feature", lambdas, new double[lambdas.length]));
    }
    String title =
        "Coefficient path"
            + (entered.size() > MOST_CURVES
                ? ": the first " + MOST_CURVES + " of " + entered.size() + " features to enter"
                : "");
    return new Chart(
        title,
        lambdaAxis(lambdas),
        Chart.Axis.linear("coefficient, in the data's units"),
        series,
        marks);
  }

  /** The held-out score against λ, with the λ of both rules and any further marks. */
  public static Chart errorCurve(Selection selection, List<Chart.Mark> further) {
    CrossValidation curve = selection.curve();
    List<Chart.Mark> marks =
        new ArrayList<>(List.of(mark("min", curve.lambdaMin()), mark("1se", curve.lambda1se())));
    marks.addAll(further);
    return new Chart(
        curve.folds() + "-fold cross-validation",
        lambdaAxis(curve.lambdas()),
        Chart.Axis.linear(selection.curve().scoreName()),
        List.of(
            new Chart.Series(
                "mean ± standard error",
                Chart.Style.POINTS,
                curve.lambdas(),
                curve.mean(),
                curve.standardError())),
        marks);
  }

  /** The mark of a model's own λ. */
  public static List<Chart.Mark> markOf(Model model) {
    return List.of(mark("this fit", model.lambda()));
  }

  private static Chart.Mark mark(String name, double lambda) {
    return new Chart.Mark(name + ": " + Numbers.rounded(lambda, 3), lambda);
  }

  /** Logarithmic, unless the grid holds 0 or spans too little to label two powers of ten. */
  private static Chart.Axis lambdaAxis(double[] falling) {
    double least = falling[falling.length - 1];
    return new Chart.Axis("lambda", least > 0 && falling[0] > 99 * least);
  }
}
