package org.lariat.cli.internal.command;

import io.vavr.control.Either;
import java.util.List;
import java.util.function.Function;
import org.lariat.CrossValidation;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.cli.internal.result.Doubts;
import org.lariat.cli.internal.result.Selection;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.ProgressDisplay;

/**
 * The path and the error curve around a fit at a given λ, which are solved only to be drawn.
 *
 * @param console where doubts about them go
 * @param request the request for either
 * @param rule the rule of the cross-validation
 */
record Surroundings(Console console, Lasso request, CrossValidation.Rule rule) {
  Either<Failure, List<Model>> path() {
    return solve(Lasso::path).peek(path -> warn(Doubts.about(path)));
  }

  Either<Failure, Selection> selection() {
    return solve(Lasso::crossValidate)
        .peek(curve -> warn(Doubts.about(curve)))
        .map(curve -> new Selection(curve, rule));
  }

  private <T> Either<Failure, T> solve(Function<Lasso, Either<Failure, T>> call) {
    try (ProgressDisplay display = ProgressDisplay.start(console, "Charting")) {
      return call.apply(request.progress(display));
    }
  }

  private void warn(List<String> doubts) {
    doubts.forEach(doubt -> console.warn("in the charts, " + doubt));
  }
}
