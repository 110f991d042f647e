package org.ordino.engine.store;

import java.util.Arrays;

/**
 * The trail of the domains that take several words. It holds only the bits that went, one in four
 * bytes, and works the sizes and bounds out again as it puts them back.
 */
final class RemovedBits {
  /** Below this, a cell and a bit fit one int. */
  private static final int PACKED_CELLS = 1 << 25;

  private final long[] words;
  private final int[] blocks;
  private final int[] owners;
  private final TouchedBlocks touched;

  /** Either the cell and the bit in one int, or two halves of a word and the inverted cell. */
  private int[] trail = new int[64];

  private int length;
  private int[] levelStarts = new int[16];
  private int level;

  RemovedBits(Layout layout, long[] words, TouchedBlocks touched) {
    this.words = words;
    this.touched = touched;
    blocks = layout.blocks;
    owners = layout.owners;
  }

  void add(int cell, long gone) {
    if (level == 0) {
      return;
    }
    if (length + 3 > trail.length) {
      trail = Arrays.copyOf(trail, length + length / 2);
    }
    if ((gone & (gone - 1)) == 0 && cell < PACKED_CELLS) {
      trail[length++] = cell << 6 | Long.numberOfTrailingZeros(gone);
    } else {
      trail[length++] = (int) gone;
      trail[length++] = (int) (gone >>> 32);
      trail[length++] = ~cell;
    }
  }

  void pushLevel() {
    if (level == levelStarts.length) {
      levelStarts = Arrays.copyOf(levelStarts, 2 * level);
    }
    levelStarts[level++] = length;
  }

  void popLevel() {
    int start = levelStarts[--level];
    while (length > start) {
      int entry = trail[--length];
      if (entry >= 0) {
        restore(entry >> 6, 1L << entry);
      } else {
        length -= 2;
        restore(~entry, (long) trail[length + 1] << 32 | Integer.toUnsignedLong(trail[length]));
      }
    }
  }

  private void restore(int cell, long gone) {
    int x = owners[cell];
    int block = blocks[x];
    int base = (cell - block - 2) << 6;
    words[cell] |= gone;
    words[x] += Long.bitCount(gone);
    words[block] = Math.min(words[block], base + Long.numberOfTrailingZeros(gone));
    words[block + 1] = Math.max(words[block + 1], base + 63 - Long.numberOfLeadingZeros(gone));
    touched.mark(x);
  }
}
