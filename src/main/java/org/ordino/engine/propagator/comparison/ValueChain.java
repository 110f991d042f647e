package org.ordino.engine.propagator.comparison;

import java.util.Arrays;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;

/**
 * Arc consistency on precedence over distinct variables. The state before a position is how many of
 * the chain's values have occurred. More never hurts, so one pass finds the most that can have, and
 * a pass back finds the fewest that must have.
 */
public final class ValueChain extends Propagator {
  private static final int FREE = -1;

  private final long[] chain;
  private final long[] sorted;
  private final int[] ranksOfSorted;
  private final boolean covered;
  private final int[] mostSeen;

  public ValueChain(Store store, int[] scope, long[] chain, boolean covered) {
    super(store, scope);
    this.chain = chain;
    this.covered = covered;
    sorted = chain.clone();
    Arrays.sort(sorted);
    ranksOfSorted = new int[chain.length];
    for (int rank = 0; rank < chain.length; rank++) {
      ranksOfSorted[Arrays.binarySearch(sorted, chain[rank])] = rank;
    }
    mostSeen = new int[scope.length];
  }

  @Override
  public boolean propagate() {
    meter.charge(6L * scope.length);
    int seen = 0;
    for (int i = 0; i < scope.length; i++) {
      mostSeen[i] = seen;
      if (seen < chain.length) {
        if (!removeRanksAbove(scope[i], seen)) {
          return false;
        }
        seen += domains.contains(scope[i], chain[seen]) ? 1 : 0;
      }
    }
    int needed = covered ? chain.length : 0;
    if (seen < needed) {
      return false;
    }
    for (int i = scope.length - 1; i >= 0; i--) {
      int x = scope[i];
      if (mostSeen[i] < needed && !domains.assign(x, chain[needed - 1])) {
        return false;
      }
      boolean supplies = needed > 0 && domains.contains(x, chain[needed - 1]);
      needed = supplies ? needed - 1 : leastRank(x, needed);
    }
    return true;
  }

  private boolean removeRanksAbove(int x, int limit) {
    if (!domains.isFixed(x)) {
      meter.charge(2L * (chain.length - limit));
      for (int rank = limit + 1; rank < chain.length; rank++) {
        if (!domains.remove(x, chain[rank])) {
          return false;
        }
      }
    }
    return !domains.isFixed(x) || rank(domains.min(x)) <= limit;
  }

  /** The least rank in the domain, or the floor if that is greater. */
  private int leastRank(int x, int floor) {
    if (domains.isWide(x)) {
      return domains.isFixed(x) ? Math.max(floor, rank(domains.min(x))) : floor;
    }
    int least = chain.length;
    for (int a = domains.firstIndex(x); a >= 0 && least > floor; a = domains.nextIndex(x, a)) {
      meter.charge(5);
      least = Math.min(least, rank(domains.valueAt(x, a)));
    }
    return Math.max(floor, least);
  }

  private int rank(long value) {
    int found = Arrays.binarySearch(sorted, value);
    return found < 0 ? FREE : ranksOfSorted[found];
  }
}
