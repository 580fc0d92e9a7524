package org.lariat.cli.internal.result;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lariat.Model;
import org.lariat.cli.internal.output.Csv;
import org.lariat.cli.internal.output.Json;
import org.lariat.cli.internal.output.Numbers;
import org.lariat.cli.internal.output.Result;
import org.lariat.cli.internal.output.Table;
import org.lariat.linalg.Schema;

/**
 * One fit or one solved problem.
 *
 * @param answer the coefficients and their certificate
 * @param about what was solved: labels and their values
 * @param effort the size and the time
 * @param selection the cross-validation that chose λ, if one did
 */
public record FitResult(
    Answer answer, Map<String, String> about, Effort effort, @Nullable Selection selection)
    implements Result {
  private static final double EVEN_CHANCE = 0.5;

  /** The result for a linear model. */
  public static FitResult of(Model model, Effort effort, @Nullable Selection selection) {
    return new FitResult(Answer.of(model), Map.of("model", describe(model)), effort, selection);
  }

  /** What a model predicts, and with which loss. */
  static String describe(Model model) {
    Schema schema = model.schema();
    List<String> classes = schema.classes();
    return model.family()
        + ", for "
        + (classes.size() == 2
            ? (model.threshold() == EVEN_CHANCE ? "the chance that " : "a score that ")
                + schema.response()
                + " is "
                + classes.get(1)
                + " and not "
                + classes.get(0)
            : schema.response());
  }

  /** What was fitted, and how well it fits. */
  public Table summary() {
    Table facts = Table.facts();
    about.forEach(facts::row);
    facts.row("data", effort.size());
    if (!Double.isNaN(answer.lambda())) {
      facts.row(
          "lambda",
          Numbers.rounded(answer.lambda()) + (selection == null ? "" : ", " + selection.method()));
    }
    facts.row("non-zero", answer.coefficients().size() + " of " + effort.features());
    if (!Double.isNaN(answer.explainedDeviance())) {
      facts.row(
          "explained",
          Numbers.percent(answer.explainedDeviance()) + " of the deviance, on these rows");
    }
    if (selection != null) {
      facts.row("held out", selection.score());
    }
    return facts;
  }

  @Override
  public void text(Writer out) throws IOException {
    answer.table().print(out);
    out.write("\n");
    answer.certificate(summary()).row("time", effort.times()).print(out);
  }

  @Override
  public void json(Json json) throws IOException {
    answer.json(json);
    effort.json(json);
    if (selection != null) {
      json.object("cv", selection::json);
    }
  }

  @Override
  public void csv(Csv csv) {
    csv.row("feature", "coefficient");
    csv.row(Answer.INTERCEPT, answer.intercept());
    answer.coefficients().forEach(csv::row);
  }
}
