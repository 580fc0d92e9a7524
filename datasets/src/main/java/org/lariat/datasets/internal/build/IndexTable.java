package org.lariat.datasets.internal.build;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Limits;

/**
 * A map from indices to counts or positions. Small indices, the usual case, address an array of at
 * most 4 MB; the others are hashed, so that memory follows their number and not their size.
 */
final class IndexTable {
  private static final int DIRECT = 1 << 20;

  private final InputFile input;

  /** Values are stored plus 1, so that 0 marks a free place. */
  private int[] direct = {};

  /** Pairs of index and value, under linear probing. */
  private int[] slots = new int[16];

  private int hashed;

  IndexTable(InputFile input) {
    this.input = input;
  }

  /** The value, or −1. */
  int get(int index) {
    return (index < direct.length ? direct[index] : slots[find(index) + 1]) - 1;
  }

  void put(int index, int value) {
    if (index < DIRECT) {
      if (index >= direct.length) {
        direct = Arrays.copyOf(direct, 2 * Integer.highestOneBit(index | 64));
      }
      direct[index] = value + 1;
      return;
    }
    if (4L * hashed >= slots.length) {
      grow();
    }
    int slot = find(index);
    hashed += slots[slot] == 0 ? 1 : 0;
    slots[slot] = index;
    slots[slot + 1] = value + 1;
  }

  /** Adds 0 or 1 to a count, which stops where no array could hold the entries. */
  void count(int index, int amount) {
    put(index, Math.min(Math.max(get(index), 0) + amount, Limits.ARRAY + 1));
  }

  int[] sortedIndices() {
    int[] large =
        IntStream.range(0, slots.length / 2)
            .map(k -> slots[2 * k])
            .filter(index -> index != 0)
            .sorted()
            .toArray();
    int size = large.length;
    for (int stored : direct) {
      size += stored == 0 ? 0 : 1;
    }
    int[] indices = new int[size];
    for (int index = 0, k = 0; index < direct.length; index++) {
      if (direct[index] != 0) {
        indices[k++] = index;
      }
    }
    System.arraycopy(large, 0, indices, size - large.length, large.length);
    return indices;
  }

  private int find(int index) {
    int mask = slots.length - 2;
    int slot = (int) ((index * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask)) & mask;
    while (slots[slot] != 0 && slots[slot] != index) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private void grow() {
    if (slots.length == 1 << 30) {
      throw input.tooLarge();
    }
    input.requireHeap(12.0 * slots.length);
    int[] old = slots;
    slots = new int[2 * old.length];
    for (int from = 0; from < old.length; from += 2) {
      if (old[from] != 0) {
        int to = find(old[from]);
        slots[to] = old[from];
        slots[to + 1] = old[from + 1];
      }
    }
  }
}
