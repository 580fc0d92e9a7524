package org.lariat.datasets.internal.source;

import static org.lariat.api.Mention.option;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lariat.api.Failure;
import org.lariat.api.Mention;

/** One file being read: its bytes, the options, and the wording of what is said about it. */
public final class InputFile {
  public final Source source;
  public final ReadOptions options;

  /** How many rows of empty cells the last pass found among the rows of data. */
  public long emptyRows;

  /** A set, because every pass meets the same things. */
  private final Set<String> notes = new LinkedHashSet<>();

  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private String within = "";
  private String unit = "line";
  private final Set<Object> suggestions = new LinkedHashSet<>();
  private boolean legacyNoted;

  public InputFile(Source source, ReadOptions options) {
    this.source = source;
    this.options = options;
  }

  /** Makes messages speak of rows, not lines, and adds to the file's name. */
  public void countRows(String within) {
    this.within = within;
    unit = "row";
  }

  /** The text as UTF-8 or a single-byte code page, from the line with this number on. */
  public Lines lines(long first) throws IOException {
    return new Lines(this, Encodings.open(source.open(), options.encoding), first);
  }

  /** The first line that {@code --skip} leaves. */
  public long firstLine() {
    return options.skip == null ? 1 : options.skip + 1L;
  }

  /**
   * Decodes and trims a cell. A byte that is not UTF-8 is taken for windows-1252, so that a file
   * with a few letters pasted in from Windows still has one spelling of each word.
   */
  public String decode(byte[] bytes, int from, int to) {
    int i = from;
    while (i < to && bytes[i] >= 0) {
      i++;
    }
    if (i == to) {
      return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1).trim();
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    boolean legacy = false;
    while (utf8.reset().decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
      legacy = true;
    }
    String text = Texts.tidy(out.flip().toString());
    if (legacy && !legacyNoted) {
      legacyNoted = true;
      note(
          "text that is not UTF-8 was read as windows-1252, as in "
              + Phrases.quote(text)
              + ". If that is wrong, pass ",
          option("encoding"),
          ".");
    }
    return text;
  }

  /** As in "line 7". */
  public String place(long line) {
    return unit + " " + line;
  }

  /** The same, for a failure to carry. */
  public Mention line(long line) {
    return new Mention(Mention.Subject.LINE, Long.toString(line), place(line));
  }

  private Mention file() {
    return new Mention(Mention.Subject.FILE, source.name, source.name + within);
  }

  /** Adds a sentence to each refusal of the file as a whole. */
  public void suggest(Object... sentence) {
    suggestions.add(List.of(" ", List.of(sentence)));
  }

  /** Here and below, a problem or a note is made of the parts that {@link Failure#of} takes. */
  public ReadRefusal refusal(Object... problem) {
    return ReadRefusal.invalid(file(), ": ", List.of(problem), List.copyOf(suggestions));
  }

  public ReadRefusal refusal(long line, Object problem) {
    return ReadRefusal.invalid(file(), ", ", line(line), ": ", problem);
  }

  public ReadRefusal refusal(long line, String column, Object problem) {
    return ReadRefusal.invalid(
        file(), ", ", line(line), ", ", Phrases.column(column), ": ", problem);
  }

  public ReadRefusal tooLarge() {
    return new ReadRefusal(Heap.exceeded(List.of(file(), ": the data")));
  }

  public void requireHeap(double bytes) {
    if (!Heap.holds(bytes)) {
      throw tooLarge();
    }
  }

  public void note(Object... text) {
    notes.add(
        Failure.of(Failure.Kind.INVALID_INPUT, file(), ": ", List.of(text)).spell(options.wording));
  }

  public void takeNotesOf(InputFile other) {
    notes.addAll(other.notes);
  }

  /** Notes wait until the file is known to be good, so that a refusal is the only message. */
  public void sendNotes() {
    notes.forEach(options.notes);
    notes.clear();
  }
}
