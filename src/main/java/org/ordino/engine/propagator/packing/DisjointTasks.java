package org.ordino.engine.propagator.packing;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;
import org.ordino.problem.Domain;

/**
 * {@link DisjointBoxes} for many tasks in one dimension. A task that cannot end before another must
 * start follows it. Sorting finds, for each task, the one such other that matters most.
 */
public final class DisjointTasks extends Propagator {
  private static final long NEVER = Domain.MAX_MAGNITUDE;

  private final int[] origins;
  private final int[] lengths;
  private final boolean zeroIgnored;
  private final KeyOrder byLatestStart;
  private final KeyOrder byEarliestEnd;
  private final long[] sortedKeys;

  // Among the tasks up to each place in the order: the greatest reach, whose it is, and the next.
  private final long[] best;
  private final int[] holders;
  private final long[] second;

  public DisjointTasks(
      Store store, int[] scope, int[] origins, int[] lengths, boolean zeroIgnored) {
    super(store, scope);
    this.origins = origins;
    this.lengths = lengths;
    this.zeroIgnored = zeroIgnored;
    byLatestStart = new KeyOrder(origins.length);
    byEarliestEnd = new KeyOrder(origins.length);
    sortedKeys = new long[origins.length];
    best = new long[origins.length + 1];
    holders = new int[best.length];
    second = new long[best.length];
    best[0] = -NEVER;
    second[0] = -NEVER;
  }

  @Override
  public boolean propagate() {
    meter.charge(40L * origins.length);
    // The keys of ends are negated, so that both passes look at a prefix of their order.
    for (int i = 0; i < origins.length; i++) {
      boolean present = isPresent(i);
      byLatestStart.keys[i] = present ? domains.max(origins[i]) : NEVER;
      byEarliestEnd.keys[i] = present ? -domains.min(origins[i]) - domains.min(lengths[i]) : NEVER;
    }
    return delayFollowers() && hurryLeaders();
  }

  private boolean isPresent(int i) {
    return !zeroIgnored || domains.min(lengths[i]) > 0 || domains.max(lengths[i]) < 0;
  }

  private boolean delayFollowers() {
    rank(byLatestStart, byEarliestEnd.keys);
    for (int i = 0; i < origins.length; i++) {
      if (byLatestStart.keys[i] != NEVER) {
        long length = domains.min(lengths[i]);
        long start = domains.min(origins[i]);
        for (long end = reach(start + length, i); end > start; end = reach(start + length, i)) {
          start = end;
        }
        if (!domains.setMin(origins[i], start)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hurryLeaders() {
    rank(byEarliestEnd, byLatestStart.keys);
    for (int i = 0; i < origins.length; i++) {
      if (byEarliestEnd.keys[i] != NEVER) {
        long length = domains.min(lengths[i]);
        long start = domains.max(origins[i]);
        long end = -reach(-start, i);
        while (end - length < start) {
          start = end - length;
          end = -reach(-start, i);
        }
        if (!domains.setMax(origins[i], start)
            || (end < NEVER && !domains.setMax(lengths[i], end - domains.min(origins[i])))) {
          return false;
        }
      }
    }
    return true;
  }

  /** A task's reach is its other key, negated. */
  private void rank(KeyOrder order, long[] otherKeys) {
    order.sort(meter);
    for (int p = 0; p < origins.length; p++) {
      int task = order.items[p];
      long own = -otherKeys[task];
      sortedKeys[p] = order.keys[task];
      holders[p + 1] = own > best[p] ? task : holders[p];
      second[p + 1] = Math.max(second[p], Math.min(own, best[p]));
      best[p + 1] = Math.max(own, best[p]);
    }
  }

  /** The greatest reach of the other tasks whose keys are below the limit. */
  private long reach(long limit, int task) {
    int low = 0;
    for (int high = sortedKeys[0] >= limit ? 0 : sortedKeys.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sortedKeys[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    meter.charge(low == 0 ? 2 : 12);
    return holders[low] == task ? second[low] : best[low];
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }
}
