package org.ordino.engine.propagator.counting;

import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.Domain;

/** A constant set of values, prepared for the variables of one indexing. Searches share it. */
public final class ValueSet {
  private final Domain members;
  private final long[] mask;
  private final boolean wide;

  public ValueSet(Indexing indexing, Domain set) {
    members = indexing.domain().intersect(set);
    wide = indexing.isWide();
    mask = wide ? new long[0] : indexing.maskOf(set);
  }

  /** Whether the variable can still take a value of the set. */
  boolean meets(Domains domains, int x) {
    if (mask.length == 1) {
      return (domains.bits(x) & mask[0]) != 0;
    }
    if (wide) {
      return members.countBelow(domains.min(x)) < members.countBelow(domains.max(x) + 1);
    }
    for (int w = domains.firstIndex(x) >> 6, last = domains.lastIndex(x) >> 6; w <= last; w++) {
      if ((domains.word(x, w) & mask[w]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Removes the variable's other values. */
  boolean confine(Domains domains, int x) {
    if (!wide) {
      return domains.keep(x, mask);
    }
    long first = members.countBelow(domains.min(x));
    long end = members.countBelow(domains.max(x) + 1);
    return first < end && domains.narrowTo(x, members.valueAt(first), members.valueAt(end - 1));
  }
}
