package org.lariat.internal.fitted;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.lariat.Model;
import org.lariat.Verdict;
import org.lariat.api.Failure;
import org.lariat.internal.io.AtomicFile;
import org.lariat.linalg.Schema;

/** Writes the model format that docs/model-format.md describes. */
final class ModelWriter {
  static final String FORMAT = "lariat-model";

  /** A change to the format raises this, adds a migration to the reader and keeps a sample file. */
  static final int VERSION = 1;

  private ModelWriter() {}

  /** Writes a model, whole or not at all. */
  static Either<Failure, Path> write(Model model, Path file) {
    List<String> features = model.schema().features();
    if (new HashSet<>(features).size() < features.size()) {
      return Either.left(
          Failure.invalid(
              "cannot write "
                  + file
                  + ": two features share a name, so new data could not be matched to them"));
    }
    return AtomicFile.write(
        file,
        out -> {
          try (JsonGenerator json =
              new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeStringField("format", FORMAT);
            json.writeNumberField("formatVersion", VERSION);
            json.writeStringField("programVersion", model.version());
            json.writeStringField("family", model.family());
            json.writeNumberField("lambda", model.lambda());
            json.writeNumberField("intercept", model.intercept());
            writeMap(json, "coefficients", model.namedCoefficients());
            json.writeNumberField("rows", model.rows());
            json.writeNumberField("explainedDeviance", model.explainedDeviance());
            writeVerdict(json, model.verdict());
            writeList(json, "notes", model.notes());
            writeMap(json, "settings", model.settings());
            writeSchema(json, model.schema());
            json.writeEndObject();
            json.writeRaw('\n');
          }
        });
  }

  private static void writeVerdict(JsonGenerator json, Verdict verdict) throws IOException {
    json.writeObjectFieldStart("certificate");
    json.writeStringField("solver", verdict.solver());
    json.writeStringField("status", verdict.status().label());
    json.writeNumberField("objective", verdict.objective());
    json.writePOJOField("gap", verdict.gap().isPresent() ? verdict.gap().getAsDouble() : null);
    json.writeNumberField("tolerance", verdict.tolerance());
    json.writeNumberField("iterations", verdict.iterations());
    writeMap(json, "counts", verdict.counts());
    json.writeEndObject();
  }

  private static void writeSchema(JsonGenerator json, Schema schema) throws IOException {
    json.writeObjectFieldStart("schema");
    json.writeStringField("response", schema.response());
    writeList(json, "classes", schema.classes());
    json.writeStringField("offset", schema.offset().orElse(null));
    json.writeObjectFieldStart("levels");
    for (Map.Entry<String, List<String>> column : schema.levels().entrySet()) {
      writeList(json, column.getKey(), column.getValue());
    }
    json.writeEndObject();
    writeMap(json, "imputed", schema.imputed());
    writeList(json, "missingValues", schema.missingValues());
    if (schema.isZeroBased()) {
      json.writeBooleanField("zeroBased", true);
    }
    writeList(json, "features", schema.features());
    json.writeEndObject();
  }

  private static void writeMap(JsonGenerator json, String name, Map<String, ?> entries)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, ?> entry : entries.entrySet()) {
      json.writePOJOField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  private static void writeList(JsonGenerator json, String name, List<String> items)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String item : items) {
      json.writeString(item);
    }
    json.writeEndArray();
  }
}
