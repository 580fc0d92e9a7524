package org.lariat.datasets.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Brings text into a form in which ASCII is itself, so that parsers can work on bytes. */
public final class Encodings {
  private static final int HEAD = 512;

  private Encodings() {}

  /** Recodes to UTF-8 if an encoding is given, marked, or evidently UTF-16; drops a UTF-8 mark. */
  public static InputStream open(InputStream raw, @Nullable Charset given) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, HEAD);
    try {
      byte[] head = in.readNBytes(HEAD);
      int mark = startsWith(head, 0xef, 0xbb, 0xbf) ? 3 : 0;
      in.unread(head, mark, head.length - mark);
      Charset charset = given != null ? given : wide(head);
      return charset == null ? in : new Recoder(in, charset);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  static boolean startsWith(byte[] head, int... magic) {
    for (int i = 0; i < magic.length; i++) {
      if (i >= head.length || head[i] != (byte) magic[i]) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Charset wide(byte[] head) {
    if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(head, 0xff, 0xfe) || startsWith(head, 0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, digits and separators leave a zero in every other byte.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (5 * Math.abs(zeros[0] - zeros[1]) <= head.length) {
      return null;
    }
    return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  /** The bytes are not text in the encoding that they were read in. */
  public static final class Undecodable extends IOException {
    Undecodable(Charset charset, CharacterCodingException cause) {
      super("it is cut short or is not " + charset.name() + " text", cause);
    }
  }

  private static final class Recoder extends BlockStream {
    private final Reader reader;
    private final Charset charset;
    private final char[] chars = new char[1 << 14];
    private ByteBuffer ready = ByteBuffer.allocate(0);
    private boolean started;

    Recoder(InputStream in, Charset charset) {
      reader = new InputStreamReader(in, charset.newDecoder());
      this.charset = charset;
    }

    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
      try {
        while (!ready.hasRemaining()) {
          int count = reader.read(chars, 0, chars.length - 1);
          if (count < 0) {
            return -1;
          }
          if (Character.isHighSurrogate(chars[count - 1])) {
            count += Math.max(0, reader.read(chars, count, 1));
          }
          int mark = !started && chars[0] == 0xfeff ? 1 : 0;
          started = true;
          ready =
              ByteBuffer.wrap(
                  new String(chars, mark, count - mark).getBytes(StandardCharsets.UTF_8));
        }
      } catch (CharacterCodingException e) {
        throw new Undecodable(charset, e);
      }
      int count = Math.min(most, ready.remaining());
      ready.get(into, offset, count);
      return count;
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
