package org.ordino.engine.propagator.alldifferent;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;

/**
 * Arc consistency on each two lists of an allDifferent. Two lists can always be made to differ
 * until a single one of their variables is unfixed.
 */
public final class DistinctLists extends Propagator {
  private static final int SEVERAL = 2;

  private final int length;
  private final int listCount;
  private final long[][] except;

  /** The first of the cells, by list, for how many variables were unfixed: 0, 1 or several. */
  private final int unfixedCounts;

  /** The scope is the distinct variables of the lists, one list after another. */
  public DistinctLists(Store store, int[] scope, int length, long[][] except) {
    super(store, scope);
    this.length = length;
    this.except = except;
    listCount = scope.length / length;
    unfixedCounts = cells.allocate(listCount, SEVERAL);
  }

  @Override
  public boolean propagate() {
    for (int list = 0; list < listCount; list++) {
      int before = cells.getInt(unfixedCounts + list);
      int unfixed = before == 0 ? 0 : countUnfixed(list);
      if (unfixed == before) {
        continue;
      }
      cells.set(unfixedCounts + list, unfixed);
      meter.charge(10L * listCount);
      for (int other = 0; other < listCount; other++) {
        if (other != list
            && unfixed + cells.get(unfixedCounts + other) <= 1
            && !(unfixed == 0 ? separate(list, other) : separate(other, list))) {
          return false;
        }
      }
    }
    return true;
  }

  private int countUnfixed(int list) {
    int count = 0;
    for (int i = 0; i < length && count < SEVERAL; i++) {
      count += domains.isFixed(scope[list * length + i]) ? 0 : 1;
    }
    return count;
  }

  /** Keeps a list with at most one unfixed variable from spelling what a fixed list does. */
  private boolean separate(int fixed, int other) {
    int last = 0;
    for (int i = 0; i < length; i++) {
      int x = scope[other * length + i];
      if (!domains.contains(x, valueOf(fixed, i))) {
        return true;
      }
      last = domains.isFixed(x) ? last : i;
    }
    return isExcepted(fixed) || domains.remove(scope[other * length + last], valueOf(fixed, last));
  }

  private boolean isExcepted(int list) {
    meter.charge(5L * except.length);
    for (long[] tuple : except) {
      int i = 0;
      while (i < length && tuple[i] == valueOf(list, i)) {
        i++;
      }
      if (i == length) {
        return true;
      }
    }
    return false;
  }

  private long valueOf(int list, int i) {
    return domains.min(scope[list * length + i]);
  }

  @Override
  public Wake wakesOn() {
    return Wake.FIXED;
  }
}
