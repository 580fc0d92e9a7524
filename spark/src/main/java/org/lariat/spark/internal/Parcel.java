package org.lariat.spark.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import org.apache.commons.io.output.ByteArrayOutputStream;

/**
 * Sends values as plain bytes, which every serialiser of Spark's carries. Kryo cannot write a
 * record, and may be told to refuse any class that the application has not registered.
 */
final class Parcel {
  private Parcel() {}

  static byte[] pack(Object value) {
    // Unlike the JDK's, this stream grows without copying what it holds.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  static Object unpack(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException mismatch) {
      throw new IllegalStateException(
          "the driver and the executors need the same Lariat jar", mismatch);
    }
  }
}
