package org.lariat.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lariat.cli.internal.option.GivenFlags;
import org.lariat.cli.internal.option.HelpOptions;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Context;
import org.lariat.cli.internal.run.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command of the program. To add one, extend this and list it in the parser. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExamples:%n")
public abstract class Subcommand {
  @Spec @Nullable CommandSpec command;

  @Mixin final HelpOptions help = new HelpOptions();

  @Option(
      names = "--plugins",
      paramLabel = "FOLDER",
      description =
          "Load the plugin jars in this folder, as well as those in LARIAT_PLUGINS. They run with your rights. Repeatable.")
  List<Path> plugins = new ArrayList<>();

  /** The folders that {@code --plugins} named. */
  public final List<Path> pluginFolders() {
    // An empty path is the working folder, which an unset shell variable must not stand for.
    Refusal.when(plugins.contains(Path.of("")), "--plugins needs the name of a folder.");
    return List.copyOf(plugins);
  }

  /** The flags on the command line. */
  protected final GivenFlags given() {
    return new GivenFlags(
        Objects.requireNonNull(command).commandLine().getParseResult().matchedOptions());
  }

  /** Points out the flags of the folds in a run that has none. */
  protected final void noteNoFolds(Console console) {
    if (given().named("--fold-column").any()) {
      console.note("nothing is cross-validated, so --fold-column only leaves its column out.");
    }
    noteIdleSeed(console);
  }

  /** For a run that draws no folds. Whoever names a solver may be seeding that. */
  final void noteIdleSeed(Console console) {
    if (given().named("--seed").any() && !given().named("--solver", "--solvers").any()) {
      console.note("no folds are drawn, so --seed matters only if the solver is stochastic.");
    }
  }

  /** Does the work, and gives the exit code. It throws a {@link Refusal} for bad usage or input. */
  public abstract int run(Context context) throws IOException;
}
