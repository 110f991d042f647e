package org.ordino.engine.propagator.counting;

import java.util.Arrays;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;
import org.ordino.problem.Domain;

/** {@link DistinctCount} for values too many to have a bit each: only fixed variables are read. */
public final class DistinctFixedCount extends Propagator {
  private final Domain except;
  private final int total;

  /** Variables not yet seen fixed come first. */
  private final int[] open;

  private final int openCount;

  /** The distinct values counted so far, as a stack. */
  private final long[] taken;

  private final int takenCount;

  public DistinctFixedCount(Store store, int[] scope, Domain except) {
    super(store, scope);
    this.except = except;
    open = Arrays.copyOf(scope, scope.length - 1);
    total = scope[open.length];
    taken = new long[open.length];
    openCount = cells.allocate(1, open.length);
    takenCount = cells.allocate(1, 0);
  }

  @Override
  public boolean propagate() {
    int unfixed = cells.getInt(openCount);
    int count = cells.getInt(takenCount);
    for (int k = unfixed - 1; k >= 0; k--) {
      int x = open[k];
      if (domains.isFixed(x)) {
        open[k] = open[--unfixed];
        open[unfixed] = x;
        if (isNew(domains.min(x), count)) {
          taken[count++] = domains.min(x);
        }
      }
    }
    cells.set(openCount, unfixed);
    cells.set(takenCount, count);
    int least = unfixed > 0 && except.isEmpty() ? Math.max(1, count) : count;
    if (!domains.narrowTo(total, least, (long) count + unfixed)) {
      return false;
    }
    boolean noMore = domains.max(total) == count;
    boolean allNew = domains.min(total) == (long) count + unfixed;
    for (int k = 0; k < unfixed && (noMore || allNew); k++) {
      meter.charge(8L * count);
      if (!(noMore ? narrowToSpent(open[k], count) : removeTaken(open[k], count))) {
        return false;
      }
    }
    return true;
  }

  private boolean isNew(long value, int count) {
    meter.charge(count);
    for (int t = 0; t < count; t++) {
      if (taken[t] == value) {
        return false;
      }
    }
    return !except.contains(value);
  }

  /** Moves the bounds to values that are taken or excepted. */
  private boolean narrowToSpent(int x, int count) {
    long first = except.countBelow(domains.min(x));
    long end = except.countBelow(domains.max(x) + 1);
    long least = first < end ? except.valueAt(first) : Domain.MAX_MAGNITUDE;
    long most = first < end ? except.valueAt(end - 1) : -Domain.MAX_MAGNITUDE;
    for (int t = 0; t < count; t++) {
      if (domains.contains(x, taken[t])) {
        least = Math.min(least, taken[t]);
        most = Math.max(most, taken[t]);
      }
    }
    return domains.narrowTo(x, least, most);
  }

  private boolean removeTaken(int x, int count) {
    for (int t = 0; t < count; t++) {
      if (!domains.remove(x, taken[t])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }
}
