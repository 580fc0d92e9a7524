package org.lariat.datasets.internal.source;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks gzip within {@link Limits}, member by member. The JDK's own stream is not used because it
 * takes a file cut in the header of a later member for a complete one.
 */
final class Gunzip extends BlockStream {
  private static final int BUFFER_BYTES = 1 << 16;

  /** It supports marks, so that a member leaves it just past its own end. */
  private final InputStream packed;

  private @Nullable GzipCompressorInputStream member;
  private long packedBytes;
  private long unpackedBytes;

  Gunzip(InputStream raw) {
    packed = new BufferedInputStream(new Counted(raw), BUFFER_BYTES);
  }

  @Override
  public int read(byte[] into, int offset, int most) throws IOException {
    int count;
    try {
      count = member == null ? -1 : member.read(into, offset, most);
      while (count < 0 && skipPadding()) {
        member = new GzipCompressorInputStream(packed, false);
        count = member.read(into, offset, most);
      }
    } catch (IOException e) {
      String detail = e instanceof EOFException ? "" : " (" + e.getMessage() + ")";
      throw new IOException(
          "the gzip data is truncated or damaged" + detail + ". Copy or pack the file again", e);
    }
    unpackedBytes += Math.max(count, 0);
    if (Limits.isBomb(packedBytes, unpackedBytes)) {
      throw new IOException(Limits.BOMB + ". If it is real data, unpack it first");
    }
    return count;
  }

  /** Passes the zeros with which tapes and archivers fill a block; false if nothing follows. */
  private boolean skipPadding() throws IOException {
    int next;
    do {
      packed.mark(1);
      next = packed.read();
    } while (next == 0);
    packed.reset();
    return next > 0;
  }

  @Override
  public void close() throws IOException {
    try (packed) {
      if (member != null) {
        member.close();
      }
    }
  }

  private final class Counted extends BlockStream {
    private final InputStream raw;

    Counted(InputStream raw) {
      this.raw = raw;
    }

    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
      int count = raw.read(into, offset, most);
      packedBytes += Math.max(count, 0);
      return count;
    }

    @Override
    public void close() throws IOException {
      raw.close();
    }
  }
}
