package org.lariat.datasets.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Named bytes that can be read any number of times, unpacked if they are gzipped. */
public final class Source implements Closeable {
  public final String name;
  private final @Nullable Path file;
  private @Nullable BasicFileAttributes attributes;
  private @Nullable InputStream ownPipe;
  private @Nullable Spool spool;
  private boolean packed;

  private Source(String name, @Nullable Path file, @Nullable Spool spool) {
    this.name = Phrases.printable(name);
    this.file = file;
    this.spool = spool;
  }

  public static Source of(Path file) {
    return new Source(file.toString(), file, null);
  }

  public static Source of(InputStream stream, String name) {
    return new Source(name, null, new Spool(stream));
  }

  public InputStream open() throws IOException {
    PushbackInputStream in = new PushbackInputStream(openRaw(), 2);
    try {
      byte[] magic = in.readNBytes(2);
      in.unread(magic);
      packed = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
      return packed ? new Gunzip(in) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private InputStream openRaw() throws IOException {
    if (file != null && attributes == null) {
      attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        throw new IOException("it is a folder. Name a file in it");
      }
      if (!attributes.isRegularFile()) {
        ownPipe = Files.newInputStream(file);
        spool = new Spool(ownPipe);
      }
    }
    return spool != null ? spool.open() : Files.newInputStream(Objects.requireNonNull(file));
  }

  /** Whether one more pass over the bytes costs little beside parsing them. */
  public boolean isCheapToRead() {
    return !packed && spool == null;
  }

  /** Promises that the next stream is the last, so that a pipe of any length needs no disk. */
  public void lastPass() {
    if (spool != null) {
      spool.stopRecording();
    }
  }

  /** Refuses a file that was written to between passes, whose counts may no longer hold. */
  public void checkUnchanged() throws IOException {
    if (file != null && attributes != null && spool == null) {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      if (now.size() != attributes.size()
          || !now.lastModifiedTime().equals(attributes.lastModifiedTime())) {
        throw new IOException("it changed while it was being read. Try again when it is complete");
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (spool != null) {
      spool.close();
    }
    if (ownPipe != null) {
      ownPipe.close();
    }
  }
}
