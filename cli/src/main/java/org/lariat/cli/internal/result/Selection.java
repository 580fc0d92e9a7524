package org.lariat.cli.internal.result;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.cli.internal.option.Values;
import org.lariat.cli.internal.output.Csv;
import org.lariat.cli.internal.output.Json;
import org.lariat.cli.internal.output.Numbers;
import org.lariat.cli.internal.output.Table;

/**
 * A cross-validation, and the λ that it chose.
 *
 * @param curve the scores
 * @param rule the rule that chose
 */
public record Selection(CrossValidation curve, CrossValidation.Rule rule) {

  /** The score at each λ. */
  public Table table() {
    Table table =
        new Table(
            Table.number("lambda"),
            Table.number("non-zero"),
            Table.number(curve.scoreName()),
            Table.number("standard error"),
            Table.text(""));
    double[] lambdas = curve.lambdas();
    double[] mean = curve.mean();
    double[] error = curve.standardError();
    for (int k = 0; k < lambdas.length; k++) {
      String mark =
          (lambdas[k] == curve.lambdaMin() ? " min" : "")
              + (lambdas[k] == curve.lambda1se() ? " 1se" : "");
      table.row(
          lambdas[k],
          nonZero(k),
          mean[k],
          Numbers.rounded(error[k], 3),
          mark.isEmpty() ? "" : "<-" + mark);
    }
    return table;
  }

  String method() {
    return "by " + curve.folds() + "-fold cross-validation (rule " + ruleName() + ")";
  }

  String score() {
    int chosen = Arrays.stream(curve.lambdas()).boxed().toList().indexOf(curve.model().lambda());
    return curve.scoreName()
        + " "
        + Numbers.rounded(curve.mean()[chosen])
        + " (standard error "
        + Numbers.rounded(curve.standardError()[chosen], 3)
        + ")";
  }

  void json(Json json) throws IOException {
    json.numbers("lambdas", curve.lambdas())
        .numbers("mean", curve.mean())
        .numbers("se", curve.standardError())
        .number("lambdaMin", curve.lambdaMin())
        .number("lambda1se", curve.lambda1se())
        .text("measure", Values.spell(curve.measure()))
        .text("rule", ruleName())
        .count("folds", curve.folds())
        .objects(
            "shortfalls",
            shortfalls(),
            (item, shortfall) ->
                item.count("fold", shortfall.fold())
                    .number("lambda", shortfall.lambda())
                    .text("status", shortfall.status().label()));
  }

  void csv(Csv csv) {
    csv.row("lambda", "nonzero", "mean", "se");
    double[] lambdas = curve.lambdas();
    double[] mean = curve.mean();
    double[] error = curve.standardError();
    for (int k = 0; k < lambdas.length; k++) {
      csv.row(lambdas[k], nonZero(k), mean[k], error[k]);
    }
  }

  /** Every fit that did not converge. Fold 0 stands for the fits to all rows. */
  private List<CrossValidation.Shortfall> shortfalls() {
    List<CrossValidation.Shortfall> all = new ArrayList<>();
    for (Model model : curve.path()) {
      if (!model.verdict().converged()) {
        all.add(new CrossValidation.Shortfall(0, model.lambda(), model.verdict().status()));
      }
    }
    all.addAll(curve.shortfalls());
    return all;
  }

  private int nonZero(int k) {
    return curve.path().get(k).coefficients().count();
  }

  private String ruleName() {
    return rule == CrossValidation.Rule.MIN ? "min" : "1se";
  }
}
