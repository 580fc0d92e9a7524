package org.lariat.datasets.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lets a pipe be read more than once by recording it as it goes: the start in memory, and the rest
 * in a temporary file that has no name on systems that allow it.
 */
final class Spool implements Closeable {
  private static final int IN_MEMORY = 4 << 20;

  private final InputStream pipe;
  private byte[] start = new byte[0];
  private @Nullable FileChannel rest;
  private long length;
  private boolean ended;
  private boolean recording = true;

  Spool(InputStream pipe) {
    this.pipe = pipe;
  }

  /** A stream from the first byte. Closing it leaves the pipe open. */
  InputStream open() {
    return new BlockStream() {
      private long position;

      @Override
      public int read(byte[] into, int offset, int most) throws IOException {
        int count =
            position < length ? replay(position, into, offset, most) : pull(into, offset, most);
        position += Math.max(count, 0);
        return count;
      }
    };
  }

  /** Promises that only one more stream will be read. */
  void stopRecording() {
    recording = false;
  }

  private int replay(long position, byte[] into, int offset, int most) throws IOException {
    if (rest != null && position >= IN_MEMORY) {
      return rest.read(ByteBuffer.wrap(into, offset, most), position - IN_MEMORY);
    }
    int count = (int) Math.min(most, Math.min(length, IN_MEMORY) - position);
    System.arraycopy(start, (int) position, into, offset, count);
    return count;
  }

  private int pull(byte[] into, int offset, int most) throws IOException {
    int room = recording && length < IN_MEMORY ? Math.min(most, IN_MEMORY - (int) length) : most;
    int count = ended ? -1 : pipe.read(into, offset, room);
    ended = count < 0;
    if (count > 0 && recording) {
      if (length < IN_MEMORY) {
        if (length + count > start.length) {
          start = Arrays.copyOf(start, (int) Math.min(IN_MEMORY, 2 * (length + count)));
        }
        System.arraycopy(into, offset, start, (int) length, count);
      } else {
        spill(ByteBuffer.wrap(into, offset, count));
      }
      length += count;
    }
    return count;
  }

  private void spill(ByteBuffer bytes) throws IOException {
    try {
      if (rest == null) {
        rest =
            FileChannel.open(
                Files.createTempFile("lariat", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      while (bytes.hasRemaining()) {
        rest.write(bytes);
      }
    } catch (IOException e) {
      throw new IOException(
          "a long stream needs room in the temporary folder ("
              + e.getMessage()
              + "). Name a file instead",
          e);
    }
  }

  @Override
  public void close() throws IOException {
    if (rest != null) {
      rest.close();
    }
  }
}
