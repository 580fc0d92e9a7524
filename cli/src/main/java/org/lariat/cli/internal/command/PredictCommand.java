package org.lariat.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lariat.Model;
import org.lariat.cli.internal.option.FormatOptions;
import org.lariat.cli.internal.option.Input;
import org.lariat.cli.internal.option.OutputOptions;
import org.lariat.cli.internal.option.Values;
import org.lariat.cli.internal.output.Content;
import org.lariat.cli.internal.output.Form;
import org.lariat.cli.internal.output.OutputFiles;
import org.lariat.cli.internal.output.Result;
import org.lariat.cli.internal.result.Noted;
import org.lariat.cli.internal.result.Predictions;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Context;
import org.lariat.cli.internal.run.Exit;
import org.lariat.cli.internal.run.ProgressDisplay;
import org.lariat.cli.internal.run.Refusal;
import org.lariat.datasets.DataReader;
import org.lariat.datasets.FeatureBatch;
import org.lariat.linalg.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lariat predict}. */
@Command(
    name = "predict",
    description = "Apply a saved model to each row of a file, matching columns by name.",
    footer = {
      "  lariat fit examples/diabetes.csv --out model.json",
      "  lariat predict model.json examples/diabetes.csv",
      "  cat new.csv | lariat predict model.json - --out predictions.csv"
    })
public final class PredictCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A model saved by --out.")
  Path modelFile = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "The new data, of any length; - for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--ignore",
      paramLabel = "A,B",
      description = "Numbered columns that are extra, and no sign of a shift.")
  List<String> ignore = new ArrayList<>();

  @Mixin final FormatOptions format = new FormatOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write to FILE instead: as CSV, or as JSON if it ends in .json.")
  @Nullable Path out;

  /** Carries a failed write through the reader, which would take it for a failed read. */
  private static final class WriteFailed extends RuntimeException {
    private final IOException fault;

    WriteFailed(IOException fault) {
      super(fault);
      this.fault = fault;
    }
  }

  @Override
  public int run(Context context) throws IOException {
    Console console = context.console();
    Form form = output.form();
    new OutputFiles(List.of(modelFile, file)).check("--out", out);
    DataReader reader = format.reader(console).ignore(Values.items(ignore));
    Model model = Refusal.orThrow(context.lariat().load(modelFile));
    checkIgnored(model.schema());
    if (!model.verdict().converged()) {
      console.warn(
          "the fit in "
              + modelFile
              + " did not converge: its status is "
              + model.verdict().status().label()
              + ".");
    }
    model.notes().forEach(note -> console.note("about the fit in " + modelFile + ": " + note));
    Result predictions =
        new Noted(
            new Predictions(
                model.schema().classes(),
                model.threshold(),
                sink -> stream(console, reader, model, sink)),
            console);
    if (out == null) {
      form.write(predictions, console.out());
    } else {
      ProgressDisplay display = ProgressDisplay.start(console, "Predicting");
      try (display) {
        (form == Form.TEXT ? Form.of(out) : form).save(predictions, out);
      }
    }
    return Exit.SUCCESS;
  }

  private void checkIgnored(Schema schema) {
    for (String name : Values.items(ignore)) {
      Refusal.when(
          schema.features().contains(name)
              || schema.levels().containsKey(name)
              || schema.offset().filter(name::equals).isPresent(),
          "the model needs the column \""
              + name
              + "\", so it cannot be ignored. Fit the model without it.");
    }
  }

  private void stream(Console console, DataReader reader, Model model, Content<double[]> sink)
      throws IOException {
    Consumer<FeatureBatch> batches =
        batch -> {
          try {
            sink.writeTo(predict(model, batch));
          } catch (IOException fault) {
            throw new WriteFailed(fault);
          }
        };
    Input input = new Input(file);
    try {
      Refusal.orThrow(
          input.isStandard()
              ? reader.readFeatures(model.schema(), console.in(), input.name(), batches)
              : reader.readFeatures(model.schema(), file, batches));
    } catch (WriteFailed carried) {
      throw carried.fault;
    }
  }

  private static double[] predict(Model model, FeatureBatch batch) {
    double[] values =
        Refusal.orThrow(
            batch
                .offset()
                .map(offset -> model.predict(batch.features(), offset))
                .orElseGet(() -> model.predict(batch.features())));
    for (int i = 0; i < values.length; i++) {
      if (batch.isIncomplete(i)) {
        values[i] = Double.NaN;
      }
    }
    return values;
  }
}
