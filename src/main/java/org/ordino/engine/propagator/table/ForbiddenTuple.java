package org.ordino.engine.propagator.table;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.TupleCounter;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;

/**
 * Arc consistency on a clause: some variable differs from its value. The variables are distinct.
 */
public class ForbiddenTuple extends Propagator implements TupleCounter {
  private final long[] values;

  ForbiddenTuple(Store store, int[] scope, long[] values) {
    super(store, scope);
    this.values = values;
  }

  public static Propagator of(Store store, int[] scope, long[] values) {
    boolean narrow = scope.length >= 2;
    for (int x : scope) {
      narrow &= store.domains().isNarrow(x);
    }
    return narrow
        ? new NarrowClause(store, scope, values)
        : new ForbiddenTuple(store, scope, values);
  }

  @Override
  public boolean propagate() {
    int open = -1;
    for (int i = 0; i < scope.length; i++) {
      if (!domains.contains(scope[i], values[i])) {
        return true;
      }
      if (!domains.isFixed(scope[i])) {
        if (open >= 0) {
          return true;
        }
        open = i;
      }
    }
    return open >= 0 && domains.remove(scope[open], values[open]);
  }

  @Override
  public Wake wakesOn() {
    return Wake.FIXED;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }

  @Override
  public double allowedShare() {
    return 1 - forbiddenShareWithout(-1);
  }

  @Override
  public void supportShares(int x, double[] shares) {
    int position = 0;
    while (scope[position] != x) {
      position++;
    }
    double share = 1 - forbiddenShareWithout(position);
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      shares[a] = domains.valueAt(x, a) == values[position] ? share : 1;
    }
  }

  private double forbiddenShareWithout(int position) {
    double share = 1;
    for (int i = 0; i < scope.length; i++) {
      if (i != position) {
        share *= domains.contains(scope[i], values[i]) ? 1.0 / domains.size(scope[i]) : 0;
      }
    }
    meter.charge(6L * scope.length);
    return share;
  }
}
