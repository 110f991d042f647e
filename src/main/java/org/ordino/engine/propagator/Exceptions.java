package org.ordino.engine.propagator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.Domain;

/** The excepted values of a constraint, as each variable of its scope indexes them. */
public final class Exceptions {
  private final Domain values;
  private final long[][] masks;

  public Exceptions(Domain values, List<Indexing> indexings) {
    this.values = values;
    masks = new long[indexings.size()][];
    Map<Indexing, long[]> shared = new HashMap<>();
    for (int i = 0; i < masks.length; i++) {
      masks[i] =
          shared.computeIfAbsent(
              indexings.get(i),
              indexing -> indexing.isWide() ? new long[0] : indexing.maskOf(values));
    }
  }

  public long word(int position, int w) {
    return masks[position][w];
  }

  /** Whether x, at this position of the scope, may still take an excepted value. */
  public boolean areOpenTo(Domains domains, int x, int position) {
    if (values.isEmpty()) {
      return false;
    }
    if (domains.isWide(x)) {
      return values.countBelow(domains.max(x) + 1) > values.countBelow(domains.min(x));
    }
    long[] mask = masks[position];
    for (int w = 0; w < mask.length; w++) {
      if ((domains.word(x, w) & mask[w]) != 0) {
        return true;
      }
    }
    return false;
  }
}
