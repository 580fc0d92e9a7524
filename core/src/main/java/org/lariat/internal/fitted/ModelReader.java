package org.lariat.internal.fitted;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.vavr.control.Either;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.lariat.Model;
import org.lariat.Status;
import org.lariat.Verdict;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Loss;
import org.lariat.internal.plugins.Registry;
import org.lariat.linalg.Schema;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.model.Coefficients;

/** Reads a saved model of any format version up to the current one. */
public final class ModelReader {
  private ModelReader() {}

  /** The model, or a failure that names the file and what is wrong with it. */
  public static Either<Failure, Model> read(Path file, Registry<Loss> losses) {
    JsonMapper mapper =
        JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();
    Either<Object, Model> model;
    try (InputStream in = Files.newInputStream(file)) {
      model = interpret(mapper.readTree(in), losses);
    } catch (NoSuchFileException absent) {
      model = Either.left("no such file");
    } catch (JsonProcessingException malformed) {
      JsonLocation at = malformed.getLocation();
      model =
          Either.left(
              List.of(
                  "this is not a Lariat model, or it is damaged: its JSON breaks off or is malformed",
                  at == null
                      ? ""
                      : new Mention(
                          Mention.Subject.LINE,
                          Integer.toString(at.getLineNr()),
                          " at line " + at.getLineNr())));
    } catch (IOException unreadable) {
      model = Either.left("it cannot be read: " + unreadable.getMessage());
    } catch (Field.Damage damage) {
      model = Either.left("the model is damaged: " + damage.getMessage());
    } catch (OutOfMemoryError exhausted) {
      model = Either.left("it is too large for the heap; if it really is a model, raise -Xmx");
    }
    return model.mapLeft(
        cause -> Failure.of(Failure.Kind.INVALID_INPUT, Mention.file(file), ": ", cause));
  }

  private static Either<Object, Model> interpret(JsonNode document, Registry<Loss> losses) {
    if (!ModelWriter.FORMAT.equals(document.path("format").asText())) {
      return Either.left(
          List.of(
              "this is not a Lariat model; save one with ",
              new Mention(Mention.Subject.OPTION, "out", "Model.save")));
    }
    Field root = new Field("", document);
    long version = root.get("formatVersion").whole(1, Long.MAX_VALUE);
    if (version > ModelWriter.VERSION) {
      return Either.left(
          "the model has format version "
              + version
              + ", which is newer than this program's "
              + ModelWriter.VERSION
              + "; upgrade Lariat to read it");
    }
    Schema schema = schema(root.get("schema"));
    Coefficients coefficients =
        new Coefficients(root.get("intercept").finite(), slopes(root.get("coefficients"), schema));
    Fit fit =
        new Fit(
            root.get("lambda").finite(),
            coefficients,
            verdict(root.get("certificate")),
            root.get("explainedDeviance").number());
    Map<String, String> settings = root.get("settings").map(Field::text);
    List<String> notes =
        root.get("notes").node().isMissingNode() ? List.of() : root.get("notes").texts();
    long rows = root.get("rows").whole(0, Long.MAX_VALUE);
    String programVersion = root.get("programVersion").text();
    return losses
        .find(root.get("family").text())
        .<Object>mapLeft(
            unknown ->
                List.of(
                    unknown.message(),
                    ". If it is a plugin's, load that with ",
                    new Mention(Mention.Subject.OPTION, "plugins", "Plugins.withFolder")))
        .map(loss -> Family.of(loss, recorded(loss, settings.getOrDefault("set", ""))))
        .map(
            family ->
                new FittedModel(
                    new Provenance(schema, family, settings, rows, programVersion), fit, notes));
  }

  /** A loss's options among all that a model records, as {@code key=value,key=value}. */
  private static Settings recorded(Loss loss, String options) {
    Map<String, String> given = new HashMap<>();
    for (String option : options.split(",(?=[^,=]+=)", -1)) {
      int sign = option.indexOf('=');
      if (sign > 0) {
        given.put(option.substring(0, sign), option.substring(sign + 1));
      }
    }
    given.keySet().retainAll(loss.settings().stream().map(Setting::name).toList());
    return Settings.parse(loss.settings(), given).getOrElse(Settings.defaults());
  }

  private static Schema schema(Field field) {
    Schema schema =
        Schema.of(field.get("features").texts(), field.get("response").text())
            .withClasses(field.get("classes").texts())
            .withLevels(field.get("levels").map(Field::texts))
            .withMissingValues(field.get("missingValues").texts())
            .withZeroBased(field.get("zeroBased").flag())
            .withImputed(field.get("imputed").map(Field::finite));
    return field.get("offset").isNull() ? schema : schema.withOffset(field.get("offset").text());
  }

  private static SparseVector slopes(Field field, Schema schema) {
    Map<String, Double> named = new HashMap<>(field.map(Field::finite));
    if (new HashSet<>(schema.features()).size() < schema.features().size()) {
      throw new Field.Damage("two features share a name");
    }
    double[] slopes =
        schema.features().stream()
            .mapToDouble(name -> Objects.requireNonNullElse(named.remove(name), 0.0))
            .toArray();
    if (!named.isEmpty()) {
      throw new Field.Damage(
          "the coefficient \"" + named.keySet().iterator().next() + "\" belongs to no feature");
    }
    return SparseVector.of(slopes);
  }

  private static Verdict verdict(Field field) {
    String label = field.get("status").text();
    Status status =
        Arrays.stream(Status.values())
            .filter(known -> known.label().equals(label))
            .findFirst()
            .orElseThrow(() -> new Field.Damage("\"" + label + "\" is not a status"));
    OptionalDouble gap =
        field.get("gap").isNull()
            ? OptionalDouble.empty()
            : OptionalDouble.of(field.get("gap").finite());
    return new Verdict(
        field.get("solver").text(),
        status,
        field.get("objective").number(),
        gap,
        field.get("tolerance").finite(),
        field.get("iterations").whole(0, Long.MAX_VALUE),
        field.get("counts").map(count -> count.whole(Long.MIN_VALUE, Long.MAX_VALUE)));
  }
}
