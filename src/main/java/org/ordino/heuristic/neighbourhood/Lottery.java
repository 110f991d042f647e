package org.ordino.heuristic.neighbourhood;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.ordino.search.Search;

/** Draws variables without replacement, each in proportion to its weight. */
final class Lottery {
  private Lottery() {}

  /** Frees one more of the members. At least one is not yet freed, and every weight is positive. */
  static int draw(int[] members, IntToDoubleFunction weightAt, BitSet freed, Search search) {
    double total = 0;
    for (int i = 0; i < members.length; i++) {
      total += freed.get(members[i]) ? 0 : weightAt.applyAsDouble(i);
    }
    double ticket = search.random().nextDouble() * total;
    int drawn = -1;
    for (int i = 0; i < members.length && (ticket >= 0 || drawn < 0); i++) {
      if (!freed.get(members[i])) {
        drawn = members[i];
        ticket -= weightAt.applyAsDouble(i);
      }
    }
    search.meter().charge(4L * members.length);
    freed.set(drawn);
    return drawn;
  }
}
