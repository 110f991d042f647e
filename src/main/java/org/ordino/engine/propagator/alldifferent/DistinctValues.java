package org.ordino.engine.propagator.alldifferent;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;
import org.ordino.problem.Domain;

/** The cheap part of allDifferent: a fixed variable's value leaves the other domains. */
public final class DistinctValues extends Propagator {
  private final Domain except;

  /** Variables not yet dealt with come first. */
  private final int[] open;

  private final int openCount;
  private final boolean anyWide;

  /** Whether a value has one index in every domain. */
  private final boolean indexedAlike;

  public DistinctValues(Store store, int[] scope, Domain except) {
    super(store, scope);
    this.except = except;
    open = scope.clone();
    openCount = cells.allocate(1, scope.length);
    boolean wide = false;
    boolean alike = true;
    for (int x : scope) {
      wide |= domains.isWide(x);
      alike &= domains.indexing(x).equals(domains.indexing(scope[0]));
    }
    indexedAlike = alike && !wide;
    anyWide = wide;
  }

  @Override
  public boolean propagate() {
    int count = cells.getInt(openCount);
    for (int i = count - 1; i >= 0; i--) {
      int x = open[i];
      if (domains.isFixed(x)) {
        open[i] = open[--count];
        open[count] = x;
        // A wide variable may have been fixed to a value that could not be removed from it earlier.
        if (!removeFromOthers(count, anyWide ? open.length : count)) {
          return false;
        }
        i = count;
      }
    }
    cells.set(openCount, count);
    return true;
  }

  private boolean removeFromOthers(int position, int end) {
    long value = domains.min(open[position]);
    if (except.contains(value)) {
      return true;
    }
    meter.charge(5L * end);
    int index = indexedAlike ? domains.firstIndex(open[position]) : -1;
    for (int i = 0; i < end; i++) {
      if (i != position
          && !(indexedAlike
              ? domains.removeIndex(open[i], index)
              : domains.remove(open[i], value))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Wake wakesOn() {
    return Wake.FIXED;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }
}
