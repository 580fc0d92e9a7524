package org.lariat.cli.internal.option;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lariat.CrossValidation;
import org.lariat.Lasso;
import org.lariat.cli.internal.run.Refusal;
import picocli.CommandLine.Option;

/** The options of cross-validation. */
public final class FoldOptions {
  @Option(names = "--folds", paramLabel = "K", description = "The number of folds (default: 10).")
  @Nullable Integer folds;

  @Option(
      names = "--rule",
      paramLabel = "min|1se",
      description = "The best lambda (default), or the largest within one standard error of it.")
  @Nullable String rule;

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      description = "deviance (default), auc or error-rate.")
  @Nullable String measure;

  /** The rule that chooses λ. */
  public CrossValidation.Rule rule() {
    return switch (rule == null ? "min" : rule.toLowerCase(Locale.ROOT)) {
      case "min" -> CrossValidation.Rule.MIN;
      case "1se" -> CrossValidation.Rule.ONE_STANDARD_ERROR;
      default -> throw new Refusal("--rule must be min or 1se, not \"" + rule + "\"");
    };
  }

  /** Sets these options on a request whose data is read with the other options. */
  public Lasso apply(Lasso request, DataOptions data) {
    if (folds != null) {
      Refusal.when(data.foldColumn != null, "give --folds or --fold-column, not both");
      request.folds(folds);
    }
    if (measure != null) {
      request.measure(Values.choice("--measure", measure, CrossValidation.Measure.class));
    }
    return request.rule(rule());
  }
}
