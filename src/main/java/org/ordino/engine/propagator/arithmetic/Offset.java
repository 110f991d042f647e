package org.ordino.engine.propagator.arithmetic;

import org.ordino.engine.propagator.PrecedenceListener;
import org.ordino.engine.propagator.Projection;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;

/**
 * Arc consistency on {@code y = x + offset}, at a cost that hardly grows with the domains. Where
 * one of the two is wide, only bounds are passed on.
 */
public final class Offset extends Propagator {
  private final int x;
  private final int y;
  private final long offset;
  private final long[] bits;

  public Offset(Store store, int x, long offset, int y) {
    super(store, new int[] {x, y});
    this.x = x;
    this.y = y;
    this.offset = offset;
    bits = new long[Math.max(domains.indexing(x).words(), domains.indexing(y).words())];
  }

  @Override
  public boolean propagate() {
    while (domains.min(x) + offset != domains.min(y) || domains.max(x) + offset != domains.max(y)) {
      meter.charge(20);
      if (!follow(x, offset, y) || !follow(y, -offset, x)) {
        return false;
      }
    }
    long span = domains.max(x) - domains.min(x) + 1;
    if (domains.isWide(x)
        || domains.isWide(y)
        || (domains.size(x) == span && domains.size(y) == span)) {
      return true;
    }
    return copyHoles(x, offset, y) && copyHoles(y, -offset, x);
  }

  private boolean follow(int source, long shift, int target) {
    return domains.narrowTo(target, domains.min(source) + shift, domains.max(source) + shift);
  }

  private boolean copyHoles(int source, long shift, int target) {
    Projection.readShifted(domains, source, shift, domains.indexing(target), bits, meter);
    return domains.keep(target, bits);
  }

  @Override
  public void listPrecedences(PrecedenceListener listener) {
    listener.precedes(x, offset, y);
    listener.precedes(y, -offset, x);
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }
}
