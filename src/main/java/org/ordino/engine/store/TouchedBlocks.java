package org.ordino.engine.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Which blocks of 64 variables have changed, by propagation or by backtracking. It lets whoever
 * keeps something for each variable catch up without looking at them all.
 */
public final class TouchedBlocks {
  private final int blockCount;
  private final boolean always;
  private final long[] fresh;
  private final List<Reader> readers = new ArrayList<>();

  /** With {@code always}, for domains that are written without notice, every block counts. */
  TouchedBlocks(int variableCount, boolean always) {
    this.always = always;
    blockCount = (variableCount + Long.SIZE - 1) >> 6;
    fresh = new long[(blockCount >> 6) + 1];
  }

  public void mark(int x) {
    fresh[x >> 12] |= 1L << (x >> 6);
  }

  /** At first every block is touched. */
  public Reader reader() {
    Reader reader = new Reader();
    readers.add(reader);
    return reader;
  }

  private void distribute() {
    for (int w = 0; w < fresh.length; w++) {
      if (fresh[w] != 0) {
        for (int r = 0; r < readers.size(); r++) {
          readers.get(r).unread[w] |= fresh[w];
        }
        fresh[w] = 0;
      }
    }
  }

  /** Gives each touched block once, in increasing order. */
  public final class Reader {
    private final long[] unread = new long[fresh.length];
    private int word;

    private Reader() {
      markAll();
    }

    public void markAll() {
      Arrays.fill(unread, -1L);
      unread[unread.length - 1] = (1L << blockCount) - 1;
    }

    /** The first block touched since the last pass, or -1. */
    public int first() {
      if (always) {
        unread[0] = (1L << blockCount) - 1;
      } else {
        distribute();
      }
      word = 0;
      return next();
    }

    public int next() {
      for (; word < unread.length; word++) {
        long bits = unread[word];
        if (bits != 0) {
          unread[word] = bits & (bits - 1);
          return (word << 6) + Long.numberOfTrailingZeros(bits);
        }
      }
      return -1;
    }
  }
}
