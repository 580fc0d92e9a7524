package org.lariat.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lariat.internal.rows.BlockPacker;
import org.lariat.internal.rows.Observation;
import org.lariat.internal.rows.RowBlock;
import scala.reflect.ClassTag;

/** Cached blocks that do not fit in memory go to disk through the application's serialiser. */
class SpillTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 50})
  void aDenseOrSparseBlockComesOutOfKryoWhole(int features) {
    List<RowBlock> blocks = new ArrayList<>();
    BlockPacker packer = new BlockPacker(features, blocks::add);
    packer.add(3, new Observation(new int[] {1}, new double[] {7}, 5, 2));
    packer.flush();
    SerializerInstance kryo = new KryoSerializer(new SparkConf(false)).newInstance();
    ClassTag<RowBlock> tag = ClassTag.apply(RowBlock.class);
    RowBlock copy = kryo.deserialize(kryo.serialize(blocks.get(0), tag), tag);
    assertThat(copy).usingRecursiveComparison().isEqualTo(blocks.get(0));
    assertThat(copy.matrix().get(0, 1)).isEqualTo(7);
  }
}
