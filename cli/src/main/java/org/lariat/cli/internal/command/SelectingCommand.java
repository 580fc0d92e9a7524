package org.lariat.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lariat.CrossValidation;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.cli.internal.option.FoldOptions;
import org.lariat.cli.internal.option.GridOptions;
import org.lariat.cli.internal.output.Form;
import org.lariat.cli.internal.output.OutputFiles;
import org.lariat.cli.internal.output.Result;
import org.lariat.cli.internal.result.CvResult;
import org.lariat.cli.internal.result.Doubts;
import org.lariat.cli.internal.result.Effort;
import org.lariat.cli.internal.result.Noted;
import org.lariat.cli.internal.result.Selection;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Context;
import org.lariat.cli.internal.run.Refusal;
import org.lariat.cli.internal.run.Timed;
import org.lariat.cli.internal.warmup.Job;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that ends with one model, which cross-validation may choose. */
abstract class SelectingCommand extends ModelCommand {
  @Mixin final GridOptions grid = new GridOptions();
  @Mixin final FoldOptions folds = new FoldOptions();
  @Mixin final Pictures pictures = new Pictures();

  @Option(
      names = "--out",
      paramLabel = "MODEL",
      description = "Save the model as JSON, for lariat predict.")
  @Nullable Path out;

  /** Cross-validates, and prints the part of the outcome that {@code shown} picks. */
  final int crossValidate(Context context, Function<CvResult, Result> shown) throws IOException {
    Form form = checkOutputs();
    Function<Lariat, Lasso> rows = read(context, Job.CROSS_VALIDATION);
    if (given().named("--fold-column").any()) {
      noteIdleSeed(context.console());
    }
    Timed<CrossValidation> timed =
        solving.run(context.console(), curveRequest(context, rows), Lasso::crossValidate);
    CrossValidation curve = timed.value();
    CvResult result =
        new CvResult(new Selection(curve, folds.rule()), Effort.of(curve.model(), timed));
    notePooling(context.console(), curve);
    noteEndOfGrid(context.console(), curve);
    curve.model().notes().forEach(context.console()::note);
    save(curve.model());
    pictures.drawSelection(context.console(), input(), result);
    form.write(new Noted(shown.apply(result), context.console()), context.console().out());
    return Doubts.report(context.console(), Doubts.about(curve));
  }

  final Lasso curveRequest(Context context, Function<Lariat, Lasso> rows) {
    return folds.apply(grid.apply(request(context, rows)), data);
  }

  /** Refuses outputs that cannot be written, and gives the form of standard output. */
  final Form checkOutputs() {
    Refusal.when(
        out != null && OutputFiles.extension(out).equals("csv"),
        "--out saves the model as JSON. For CSV, use --csv > " + out);
    pictures.check(outputs().check("--out", out));
    return output.form();
  }

  final void save(Model fitted) {
    if (out != null) {
      Refusal.orThrow(fitted.save(out));
    }
  }

  private static void notePooling(Console console, CrossValidation curve) {
    if (curve.pooled()) {
      console.note(
          "some folds hold one class only and have no AUC of their own, so the held-out scores of all folds are pooled. That AUC tends to be low for a nearly empty model.");
    }
  }

  private void noteEndOfGrid(Console console, CrossValidation curve) {
    double[] lambdas = curve.lambdas();
    if (lambdas.length > 1
        && curve.lambdaMin() > 0
        && curve.lambdaMin() == lambdas[lambdas.length - 1]) {
      boolean lasso = "1.0".equals(curve.model().settings().get("alpha"));
      console.note(
          "the best lambda is the least of the grid, so a smaller one may be better still. "
              + grid.wayToExtend(lasso));
    }
  }
}
