package org.lariat.internal.fitted;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A place in a JSON document, read strictly: the wrong type is damage, never a default. */
record Field(String path, JsonNode node) {
  /** Says which field is wrong, and how. */
  static final class Damage extends RuntimeException {
    Damage(String message) {
      super(message);
    }
  }

  Field get(String name) {
    return new Field(path.isEmpty() ? name : path + "." + name, node.path(name));
  }

  boolean isNull() {
    return node.isNull();
  }

  String text() {
    return expect(node.isTextual(), "text").textValue();
  }

  /** A truth that is false unless it is written. */
  boolean flag() {
    return !node.isMissingNode() && expect(node.isBoolean(), "true or false").booleanValue();
  }

  double finite() {
    return expect(node.isNumber() && Double.isFinite(node.doubleValue()), "a finite number")
        .doubleValue();
  }

  /** A number, or the text that JSON needs for one that is not finite. */
  double number() {
    return Set.of("NaN", "Infinity", "-Infinity").contains(node.asText())
        ? Double.parseDouble(node.asText())
        : finite();
  }

  long whole(long least, long most) {
    boolean fits =
        node.isIntegralNumber()
            && node.canConvertToLong()
            && node.longValue() >= least
            && node.longValue() <= most;
    return expect(fits, "a whole number in range").longValue();
  }

  List<String> texts() {
    return expect(node.isArray(), "a list")
        .valueStream()
        .map(item -> new Field(path, item).text())
        .toList();
  }

  <T> Map<String, T> map(Function<Field, T> reader) {
    Map<String, T> entries = new LinkedHashMap<>();
    expect(node.isObject(), "an object")
        .fieldNames()
        .forEachRemaining(name -> entries.put(name, reader.apply(get(name))));
    return Collections.unmodifiableMap(entries);
  }

  private JsonNode expect(boolean holds, String type) {
    if (!holds) {
      throw new Damage(
          "\"" + path + "\" " + (node.isMissingNode() ? "is missing" : "must be " + type));
    }
    return node;
  }
}
