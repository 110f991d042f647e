package org.ordino.engine.propagator.packing;

import org.ordino.engine.propagator.PrecedenceListener;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;

/** Bounds consistency on {@code x + xGap <= y or y + yGap <= x}. */
public final class Disjunction extends Propagator {
  private final int x;
  private final int y;
  private final long xGap;
  private final long yGap;

  public Disjunction(Store store, int x, long xGap, int y, long yGap) {
    super(store, new int[] {x, y});
    this.x = x;
    this.y = y;
    this.xGap = xGap;
    this.yGap = yGap;
  }

  @Override
  public boolean propagate() {
    if (!mayLead(x, xGap, y)) {
      return lead(y, yGap, x);
    }
    return mayLead(y, yGap, x) || lead(x, xGap, y);
  }

  private boolean mayLead(int first, long gap, int second) {
    return domains.min(first) + gap <= domains.max(second);
  }

  private boolean lead(int first, long gap, int second) {
    return domains.setMin(second, domains.min(first) + gap)
        && domains.setMax(first, domains.max(second) - gap);
  }

  @Override
  public void listPrecedences(PrecedenceListener listener) {
    if (!mayLead(x, xGap, y)) {
      listener.precedes(y, yGap, x);
    } else if (!mayLead(y, yGap, x)) {
      listener.precedes(x, xGap, y);
    }
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }
}
