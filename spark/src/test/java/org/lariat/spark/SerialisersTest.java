package org.lariat.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.api.Test;
import scala.reflect.ClassTag;

/** What an application does with a model under the Kryo of {@link LocalSpark}. */
class SerialisersTest {
  private static final LariatModel FITTED =
      Planted.of(40, 4, 1, "gaussian")
          .estimator()
          .setNumLambdas(3)
          .setNumFolds(2)
          .setPredictionCol("guess")
          .fit(Planted.of(40, 4, 1, "gaussian").frame(1));

  @Test
  void aModelCanBeBroadcast() {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(LocalSpark.SESSION.sparkContext());
    Broadcast<LariatModel> shared = context.broadcast(FITTED);
    assertThat(context.parallelize(List.of(1), 1).map(any -> shared.value().intercept()).collect())
        .containsExactly(FITTED.intercept());
  }

  @Test
  void aModelComesOutOfKryoWhole() {
    SerializerInstance kryo = LocalSpark.SESSION.sparkContext().env().serializer().newInstance();
    ClassTag<LariatModel> tag = ClassTag.apply(LariatModel.class);
    LariatModel copy = kryo.deserialize(kryo.serialize(FITTED, tag), tag);
    assertThat(copy.getOrDefault(copy.predictionCol())).isEqualTo("guess");
    assertThat(copy.crossValidation().orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(FITTED.crossValidation().orElseThrow());
  }
}
