package org.ordino.engine.propagator.counting;

import java.util.Arrays;
import org.ordino.engine.propagator.Projection;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Store;

/**
 * The last variable is the number of distinct values among the others, none of which is wide. The
 * lower bound comes from a greedy set of disjoint domains, the upper from the values still to be
 * had (after Bessiere et al., 2006).
 */
public final class DistinctCount extends Propagator {
  private final Indexing values;
  private final long[] excepted;
  private final int length;
  private final int total;
  private final long[] bits;

  /** The values that add nothing to the count: the excepted ones and those of fixed variables. */
  private final long[] spent;

  /** The spent values, and those of the disjoint domains. */
  private final long[] covered;

  private final long[] reachable;

  /** The variables that can take a value that is not spent. */
  private final int[] fresh;

  /** Takes an indexing that has every value of the counted variables, and the excepted bits. */
  public DistinctCount(Store store, int[] scope, Indexing values, long[] excepted) {
    super(store, scope);
    this.values = values;
    this.excepted = excepted;
    length = scope.length - 1;
    total = scope[length];
    bits = new long[excepted.length];
    spent = new long[excepted.length];
    covered = new long[excepted.length];
    reachable = new long[excepted.length];
    fresh = new int[length];
  }

  @Override
  public boolean propagate() {
    int taken = markSpent();
    System.arraycopy(spent, 0, covered, 0, spent.length);
    Arrays.fill(reachable, 0);
    int freshCount = 0;
    int least = taken;
    for (int i = 0; i < length; i++) {
      if (!domains.isFixed(scope[i])) {
        Projection.read(domains, scope[i], values, bits, meter);
        if (addReachable()) {
          fresh[freshCount++] = scope[i];
          least += coverIfDisjoint() ? 1 : 0;
        }
      }
    }
    int newValues = 0;
    for (long word : reachable) {
      newValues += Long.bitCount(word);
    }
    if (!domains.narrowTo(total, least, (long) taken + Math.min(freshCount, newValues))) {
      return false;
    }
    if (domains.max(total) == least && !confineFresh(freshCount, covered)) {
      return false;
    }
    return domains.min(total) < (long) taken + freshCount || confineFresh(freshCount, reachable);
  }

  /** Returns how many values the fixed variables add to the count. */
  private int markSpent() {
    meter.charge(4L * spent.length);
    System.arraycopy(excepted, 0, spent, 0, spent.length);
    int taken = 0;
    for (int i = 0; i < length; i++) {
      if (domains.isFixed(scope[i])) {
        int v = values.index(domains.min(scope[i]));
        taken += (int) (~spent[v >> 6] >>> v & 1);
        spent[v >> 6] |= 1L << v;
      }
    }
    return taken;
  }

  private boolean addReachable() {
    long any = 0;
    for (int w = 0; w < bits.length; w++) {
      long unspent = bits[w] & ~spent[w];
      reachable[w] |= unspent;
      any |= unspent;
    }
    return any != 0;
  }

  private boolean coverIfDisjoint() {
    for (int w = 0; w < bits.length; w++) {
      if ((bits[w] & covered[w]) != 0) {
        return false;
      }
    }
    for (int w = 0; w < bits.length; w++) {
      covered[w] |= bits[w];
    }
    return true;
  }

  private boolean confineFresh(int count, long[] allowed) {
    for (int k = 0; k < count; k++) {
      if (!Projection.keep(domains, fresh[k], values, allowed, meter)) {
        return false;
      }
    }
    return true;
  }
}
