package org.lariat.datasets.internal.format;

import static org.lariat.api.Mention.option;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Lines;
import org.lariat.datasets.internal.source.Phrases;

/** Lines of the form {@code label [qid:n] index:value … [# comment]}. */
final class LibsvmRows extends SparseRows {
  private static final byte[] QUERY = "qid:".getBytes(StandardCharsets.US_ASCII);

  private final Lines lines;
  private final Tokens tokens;
  private final boolean labelled;

  /** Unless {@code labelled}, a label may be absent and is not looked at. */
  LibsvmRows(InputFile input, boolean labelled) throws IOException {
    super(input);
    this.labelled = labelled;
    lines = input.lines(input.firstLine());
    tokens = new Tokens(input, lines);
  }

  @Override
  public boolean next() throws IOException {
    if (!tokens.nextLine('#')) {
      return false;
    }
    line = lines.number;
    count = 0;
    readLabel();
    while (tokens.hasMore('#')) {
      int start = tokens.at;
      long index = tokens.digits();
      if (index >= 0 && index <= Integer.MAX_VALUE && lines.bytes[tokens.at] == ':') {
        tokens.at++;
        add((int) index, tokens.value(index));
      } else if (lines.hasAt(start, QUERY)) {
        tokens.at = lines.wordEnd(start);
      } else {
        Object problem =
            index > Integer.MAX_VALUE
                ? " has an index past the limit of "
                    + Integer.MAX_VALUE
                    + ". Renumber the features."
                : List.of(
                    " is not of the form index:value, with an index of 0 or more.",
                    Tokens.UNLESS_LIBSVM);
        throw input.refusal(line, List.of(Phrases.quote(lines.word(start)), problem));
      }
    }
    sort();
    return true;
  }

  private void readLabel() {
    int end = lines.wordEnd(tokens.at);
    for (int i = tokens.at; i < end && lines.bytes[i] != '#'; i++) {
      if (lines.bytes[i] == ':') {
        if (labelled) {
          throw input.refusal(
              line,
              List.of(
                  "there is no label before "
                      + Phrases.quote(lines.word(tokens.at))
                      + ". Add one, or pass ",
                  option("response-file"),
                  "."));
        }
        return;
      }
    }
    if (labelled) {
      label = tokens.value(-1);
    } else {
      tokens.at = end;
    }
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
