package org.ordino.engine.propagator.counting;

import java.util.Arrays;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;

/** Arc consistency on: the last variable is the number of the others whose value is in a set. */
public final class CountInSet extends Propagator {
  private final ValueSet[] inside;
  private final ValueSet[] outside;
  private final int total;
  private final boolean idempotent;

  /** Positions that may yet fall on either side come first. */
  private final int[] open;

  private final int openCount;
  private final int insideCount;

  /** Takes the set and its complement as prepared for each counted variable. */
  public CountInSet(Store store, int[] scope, ValueSet[] inside, ValueSet[] outside) {
    super(store, scope);
    this.inside = inside;
    this.outside = outside;
    total = scope[inside.length];
    open = new int[inside.length];
    Arrays.setAll(open, i -> i);
    openCount = cells.allocate(1, open.length);
    insideCount = cells.allocate(1, 0);
    // Narrowing the total must not change what was counted.
    boolean countsItself = false;
    for (int i = 0; i < open.length; i++) {
      countsItself |= scope[i] == total;
    }
    idempotent = !countsItself;
  }

  @Override
  public boolean propagate() {
    int undecided = cells.getInt(openCount);
    int sure = cells.getInt(insideCount);
    for (int k = undecided - 1; k >= 0; k--) {
      int i = open[k];
      if (inside[i].meets(domains, scope[i])) {
        if (outside[i].meets(domains, scope[i])) {
          continue;
        }
        sure++;
      }
      open[k] = open[--undecided];
      open[undecided] = i;
    }
    cells.set(openCount, undecided);
    cells.set(insideCount, sure);
    if (!domains.narrowTo(total, sure, (long) sure + undecided)) {
      return false;
    }
    if (domains.max(total) == sure) {
      return confineOpen(outside, undecided);
    }
    return domains.min(total) < (long) sure + undecided || confineOpen(inside, undecided);
  }

  private boolean confineOpen(ValueSet[] sets, int undecided) {
    for (int k = 0; k < undecided; k++) {
      if (!sets[open[k]].confine(domains, scope[open[k]])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean isIdempotent() {
    return idempotent;
  }
}
