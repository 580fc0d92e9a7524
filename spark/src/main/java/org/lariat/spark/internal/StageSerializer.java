package org.lariat.spark.internal;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import org.apache.spark.ml.PipelineStage;

/**
 * Takes a stage through Kryo by Java's serialisation. Kryo cannot write records, and its own
 * JavaSerializer cannot read the primitive types that Spark's params refer to.
 */
public final class StageSerializer extends Serializer<PipelineStage> {
  @Override
  public void write(Kryo kryo, Output output, PipelineStage stage) {
    byte[] bytes = Parcel.pack(stage);
    output.writeInt(bytes.length);
    output.writeBytes(bytes);
  }

  @Override
  public PipelineStage read(Kryo kryo, Input input, Class<PipelineStage> type) {
    return (PipelineStage) Parcel.unpack(input.readBytes(input.readInt()));
  }
}
