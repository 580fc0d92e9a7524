package org.lariat.internal.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Sorts rows by fold, and hands each fold's on as a {@link RowBlock} whenever it has enough. */
public final class BlockPacker {
  /** A block's work that depends only on its width is small beside that of this many dense rows. */
  private static final int DENSE_ROWS = 512;

  private static final int LEAST_ENTRIES = 1 << 14;
  private static final int MOST_ENTRIES = 1 << 22;

  /** What a waiting row takes beyond its values, in entries. */
  private static final int ROW_OVERHEAD = 8;

  private final int features;
  private final long capacity;
  private final Consumer<RowBlock> sink;
  private final Map<Integer, Waiting> folds = new TreeMap<>();

  private static final class Waiting {
    final List<Observation> rows = new ArrayList<>();
    long entries;
  }

  /** A packer of rows with this many features. */
  public BlockPacker(int features, Consumer<RowBlock> sink) {
    this.features = features;
    this.capacity = capacity(features);
    this.sink = sink;
  }

  /** About how many numbers wait for each fold. */
  public static long capacity(int features) {
    return Math.max(LEAST_ENTRIES, Math.min(MOST_ENTRIES, (long) DENSE_ROWS * features));
  }

  /** Takes a row. */
  public void add(int fold, Observation row) {
    Waiting waiting = folds.computeIfAbsent(fold, absent -> new Waiting());
    waiting.rows.add(row);
    waiting.entries += row.values().length + ROW_OVERHEAD;
    if (waiting.entries >= capacity) {
      folds.remove(fold);
      sink.accept(new RowBlock(fold, features, waiting.rows));
    }
  }

  /** Hands on the rows that are still waiting. */
  public void flush() {
    folds.forEach((fold, waiting) -> sink.accept(new RowBlock(fold, features, waiting.rows)));
    folds.clear();
  }
}
