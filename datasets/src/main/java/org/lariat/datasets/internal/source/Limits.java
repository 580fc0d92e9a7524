package org.lariat.datasets.internal.source;

/** The sizes past which a file is refused. They are listed in docs/data.md. */
public final class Limits {
  static final int LINE_BYTES = 64 << 20;
  static final int EMPTY_LINES = 10_000_000;
  public static final int COLUMNS = 2_000_000;
  public static final int LEVELS = 100_000;

  /** The longest array that every JVM allocates, which bounds rows and sparse entries. */
  public static final int ARRAY = Integer.MAX_VALUE - 16;

  private static final long UNPACKED_BYTES = 256L << 20;
  private static final int UNPACKED_RATIO = 500;

  public static final String BOMB =
      "it unpacks to more than "
          + (UNPACKED_BYTES >> 20)
          + " MB and more than "
          + UNPACKED_RATIO
          + " times its size, which is the limit";

  public static final String TOO_WIDE = "there are more columns than the limit of " + COLUMNS + ".";

  private Limits() {}

  /** Whether data is both large and packed more tightly than real data is. */
  public static boolean isBomb(long packed, long unpacked) {
    return unpacked > UNPACKED_BYTES && unpacked / UNPACKED_RATIO > packed;
  }
}
