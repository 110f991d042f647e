package org.ordino.engine.propagator.connection;

import org.ordino.engine.propagator.IncrementalPropagator;
import org.ordino.engine.propagator.Projection;
import org.ordino.engine.store.Bits;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Store;

/**
 * One direction of a channel: passes on to the targets what happens to those that point at them.
 */
public final class Mirror extends IncrementalPropagator {
  /** What holds between pointer i and target j. */
  public enum Link {
    /** If the pointer is j, the target is i. */
    IMPLIES,
    /** If the target is i, the pointer is j. */
    IS_IMPLIED,
    BOTH
  }

  private final int length;
  private final long start;
  private final Indexing targets;
  private final Link link;
  private final long[] bits;

  /** By pointer, the targets that it had at the last call. */
  private final int seen;

  /**
   * The scope is the pointers, then the targets.
   *
   * @param start the index of the first pointer
   * @param targets the range of the targets' indexes; if the link implies, pointers are within it
   */
  public Mirror(Store store, int[] scope, long start, Indexing targets, Link link) {
    super(store, scope);
    this.start = start;
    this.targets = targets;
    this.link = link;
    length = scope.length - targets.capacity();
    bits = new long[targets.words()];
    seen = cells.allocate(link == Link.IMPLIES ? 0 : length * bits.length, -1L);
  }

  @Override
  protected boolean update() {
    for (int i = nextChange(); i != NONE; i = nextChange()) {
      if (i >= length) {
        continue;
      }
      if (domains.isFixed(scope[i]) && link != Link.IS_IMPLIED) {
        int j = targets.index(domains.min(scope[i]));
        if (!domains.assign(scope[length + j], start + i)) {
          return false;
        }
      }
      if (link != Link.IMPLIES && !mirrorLosses(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean mirrorLosses(int i) {
    Projection.read(domains, scope[i], targets, bits, meter);
    for (int w = 0, cell = seen + i * bits.length; w < bits.length; w++, cell++) {
      long gone = cells.get(cell) & ~bits[w] & Bits.range(w, 0, targets.capacity() - 1);
      if (gone != 0) {
        cells.set(cell, bits[w]);
        meter.charge(8L * Long.bitCount(gone));
      }
      for (; gone != 0; gone &= gone - 1) {
        int j = (w << 6) + Long.numberOfTrailingZeros(gone);
        if (!domains.remove(scope[length + j], start + i)) {
          return false;
        }
      }
    }
    return true;
  }
}
