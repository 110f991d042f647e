package org.ordino.heuristic.order;

import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.statistic.Neighbours;
import org.ordino.search.Search;

/**
 * A static order of least width (Freuder 1982), filled from its end: each place goes to a variable
 * with the fewest neighbours among those not yet placed.
 */
public final class MinWidth extends ScoringOrder {
  private static final long PLACED = Long.MAX_VALUE;
  private static final long ONE_NEIGHBOUR = 1L << 32;

  private final int[] places;

  public MinWidth(Search search) {
    super(search);
    int count = search.graph().variableCount();
    places = new int[count];
    Neighbours neighbours = new Neighbours(search);
    // A tree of minima. A leaf's key is the degree, then the distance from the last variable.
    long[] keys = new long[2 * count];
    for (int x = 0; x < count; x++) {
      set(keys, count + x, neighbours.find(x) * ONE_NEIGHBOUR + (count - 1 - x));
    }
    for (int place = count; place > 0; place--) {
      int x = count - 1 - (int) keys[1];
      places[x] = place;
      set(keys, count + x, PLACED);
      int found = neighbours.find(x);
      for (int i = 0; i < found; i++) {
        int leaf = count + neighbours.get(i);
        if (keys[leaf] != PLACED) {
          set(keys, leaf, keys[leaf] - ONE_NEIGHBOUR);
        }
      }
      meter.charge(30 + 4L * found);
    }
  }

  private static void set(long[] keys, int leaf, long key) {
    for (int node = leaf; node > 0 && keys[node] != key; node >>= 1) {
      keys[node] = key;
      key = Math.min(key, keys[node ^ 1]);
    }
  }

  @Override
  public double score(int x) {
    return places[x];
  }

  @Override
  public boolean prefersLeast() {
    return true;
  }
}
