package org.lariat.cli.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lariat.cli.internal.chart.ChartFiles;
import org.lariat.cli.internal.command.Subcommand;
import org.lariat.cli.internal.option.DataOptions;
import org.lariat.cli.internal.option.FormatOptions;
import org.lariat.cli.internal.option.Input;
import org.lariat.cli.internal.option.OutputOptions;
import org.lariat.cli.internal.option.Values;
import org.lariat.cli.internal.output.Form;
import org.lariat.cli.internal.output.OutputFiles;
import org.lariat.cli.internal.result.Doubts;
import org.lariat.cli.internal.result.Noted;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Context;
import org.lariat.cli.internal.run.ProgressDisplay;
import org.lariat.cli.internal.run.Refusal;
import org.lariat.cli.internal.run.VectorModule;
import org.lariat.linalg.Dataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lariat study}. */
@Command(
    name = "study",
    description = "Rerun a published experiment, and print our figures beside its own.",
    footer = {
      "  lariat study barrier-mu --plot barrier.png",
      "  lariat study at-vs-llm --runs 10 --json",
      "  lariat study mirror-vs-ista examples/diabetes.csv"
    })
public final class StudyCommand extends Subcommand {
  private static final int DEFAULT_RUNS = 100;
  private static final int MOST_RUNS = 100_000;

  private enum Name {
    AT_VS_LLM,
    HOMOTOPY_VS_FISTA,
    MIRROR_VS_ISTA,
    BARRIER_MU,
    SUBGRADIENT_VS_CD
  }

  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description =
          "at-vs-llm, homotopy-vs-fista, mirror-vs-ista, barrier-mu or subgradient-vs-cd.")
  String name = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The data of mirror-vs-ista.")
  @Nullable Path file;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of the data sets (default: 1).")
  Long seed = 1L;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description =
          "The data sets that at-vs-llm and homotopy-vs-fista average over (default: 100).")
  @Nullable Integer runs;

  @Option(
      names = "--classical",
      description = "at-vs-llm: no restarts, and stop on the step's size, as published.")
  boolean classical;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description =
          "Draw the study (.png or .svg); further charts go beside FILE, numbered from 2.")
  @Nullable Path plot;

  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final DataOptions data = new DataOptions();

  @Override
  public int run(Context context) throws IOException {
    Form form = output.form();
    Name chosen = Values.choice("NAME", name, Name.class);
    Study study = study(chosen, context.console());
    List<Path> plots = plots(study.chartCount());
    VectorModule.load();
    Findings findings;
    try (ProgressDisplay display = ProgressDisplay.start(context.console(), "Studying")) {
      findings = study.run(new Lab(context.lariat(), seed, display));
    }
    for (int k = 0; k < plots.size(); k++) {
      ChartFiles.save(findings.charts().get(k), plots.get(k));
    }
    if (plots.size() > 1) {
      context
          .console()
          .note(
              "drew " + plots.stream().map(Path::toString).collect(Collectors.joining(", ")) + ".");
    }
    Report report = new Report(Values.spell(chosen), seed, findings);
    form.write(new Noted(report, context.console()), context.console().out());
    return Doubts.report(context.console(), findings.doubts());
  }

  private Study study(Name chosen, Console console) {
    int count = Objects.requireNonNullElse(runs, DEFAULT_RUNS);
    Refusal.when(
        count < 1 || count > MOST_RUNS, "--runs must be from 1 to " + MOST_RUNS + ", not " + count);
    Refusal.when(
        runs != null && chosen != Name.AT_VS_LLM && chosen != Name.HOMOTOPY_VS_FISTA,
        "--runs belongs to at-vs-llm and homotopy-vs-fista; vary --seed instead");
    Refusal.when(classical && chosen != Name.AT_VS_LLM, "--classical belongs to at-vs-llm");
    Refusal.when(
        file != null && chosen != Name.MIRROR_VS_ISTA,
        name + " draws its own data, so it takes no FILE");
    if (chosen == Name.MIRROR_VS_ISTA) {
      noteNoFolds(console);
    } else {
      String reason = name + " draws its own data";
      given().from(DataOptions.class).refuse(reason);
      given().from(FormatOptions.class).noteIdle(console, reason);
    }
    return switch (chosen) {
      case AT_VS_LLM -> new AtVsLlm(count, classical);
      case HOMOTOPY_VS_FISTA -> new HomotopyVsFista(count);
      case MIRROR_VS_ISTA -> new MirrorVsIsta(read(console));
      case BARRIER_MU -> new BarrierMu();
      case SUBGRADIENT_VS_CD -> new SubgradientVsCd();
    };
  }

  private Dataset read(Console console) {
    if (file == null) {
      throw new Refusal(
          "mirror-vs-ista needs a FILE of data; the published run used Boston housing");
    }
    return data.read(console, new Input(file));
  }

  /** The charts' files, checked before the work. */
  private List<Path> plots(int count) {
    if (plot == null) {
      return List.of();
    }
    ChartFiles.check("--plot", plot);
    OutputFiles outputs = new OutputFiles(file == null ? List.of() : data.files(new Input(file)));
    String whole = String.valueOf(plot.getFileName());
    int dot = whole.lastIndexOf('.');
    List<Path> files = new ArrayList<>();
    for (int k = 1; k <= count; k++) {
      files.add(
          k == 1
              ? plot
              : plot.resolveSibling(whole.substring(0, dot) + "-" + k + whole.substring(dot)));
      outputs.check("--plot", files.get(k - 1));
    }
    return files;
  }
}
