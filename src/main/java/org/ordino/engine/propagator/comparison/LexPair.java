package org.ordino.engine.propagator.comparison;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;

/**
 * Arc consistency on one list coming before another (Frisch et al. 2002). The scope holds their
 * distinct variables in turn: the first of the smaller list, the first of the greater, and so on.
 */
public final class LexPair extends Propagator {
  private final boolean strict;

  /** The cell for how much of the scope is fixed, and equal in the two lists. */
  private final int settled;

  public LexPair(Store store, int[] scope, boolean strict) {
    super(store, scope);
    this.strict = strict;
    settled = cells.allocate(1, 0);
  }

  @Override
  public boolean propagate() {
    for (int i = cells.getInt(settled); i < scope.length; i += 2) {
      long least = domains.min(scope[i]);
      long most = domains.max(scope[i + 1]);
      long gap = least < most && !mayHoldFrom(i + 2) ? 1 : 0;
      if (!domains.setMax(scope[i], most - gap) || !domains.setMin(scope[i + 1], least + gap)) {
        return false;
      }
      if (least < most) {
        cells.set(settled, i);
        return true;
      }
    }
    cells.set(settled, scope.length);
    return !strict;
  }

  private boolean mayHoldFrom(int start) {
    for (int i = start; i < scope.length; i += 2) {
      long least = domains.min(scope[i]);
      long most = domains.max(scope[i + 1]);
      if (least != most) {
        return least < most;
      }
    }
    return !strict;
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }
}
