package org.lariat.spark.internal;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.BiFunction;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.SparkSession;
import org.lariat.internal.rows.Snapshot;
import scala.Option;

/**
 * A model's folder: Spark's own metadata with the params, and the {@link Snapshot} as JSON. The
 * metadata goes through a SparkContext, since Spark 3.5 takes no session there.
 */
@SuppressWarnings("deprecation")
public final class ModelStore {
  private static final String FILE = "data/fit.json";
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .build();

  private ModelStore() {}

  /** A writer of a model. */
  public static MLWriter writer(Params model, Snapshot snapshot) {
    return new MLWriter() {
      @Override
      public void saveImpl(String folder) {
        Path file = new Path(folder, FILE);
        try (OutputStream out = system(file, sparkSession()).create(file, false)) {
          JSON.writeValue(out, snapshot);
        } catch (IOException failed) {
          throw new UncheckedIOException("cannot write " + file, failed);
        }
        // Last, so that a folder which was left half written does not load.
        DefaultParamsWriter.saveMetadata(model, folder, sc(), Option.empty(), Option.empty());
      }
    };
  }

  /** A reader of models, which the constructor makes from their identifiers and snapshots. */
  public static <M extends Params> MLReader<M> reader(
      Class<M> type, BiFunction<String, Snapshot, M> constructor) {
    return new MLReader<>() {
      @Override
      public M load(String folder) {
        DefaultParamsReader.Metadata metadata =
            DefaultParamsReader.loadMetadata(folder, sc(), type.getName());
        M model = constructor.apply(metadata.uid(), read(new Path(folder, FILE), sparkSession()));
        metadata.getAndSetParams(model, Option.empty());
        return model;
      }
    };
  }

  private static Snapshot read(Path file, SparkSession spark) {
    try (InputStream in = system(file, spark).open(file)) {
      JsonNode document = JSON.readTree(in);
      if (document.path("formatVersion").asInt() != Snapshot.VERSION) {
        throw new IOException(
            "it does not have format version "
                + Snapshot.VERSION
                + "; if a newer Lariat saved it, upgrade");
      }
      // A step need not have notes.
      document.path("path").forEach(step -> step.withArrayProperty("notes"));
      return JSON.treeToValue(document, Snapshot.class);
    } catch (IOException failed) {
      throw new UncheckedIOException("cannot read " + file + ": " + failed.getMessage(), failed);
    }
  }

  private static FileSystem system(Path file, SparkSession spark) throws IOException {
    return file.getFileSystem(spark.sparkContext().hadoopConfiguration());
  }
}
