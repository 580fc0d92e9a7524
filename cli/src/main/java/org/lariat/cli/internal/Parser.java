package org.lariat.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.lariat.cli.internal.command.CompareCommand;
import org.lariat.cli.internal.command.CvCommand;
import org.lariat.cli.internal.command.FitCommand;
import org.lariat.cli.internal.command.ListCommand;
import org.lariat.cli.internal.command.PathCommand;
import org.lariat.cli.internal.command.PredictCommand;
import org.lariat.cli.internal.command.SolveCommand;
import org.lariat.cli.internal.command.Subcommand;
import org.lariat.cli.internal.option.HelpOptions;
import org.lariat.cli.internal.option.Values;
import org.lariat.cli.internal.study.GenerateCommand;
import org.lariat.cli.internal.study.StudyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The grammar of the command line. */
@Command(
    name = "lariat",
    synopsisSubcommandLabel = "COMMAND",
    description = "The Lasso and its convex relatives, with a proof of accuracy on every answer.",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lariat fit examples/diabetes.csv",
      "  lariat path examples/diabetes.csv --plot path.png",
      "  lariat cv examples/diabetes.csv --out model.json --report report.html",
      "  lariat predict model.json examples/diabetes.csv",
      "  lariat fit --help",
      "",
      "Exit codes: 0 converged; 2 bad usage or input; 3 not converged; 1 a bug.",
      "JAVA_HOME picks the JDK, and JAVA_OPTS its options, such as -Xmx512m."
    })
final class Parser {
  /** Every command, in the order of the help. */
  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          FitCommand.class,
          PathCommand.class,
          CvCommand.class,
          PredictCommand.class,
          SolveCommand.class,
          CompareCommand.class,
          GenerateCommand.class,
          StudyCommand.class,
          ListCommand.class);

  static {
    // Otherwise picocli loads the classes of every such type, to register its converter.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // Otherwise it looks for Groovy, and so opens every jar.
    System.setProperty("picocli.disable.closures", "true");
  }

  @Mixin final HelpOptions help = new HelpOptions();

  private Parser() {}

  /** A parser for these arguments. To save time, it knows only the command that they name. */
  static CommandLine of(String... args) {
    List<Class<? extends Subcommand>> named = new ArrayList<>();
    for (Class<? extends Subcommand> command : COMMANDS) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        named.add(command);
      }
    }
    CommandLine parser = new CommandLine(new Parser());
    for (Class<? extends Subcommand> command : named.isEmpty() ? COMMANDS : named) {
      parser.addSubcommand(command);
    }
    return parser
        .registerConverter(Double.class, Values::number)
        .registerConverter(Integer.class, Values::integer)
        .registerConverter(Long.class, Values::longInteger)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setSeparator("=")
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(32);
  }

  /** One line on what is wrong with the arguments, and where to look. */
  static String explain(ParameterException misuse) {
    CommandSpec command = misuse.getCommandLine().getCommandSpec();
    String message = String.valueOf(misuse.getMessage());
    String advice = "";
    if (misuse instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      String fault =
          unmatched.isUnknownOption()
              ? "unknown option"
              : command.parent() == null ? "unknown command" : "unexpected argument";
      message = fault + " \"" + word + "\"";
      List<String> near = unmatched.getSuggestions();
      if (!near.isEmpty()) {
        advice =
            " Did you mean " + String.join(" or ", near.subList(0, Math.min(3, near.size()))) + "?";
      }
    }
    return Character.toLowerCase(message.charAt(0))
        + message.substring(1)
        + "."
        + advice
        + " See "
        + command.qualifiedName()
        + " --help.";
  }
}
