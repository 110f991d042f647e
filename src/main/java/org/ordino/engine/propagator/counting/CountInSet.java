package org.ordino.engine.propagator.counting;

import java.util.Arrays;
import org.ordino.engine.propagator.IncrementalPropagator;
import org.ordino.engine.store.Store;

/** Arc consistency on: the last variable is the number of the others whose value is in a set. */
public final class CountInSet extends IncrementalPropagator {
  private final ValueSet[] inside;
  private final ValueSet[] outside;
  private final int total;
  private final boolean idempotent;

  /** Positions that may yet fall on either side come first. */
  private final int[] open;

  private final int[] places;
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
    places = open.clone();
    openCount = cells.allocate(1, open.length);
    insideCount = cells.allocate(1, 0);
    // Narrowing the total must not change what was counted, and a wide bound may land on a hole.
    boolean settles = true;
    for (int i = 0; i < open.length; i++) {
      settles &= scope[i] != total && !domains.isWide(scope[i]);
    }
    idempotent = settles;
  }

  @Override
  protected boolean update() {
    for (int i = nextChange(); i != NONE; i = nextChange()) {
      if (i < open.length && places[i] < cells.getInt(openCount)) {
        classify(i);
      }
    }
    int undecided = cells.getInt(openCount);
    int sure = cells.getInt(insideCount);
    if (!domains.narrowTo(total, sure, (long) sure + undecided)) {
      return false;
    }
    if (domains.max(total) == sure) {
      return confineOpen(outside, undecided);
    }
    return domains.min(total) < (long) sure + undecided || confineOpen(inside, undecided);
  }

  /** Closes an open position if its variable lies on one side. */
  private void classify(int i) {
    if (inside[i].meets(domains, scope[i])) {
      if (outside[i].meets(domains, scope[i])) {
        return;
      }
      cells.set(insideCount, cells.get(insideCount) + 1);
    }
    int last = cells.getInt(openCount) - 1;
    cells.set(openCount, last);
    open[places[i]] = open[last];
    places[open[last]] = places[i];
    open[last] = i;
    places[i] = last;
  }

  private boolean confineOpen(ValueSet[] sets, int undecided) {
    meter.charge(12L * undecided);
    for (int k = undecided - 1; k >= 0; k--) {
      int i = open[k];
      if (!sets[i].confine(domains, scope[i])) {
        return false;
      }
      classify(i);
    }
    return true;
  }

  @Override
  public boolean isIdempotent() {
    return idempotent;
  }
}
