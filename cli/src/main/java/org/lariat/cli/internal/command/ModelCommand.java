package org.lariat.cli.internal.command;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.cli.internal.option.DataOptions;
import org.lariat.cli.internal.option.Input;
import org.lariat.cli.internal.option.ObjectiveOptions;
import org.lariat.cli.internal.option.OutputOptions;
import org.lariat.cli.internal.option.SolvingOptions;
import org.lariat.cli.internal.option.StreamOptions;
import org.lariat.cli.internal.output.OutputFiles;
import org.lariat.cli.internal.run.Context;
import org.lariat.cli.internal.warmup.Forecast;
import org.lariat.cli.internal.warmup.Job;
import org.lariat.cli.internal.warmup.WarmUp;
import org.lariat.linalg.internal.Storage;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that fits linear models to a file. */
abstract class ModelCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The data; - for standard input.")
  Path file = Path.of("-");

  @Mixin final ObjectiveOptions model = new ObjectiveOptions();
  @Mixin final SolvingOptions solving = new SolvingOptions();
  @Mixin final DataOptions data = new DataOptions();
  @Mixin final StreamOptions streaming = new StreamOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  final Input input() {
    return new Input(file);
  }

  /** A checker of outputs that knows this command's inputs. */
  final OutputFiles outputs() {
    return new OutputFiles(data.files(input()));
  }

  /** Reads the data or readies its stream, and picks the kernels for about this many paths. */
  final Function<Lariat, Lasso> read(Context context, int paths) {
    return streaming.open(
        context,
        input(),
        data,
        model,
        rows -> solving.chooseKernels((double) Storage.of(rows.features()).entries(), paths));
  }

  /** The same, warming the solver up for a job meanwhile if the file can be sized up first. */
  final Function<Lariat, Lasso> read(Context context, Job job) {
    Optional<Forecast> forecast =
        solving.isPlain() && !streaming.requested() && !input().isStandard()
            ? Forecast.of(file)
            : Optional.empty();
    if (forecast.isEmpty()) {
      return read(context, job.paths);
    }
    solving.chooseKernels(forecast.get().entries(), job.paths);
    try (WarmUp warmUp = new WarmUp()) {
      warmUp.start(context.library(), forecast.get(), job, model::applyUnnamed);
      return streaming.open(context, input(), data, model, rows -> {});
    }
  }

  /** A request with the model's and the solver's options. */
  final Lasso request(Context context, Function<Lariat, Lasso> rows) {
    return solving.apply(model.apply(rows.apply(context.lariat())));
  }
}
