package org.lariat.cli.internal.command;

import java.io.IOException;
import java.util.function.Function;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.cli.internal.option.FoldOptions;
import org.lariat.cli.internal.option.GivenFlags;
import org.lariat.cli.internal.option.GridOptions;
import org.lariat.cli.internal.option.LambdaOptions;
import org.lariat.cli.internal.output.Form;
import org.lariat.cli.internal.result.CvResult;
import org.lariat.cli.internal.result.Doubts;
import org.lariat.cli.internal.result.Effort;
import org.lariat.cli.internal.result.FitResult;
import org.lariat.cli.internal.result.Noted;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Context;
import org.lariat.cli.internal.run.Timed;
import org.lariat.cli.internal.warmup.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lariat fit}. */
@Command(
    name = "fit",
    description = "Fit one model. Unless lambda is given, cross-validation chooses it.",
    footer = {
      "  lariat fit examples/diabetes.csv",
      "  lariat fit examples/diabetes.csv --lambda 1 --alpha 0.5 --json",
      "  lariat fit examples/diabetes.csv --lower 0 --penalty-factors AGE=0 --out model.json",
      "  lariat fit claims.csv --response count --family poisson --offset log_exposure"
    })
public final class FitCommand extends SelectingCommand {
  @Mixin final LambdaOptions lambda = new LambdaOptions();

  @Override
  public int run(Context context) throws IOException {
    return lambda.given() ? fitAtLambda(context) : crossValidate(context, CvResult::fit);
  }

  private int fitAtLambda(Context context) throws IOException {
    Console console = context.console();
    Form form = checkOutputs();
    Function<Lariat, Lasso> rows = read(context, Job.FIT);
    noteIdleFlags(console);
    Timed<Model> timed = solving.run(console, lambda.apply(request(context, rows)), Lasso::fit);
    Model fitted = timed.value();
    FitResult result = FitResult.of(fitted, Effort.of(fitted, timed), null);
    fitted.notes().forEach(console::note);
    save(fitted);
    if (pictures.wanted()) {
      pictures.drawFit(
          input(),
          fitted,
          result,
          new Surroundings(console, curveRequest(context, rows), folds.rule()));
    }
    form.write(new Noted(result, console), console.out());
    return Doubts.report(console, Doubts.about(fitted.verdict()));
  }

  /** A plot draws the grid, and a report a cross-validation too. */
  private void noteIdleFlags(Console console) {
    if (pictures.report == null) {
      GivenFlags idle =
          pictures.wanted()
              ? given().from(FoldOptions.class)
              : given().from(GridOptions.class, FoldOptions.class);
      idle.noteIdle(console, "lambda is given");
      noteNoFolds(console);
    }
  }
}
