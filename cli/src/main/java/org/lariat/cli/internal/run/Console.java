package org.lariat.cli.internal.run;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The standard streams, always in UTF-8. Results go to one, and everything else to the other. */
public final class Console {
  private static final String ERASE_LINE = "\r\033[K";

  private final InputStream in;
  private final Writer out;
  private final PrintStream err;
  private final boolean showsProgress;
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean statusShown;

  /** Thrown by a write to standard output that nobody reads any more. */
  public static final class ClosedPipe extends RuntimeException {}

  /** A console that shows progress only if told to, which is for terminals. */
  public Console(InputStream in, OutputStream out, OutputStream err, boolean showsProgress) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(new Checked(out), StandardCharsets.UTF_8));
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.showsProgress = showsProgress;
  }

  /** Standard input. */
  public InputStream in() {
    return in;
  }

  /** Standard output. A failed write throws {@link ClosedPipe} or a {@link Refusal}. */
  public Writer out() {
    return out;
  }

  /**
   * Says, once, something that the user may want to know. A note that comes before a result or a
   * report is written is also part of it.
   */
  public synchronized void note(String message) {
    if (notes.add(message)) {
      say("note: ", message);
    }
  }

  /** The notes so far, in order. */
  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  /** Says something that puts the result in doubt. */
  public void warn(String message) {
    say("warning: ", message);
  }

  /** Says why there is no result. */
  public void error(String message) {
    say("lariat: ", message);
  }

  /** Shows where a bug is. */
  public void trace(Throwable bug) {
    StringWriter trace = new StringWriter();
    bug.printStackTrace(new PrintWriter(trace));
    trace.toString().lines().forEach(line -> say("", line.replace("\t", "    ")));
  }

  boolean showsProgress() {
    return showsProgress;
  }

  /** Shows a line that the next one replaces. An empty one clears it. */
  synchronized void status(String line) {
    if (statusShown || !line.isEmpty()) {
      err.print(ERASE_LINE + line);
      err.flush();
    }
    statusShown = !line.isEmpty();
  }

  private synchronized void say(String prefix, String message) {
    status("");
    err.print(prefix + SafeText.of(message) + "\n");
  }

  /** Makes a failed write unchecked, so that it cannot be taken for a failure to read the data. */
  private static final class Checked extends OutputStream {
    private final OutputStream target;

    Checked(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
      try {
        target.write(bytes, from, count);
      } catch (IOException fault) {
        String cause = String.valueOf(fault.getMessage());
        throw cause.toLowerCase(Locale.ROOT).contains("pipe")
            ? new ClosedPipe()
            : new Refusal("cannot write to standard output: " + cause);
      }
    }
  }
}
