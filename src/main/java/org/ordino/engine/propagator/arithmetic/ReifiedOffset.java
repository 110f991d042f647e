package org.ordino.engine.propagator.arithmetic;

import org.ordino.engine.propagator.PrecedenceListener;
import org.ordino.engine.propagator.Projection;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;

/** Arc consistency on: a flag of 0 or 1 has a given value exactly if {@code y = x + offset}. */
public final class ReifiedOffset extends Propagator {
  private final int x;
  private final int y;
  private final long offset;
  private final int flag;
  private final long whenEqual;
  private final Offset equality;
  private final long[] bits;

  public ReifiedOffset(Store store, int x, long offset, int y, int flag, long whenEqual) {
    super(store, new int[] {x, y, flag});
    this.x = x;
    this.y = y;
    this.offset = offset;
    this.flag = flag;
    this.whenEqual = whenEqual;
    equality = new Offset(store, x, offset, y);
    bits = new long[domains.indexing(y).words()];
  }

  @Override
  public boolean propagate() {
    if (!domains.isFixed(flag)) {
      if (!mayBeEqual()) {
        return domains.assign(flag, 1 - whenEqual);
      }
      return !domains.isFixed(x) || !domains.isFixed(y) || domains.assign(flag, whenEqual);
    }
    if (domains.min(flag) == whenEqual) {
      return equality.propagate();
    }
    return domains.isFixed(x)
        ? domains.remove(y, domains.min(x) + offset)
        : !domains.isFixed(y) || domains.remove(x, domains.min(y) - offset);
  }

  private boolean mayBeEqual() {
    if (domains.isFixed(x) || domains.isFixed(y)) {
      return domains.isFixed(x)
          ? domains.contains(y, domains.min(x) + offset)
          : domains.contains(x, domains.min(y) - offset);
    }
    if (domains.isWide(x) || domains.isWide(y)) {
      return domains.min(x) + offset <= domains.max(y) && domains.min(y) <= domains.max(x) + offset;
    }
    Projection.readShifted(domains, x, offset, domains.indexing(y), bits, meter);
    for (int w = 0; w < bits.length; w++) {
      if ((bits[w] & domains.word(y, w)) != 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void listPrecedences(PrecedenceListener listener) {
    if (domains.isFixed(flag) && domains.min(flag) == whenEqual) {
      equality.listPrecedences(listener);
    }
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }
}
