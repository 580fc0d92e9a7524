package org.lariat.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.internal.rows.Snapshot;
import org.lariat.internal.rows.SummedFamilies;
import org.lariat.spark.internal.ModelStore;
import org.lariat.spark.internal.Scorer;
import org.lariat.spark.internal.StageSerializer;
import org.lariat.spark.internal.VectorNames;

/**
 * What a {@link LariatEstimator} found: one model that predicts, with its path and certificates.
 */
@DefaultSerializer(StageSerializer.class)
public final class LariatModel extends org.apache.spark.ml.Model<LariatModel>
    implements LariatParams, MLWritable {
  private static final long serialVersionUID = 1;

  private final String uid;
  private final Snapshot snapshot;

  LariatModel(String uid, Snapshot snapshot) {
    this.uid = uid;
    this.snapshot = snapshot;
    ParamRules.setDefaults(this);
  }

  /** A reader of saved models. */
  public static MLReader<LariatModel> read() {
    return ModelStore.reader(LariatModel.class, LariatModel::new);
  }

  /** Loads what {@link #save} wrote. */
  public static LariatModel load(String path) {
    return read().load(path);
  }

  /** The model that predicts: the one that cross-validation chose, or else the last of the path. */
  public Model model() {
    return snapshot.chosen();
  }

  /** The model at each λ, largest first. */
  public List<Model> path() {
    return snapshot.models();
  }

  /** The held-out error along the path, if it was cross-validated. */
  public Optional<CrossValidation> crossValidation() {
    return snapshot.crossValidation();
  }

  /** The coefficients of {@link #model}, in the data's own units. */
  public Vector coefficients() {
    return Vectors.dense(model().coefficients().toArray()).compressed();
  }

  /** The intercept of {@link #model}. */
  public double intercept() {
    return model().intercept();
  }

  /**
   * Writes {@link #model} for {@code lariat predict} to a file on the driver, whole or not at all.
   */
  public void exportTo(String file) throws IOException {
    model().save(Path.of(file)).getOrElseThrow(failure -> new IOException(failure.message()));
  }

  @Override
  public Dataset<Row> transform(Dataset<?> data) {
    transformSchema(data.schema());
    StructField features = data.schema().apply(getOrDefault(featuresCol()));
    Scorer scorer =
        new Scorer(
            features.name(),
            intercept(),
            VectorNames.coefficients(model(), features),
            SummedFamilies.predictor(model().family()));
    if (!classifies()) {
      return with(data.toDF(), predictionCol(), scorer.mean());
    }
    Dataset<Row> scored = with(data.toDF(), rawPredictionCol(), scorer.margins());
    return with(
        with(scored, probabilityCol(), scorer.chances()), predictionCol(), scorer.likelierClass());
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return ParamRules.withOutputs(this, schema, classifies());
  }

  @Override
  public LariatModel copy(ParamMap extra) {
    return copyValues(new LariatModel(uid, snapshot), extra).setParent(parent());
  }

  @Override
  public MLWriter write() {
    return ModelStore.writer(this, snapshot);
  }

  @Override
  public String uid() {
    return uid;
  }

  /** Sets {@link #featuresCol}. */
  public LariatModel setFeaturesCol(String value) {
    set(featuresCol(), value);
    return this;
  }

  /** Sets {@link #predictionCol}. */
  public LariatModel setPredictionCol(String value) {
    set(predictionCol(), value);
    return this;
  }

  /** Sets {@link #probabilityCol}. */
  public LariatModel setProbabilityCol(String value) {
    set(probabilityCol(), value);
    return this;
  }

  /** Sets {@link #rawPredictionCol}. */
  public LariatModel setRawPredictionCol(String value) {
    set(rawPredictionCol(), value);
    return this;
  }

  private boolean classifies() {
    return !model().schema().classes().isEmpty();
  }

  private Dataset<Row> with(Dataset<Row> data, Param<String> name, Column column) {
    return getOrDefault(name).isEmpty() ? data : data.withColumn(getOrDefault(name), column);
  }
}
