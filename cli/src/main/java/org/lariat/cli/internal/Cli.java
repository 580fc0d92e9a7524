package org.lariat.cli.internal;

import java.io.IOException;
import java.io.Writer;
import org.lariat.Lariat;
import org.lariat.cli.internal.command.Subcommand;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Context;
import org.lariat.cli.internal.run.Exit;
import org.lariat.cli.internal.run.Library;
import org.lariat.cli.internal.run.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs a command line, and turns every way that it can end into a message and an exit code. */
final class Cli {
  private Cli() {}

  static int run(Console console, String... args) {
    try {
      // The plugins are wired on another thread while the arguments and the data are read.
      Context context = new Context(console, Library.startLoading());
      int exit = dispatch(context, Parser.of(args).parseArgs(args));
      console.out().flush();
      return exit;
    } catch (ParameterException misuse) {
      console.error(Parser.explain(misuse));
      return Exit.REFUSED;
    } catch (Refusal refusal) {
      console.error(String.valueOf(refusal.getMessage()));
      return Exit.REFUSED;
    } catch (Console.ClosedPipe readerLeft) {
      return Exit.CLOSED_PIPE;
    } catch (IOException | RuntimeException | Error fault) {
      return unexpected(console, fault);
    }
  }

  private static int dispatch(Context context, ParseResult parsed) throws IOException {
    Writer out = context.console().out();
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      out.write("lariat " + Lariat.version() + "\n");
      return Exit.SUCCESS;
    }
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      out.write(last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
      return Exit.SUCCESS;
    }
    if (last.commandSpec().userObject() instanceof Subcommand command) {
      return command.run(
          new Context(context.console(), context.library().with(command.pluginFolders())));
    }
    throw new Refusal(
        "give a command: "
            + String.join(", ", parsed.commandSpec().subcommands().keySet())
            + ". See lariat --help.");
  }

  private static int unexpected(Console console, Throwable fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        console.error(
            "this job needs more than the "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB of heap that Java has. Give it more, as in JAVA_OPTS=-Xmx8g.");
        return Exit.REFUSED;
      }
    }
    if (!isShuttingDown()) {
      console.error("this is a bug in Lariat. Please report it, with the lines below.");
      console.trace(fault);
    }
    return Exit.BUG;
  }

  /** After Ctrl-C the work goes on for a moment, and what then breaks is no bug. */
  private static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException inProgress) {
      return true;
    }
  }
}
