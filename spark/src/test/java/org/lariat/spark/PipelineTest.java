package org.lariat.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lariat.Lariat;
import org.lariat.Model;
import org.lariat.linalg.Matrix;

class PipelineTest {
  @TempDir Path folder;

  @Test
  void aPipelineIsSavedFittedOnParquetSavedAgainAndExported() throws IOException {
    LocalSpark.SESSION
        .range(0, 300, 1, 2)
        .selectExpr(
            "sin(id) as age", "id % 7 as dose", "3 * sin(id) - id % 7 + cos(id * id) as `net.gain`")
        .write()
        .parquet(at("rows"));
    Dataset<Row> rows = LocalSpark.SESSION.read().parquet(at("rows"));
    new Pipeline()
        .setStages(
            new PipelineStage[] {
              new VectorAssembler()
                  .setInputCols(new String[] {"age", "dose"})
                  .setOutputCol("features"),
              new LariatEstimator()
                  .setLabelCol("net.gain")
                  .setLambdas(1, 0.01, 0.1)
                  .setRule("1se")
                  .setPredictionCol("guess")
            })
        .save(at("plan"));
    PipelineModel fitted = Pipeline.load(at("plan")).fit(rows);
    fitted.save(at("fitted"));
    PipelineModel loaded = PipelineModel.load(at("fitted"));

    LariatModel before = (LariatModel) fitted.stages()[1];
    LariatModel after = (LariatModel) loaded.stages()[1];
    assertThat(after.path()).hasSize(3);
    assertThat(after.crossValidation().orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(before.crossValidation().orElseThrow());
    assertThat(after.model().lambda())
        .isEqualTo(before.crossValidation().orElseThrow().lambda1se());
    assertThat(after.model().namedCoefficients().get("age")).isCloseTo(3, within(0.3));

    after.exportTo(at("model.json"));
    Model exported = Lariat.create().load(folder.resolve("model.json")).get();
    assertThat(exported.schema().features()).containsExactly("age", "dose");
    assertThat(exported.verdict()).isEqualTo(before.model().verdict());
    Row row = loaded.transform(rows).select("features", "guess").head();
    double[][] features = {row.<Vector>getAs(0).toArray()};
    assertThat(row.getDouble(1))
        .isCloseTo(exported.predict(Matrix.ofRows(features).get()).get()[0], within(1e-12));
  }

  @Test
  void aClassifierGivesMarginsChancesAndClasses() {
    Planted data = Planted.of(100, 6, 1, "binomial");
    double[] expected =
        data.onOneMachine().lambda(0.02).fit().get().predict(Matrix.ofRows(data.x()).get()).get();
    LariatEstimator estimator = data.estimator();
    ParamMap extra = new ParamMap().put(estimator.regParam(), 0.02);
    LariatModel fitted =
        SerializationUtils.clone(estimator.fit(data.frame(2), extra).copy(ParamMap.empty()));
    List<Row> scored =
        fitted
            .transform(data.frame(2))
            .select("probability", "rawPrediction", "prediction")
            .collectAsList();
    assertThat(scored).hasSize(100);
    for (int i = 0; i < expected.length; i++) {
      Row row = scored.get(i);
      assertThat(row.<Vector>getAs(0).toArray())
          .containsExactly(new double[] {1 - expected[i], expected[i]}, within(1e-4));
      assertThat(row.<Vector>getAs(1).apply(1))
          .isCloseTo(Math.log(expected[i] / (1 - expected[i])), within(1e-3));
      assertThat(row.getDouble(2)).isEqualTo(expected[i] > 0.5 ? 1 : 0);
    }
    assertThatThrownBy(
            () -> fitted.transform(Planted.of(5, 4, 1, "binomial").frame(1)).collectAsList())
        .hasStackTraceContaining(
            "column \"features\" holds a vector of size 4 where 6 is expected");
  }

  @Test
  void notesAreSavedAndAModelWithoutThemOpens() throws IOException {
    Planted data = Planted.of(30, 4, 1, "gaussian");
    Arrays.stream(data.x()).forEach(row -> row[1] = row[0]);
    data.estimator().setRegParam(0).fit(data.frame(1)).save(at("twins"));
    assertThat(LariatModel.load(at("twins")).model().notes()).hasSize(1);

    Path fit = folder.resolve("twins/data/fit.json");
    Files.writeString(fit, Files.readString(fit).replaceAll(",\"notes\":\\[.*?]", ""));
    Files.delete(fit.resolveSibling(".fit.json.crc"));
    assertThat(LariatModel.load(at("twins")).model().notes()).isEmpty();
  }

  private String at(String name) {
    return folder.resolve(name).toString();
  }
}
