package org.lariat.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureNamesTest {
  private static final Dataset<Row> ROWS =
      LocalSpark.SESSION
          .range(1, 30, 1, 1)
          .selectExpr(
              "sin(id) as age",
              "sin(id) as years",
              "id % 7 as dose",
              "cos(id) as noise",
              "3 * sin(id) - id % 7 as label");
  private static final LariatEstimator EXACT = new LariatEstimator().setRegParam(0).setTol(1e-12);
  private static final LariatModel FITTED = EXACT.fit(assembled("age dose"));

  private static Dataset<Row> assembled(String columns) {
    return new VectorAssembler()
        .setInputCols(columns.split(" ", -1))
        .setOutputCol("features")
        .transform(ROWS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dose age", "noise dose age", "years dose"})
  void featuresAreMatchedByNameOrElseByPosition(String columns) {
    assertThat(FITTED.transform(assembled(columns)).select("prediction").head().getDouble(0))
        .isCloseTo(3 * Math.sin(1) - 1, within(1e-5));
  }

  @Test
  void aColumnThatMatchesNeitherWayIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FITTED.transform(assembled("dose years")))
        .withMessageContaining("lacks the model's feature \"age\", and has \"dose\" in another");
  }

  @Test
  void aMissingOrRepeatedNameCostsTheOthersNothing() {
    NumericAttribute unnamed = NumericAttribute.defaultAttr();
    Attribute[] attributes = new Attribute[3];
    Arrays.setAll(attributes, j -> j == 1 ? unnamed : unnamed.withName("x"));
    Dataset<Row> rows =
        assembled("age dose noise")
            .select(
                functions.col("label"),
                functions
                    .col("features")
                    .as("features", new AttributeGroup("features", attributes).toMetadata()));
    assertThat(EXACT.fit(rows).model().schema().features()).containsExactly("x", "2", "x#3");
  }
}
