package org.lariat.datasets.internal.format;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Lines;
import org.lariat.datasets.internal.source.Texts;

/** LIBSVM and SVMlight files, whose lines are {@link LibsvmRows}. */
public final class LibsvmFormat implements FileFormat {
  private static final int VOTERS = 20;
  private static final int MOST_LINES = 10_000;

  @Override
  public String name() {
    return "libsvm";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.of(FormatOption.SKIP, FormatOption.ENCODING);
  }

  /**
   * Whether most lines that have more than a label go on in pairs. The file's name breaks a tie.
   */
  @Override
  public boolean recognises(Head head) throws IOException {
    int votes = 0;
    try (Lines lines = head.lines()) {
      Tokens tokens = new Tokens(head.input, lines);
      for (int seen = 0, voters = 0;
          voters < VOTERS && seen < MOST_LINES && tokens.nextLine('#');
          seen++) {
        int vote = vote(lines, tokens);
        votes += vote;
        voters += Math.abs(vote);
      }
    }
    String name = Texts.fold(head.input.source.name);
    boolean named = name.endsWith("svm") || name.endsWith("svm.gz") || name.endsWith(".svmlight");
    return votes > 0 || (votes == 0 && named);
  }

  private static int vote(Lines lines, Tokens tokens) {
    String start = tokens.glimpse();
    int pairs = 0;
    int others = 0;
    for (int k = 0; k < 6 && tokens.hasMore('#'); k++) {
      int from = tokens.at;
      boolean pair = tokens.digits() >= 0 && lines.bytes[tokens.at] == ':';
      int colon = tokens.at;
      tokens.at = lines.wordEnd(from);
      for (int i = colon + 1; pair && i < tokens.at; i++) {
        pair = ":,;|".indexOf(lines.bytes[i]) < 0;
      }
      pairs += pair ? 1 : 0;
      others += pair || k == 0 || lines.bytes[from] == 'q' ? 0 : 1;
    }
    if (pairs + others == 0) {
      return start.chars().anyMatch(c -> c == ',' || c == ';' || c == '|') ? -1 : 0;
    }
    return pairs > others ? 1 : -1;
  }

  @Override
  public Contents read(InputFile input) {
    return new Pairs(input);
  }

  private record Pairs(InputFile input) implements SparseFile {
    @Override
    public int columns() {
      return ANY_INDEX;
    }

    @Override
    public long countRows() throws IOException {
      long count = 0;
      try (LibsvmRows rows = new LibsvmRows(input, false)) {
        while (rows.next()) {
          count++;
        }
      }
      return count;
    }

    @Override
    public boolean hasLabels() {
      return true;
    }

    @Override
    public SparseRows.Opener rows(boolean labelled) {
      return () -> new LibsvmRows(input, labelled);
    }

    @Override
    public ArrayGrid dense() {
      throw input.refusal("a response file holds one column of values, and this is LIBSVM data.");
    }
  }
}
