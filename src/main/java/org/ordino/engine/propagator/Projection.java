package org.ordino.engine.propagator;

import java.util.Arrays;
import org.ordino.engine.store.Bits;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Meter;

/** Reads and narrows a domain through the bit positions of another indexing, which is not wide. */
public final class Projection {
  private Projection() {}

  /**
   * Sets the bits of the variable's values, and clears the rest. A wide variable gives all between
   * its bounds, so the result is exact once it is fixed.
   */
  public static void read(Domains domains, int x, Indexing target, long[] bits, Meter meter) {
    readShifted(domains, x, 0, target, bits, meter);
  }

  /** The same for the variable's values plus a shift. */
  public static void readShifted(
      Domains domains, int x, long shift, Indexing target, long[] bits, Meter meter) {
    Indexing own = domains.indexing(x);
    int words = target.words();
    meter.charge(2 + 2L * words);
    if (own.isByOffset() && target.isByOffset()) {
      long offset = target.value(0) - own.value(0) - shift;
      for (int w = 0; w < words; w++) {
        bits[w] = window(domains, x, own.words(), offset + (long) Long.SIZE * w);
      }
      bits[words - 1] &= -1L >>> -target.capacity();
    } else if (own.equals(target) && shift == 0) {
      for (int w = 0; w < words; w++) {
        bits[w] = domains.word(x, w);
      }
    } else if (own.isWide()) {
      int from = target.ceilingIndex(domains.min(x) + shift);
      int to = target.ceilingIndex(domains.max(x) + shift + 1) - 1;
      for (int w = 0; w < words; w++) {
        bits[w] = Bits.range(w, from, to);
      }
    } else {
      meter.charge(8L * domains.size(x));
      Arrays.fill(bits, 0, words, 0);
      for (int at = domains.firstIndex(x); at >= 0; at = domains.nextIndex(x, at)) {
        int index = target.index(own.value(at) + shift);
        if (index >= 0) {
          bits[index >> 6] |= 1L << index;
        }
      }
    }
  }

  /** The 64 bits of the domain from an index on, which may lie outside it. */
  private static long window(Domains domains, int x, int words, long from) {
    long w = from >> 6;
    int shift = (int) (from & 63);
    long low = w >= 0 && w < words ? domains.word(x, (int) w) >>> shift : 0;
    boolean straddles = shift != 0 && w >= -1 && w + 1 < words;
    return straddles ? low | domains.word(x, (int) w + 1) << -shift : low;
  }

  /** Keeps the values whose bits are set. The variable is not wide. */
  public static boolean keep(Domains domains, int x, Indexing source, long[] bits, Meter meter) {
    Indexing own = domains.indexing(x);
    if (own.equals(source)) {
      return domains.keep(x, bits);
    }
    meter.charge(8L * domains.size(x));
    for (int at = domains.firstIndex(x); at >= 0; at = domains.nextIndex(x, at)) {
      int index = source.index(own.value(at));
      if ((index < 0 || (bits[index >> 6] >>> index & 1) == 0) && !domains.removeIndex(x, at)) {
        return false;
      }
    }
    return true;
  }
}
