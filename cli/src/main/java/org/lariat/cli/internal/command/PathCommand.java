package org.lariat.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.cli.internal.option.GridOptions;
import org.lariat.cli.internal.output.Form;
import org.lariat.cli.internal.result.Doubts;
import org.lariat.cli.internal.result.Effort;
import org.lariat.cli.internal.result.Noted;
import org.lariat.cli.internal.result.PathResult;
import org.lariat.cli.internal.run.Context;
import org.lariat.cli.internal.run.Timed;
import org.lariat.cli.internal.warmup.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lariat path}. */
@Command(
    name = "path",
    description = "Fit a model at each lambda of a grid, from the emptiest to the fullest.",
    footer = {
      "  lariat path examples/diabetes.csv --plot path.png",
      "  lariat path examples/diabetes.csv --lambdas 10,1,0.1 --csv",
      "  lariat path reviews.libsvm.gz --family binomial --n-lambdas 30 --json"
    })
public final class PathCommand extends ModelCommand {
  @Mixin final GridOptions grid = new GridOptions();
  @Mixin final Pictures pictures = new Pictures();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write the path as CSV, or as JSON if FILE ends in .json.")
  @Nullable Path out;

  @Override
  public int run(Context context) throws IOException {
    Form form = output.form();
    pictures.check(outputs().check("--out", out));
    Function<Lariat, Lasso> rows = read(context, Job.PATH);
    noteNoFolds(context.console());
    Timed<List<Model>> path =
        solving.run(context.console(), grid.apply(request(context, rows)), Lasso::path);
    PathResult result = new PathResult(path.value(), Effort.of(path.value().get(0), path));
    Doubts.note(context.console(), path.value());
    if (out != null) {
      Form.of(out).save(new Noted(result, context.console()), out);
    }
    pictures.drawPath(context.console(), input(), result);
    form.write(new Noted(result, context.console()), context.console().out());
    return Doubts.report(context.console(), Doubts.about(path.value()));
  }
}
