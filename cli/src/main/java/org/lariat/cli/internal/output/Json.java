package org.lariat.cli.internal.output;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lariat.cli.internal.run.SafeText;

/** Writes the fields of a JSON object as they come. A number that is not finite becomes null. */
public final class Json {
  private final JsonGenerator out;

  /**
   * Writes the fields of one item of a list.
   *
   * @param <T> the kind of item
   */
  @FunctionalInterface
  public interface Fields<T> {
    /** Writes them. */
    void write(Json json, T item) throws IOException;
  }

  private Json(JsonGenerator out) {
    this.out = out;
  }

  /** Writes one object on one line. If its content throws, it stays unfinished and so invalid. */
  public static void document(Writer target, Content<Json> content) throws IOException {
    // The fast writer's digits are the shortest that read back, on any version of Java.
    JsonGenerator out =
        new JsonFactoryBuilder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .characterEscapes(new TerminalEscapes())
            .build()
            .createGenerator(target);
    out.writeStartObject();
    content.writeTo(new Json(out));
    out.writeEndObject();
    out.writeRaw('\n');
    out.flush();
  }

  /** Adds a text, or null. */
  public Json text(String name, @Nullable String value) throws IOException {
    out.writeStringField(name, value);
    return this;
  }

  /** Adds a whole number. */
  public Json count(String name, long value) throws IOException {
    out.writeNumberField(name, value);
    return this;
  }

  /** Adds a number. */
  public Json number(String name, double value) throws IOException {
    out.writeFieldName(name);
    element(value);
    return this;
  }

  /** Adds an array of numbers. */
  public Json numbers(String name, double[] values) throws IOException {
    return array(
        name,
        json -> {
          for (double value : values) {
            element(value);
          }
        });
  }

  /** Adds an array of texts. */
  public Json texts(String name, List<String> values) throws IOException {
    return array(
        name,
        json -> {
          for (String value : values) {
            out.writeString(value);
          }
        });
  }

  /** Adds an array whose content calls {@link #element} for each number. */
  public Json array(String name, Content<Json> content) throws IOException {
    out.writeArrayFieldStart(name);
    content.writeTo(this);
    out.writeEndArray();
    return this;
  }

  /** Adds a number to the open array. */
  public void element(double value) throws IOException {
    if (Double.isFinite(value)) {
      out.writeNumber(value + 0.0);
    } else {
      out.writeNull();
    }
  }

  /** Adds an object. */
  public Json object(String name, Content<Json> content) throws IOException {
    out.writeObjectFieldStart(name);
    content.writeTo(this);
    out.writeEndObject();
    return this;
  }

  /** Adds an array with an object for each item. */
  public <T> Json objects(String name, Iterable<? extends T> items, Fields<T> fields)
      throws IOException {
    out.writeArrayFieldStart(name);
    for (T item : items) {
      out.writeStartObject();
      fields.write(this, item);
      out.writeEndObject();
    }
    out.writeEndArray();
    return this;
  }

  /** Escapes what JSON allows as it is, but a terminal would obey. */
  private static final class TerminalEscapes extends CharacterEscapes {
    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[0x7f] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return SafeText.steers(character) ? new SerializedString(SafeText.escape(character)) : null;
    }
  }
}
