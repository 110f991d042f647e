package org.ordino.engine.propagator.counting;

import org.ordino.engine.propagator.IncrementalPropagator;
import org.ordino.engine.store.Store;

/** Arc consistency on: the last variable is the number of the others whose value is in a set. */
public final class CountInSet extends IncrementalPropagator {
  private final ValueSet[] inside;
  private final ValueSet[] outside;
  private final int total;
  private final boolean idempotent;

  private final OpenPositions open;

  private final int insideCount;

  /** Takes the set and its complement as prepared for each counted variable. */
  public CountInSet(Store store, int[] scope, ValueSet[] inside, ValueSet[] outside) {
    super(store, scope);
    this.inside = inside;
    this.outside = outside;
    total = scope[inside.length];
    open = new OpenPositions(cells, inside.length);
    insideCount = cells.allocate(1, 0);
    // Narrowing the total must not change what was counted, and a wide bound may land on a hole.
    boolean settles = true;
    for (int i = 0; i < inside.length; i++) {
      settles &= scope[i] != total && !domains.isWide(scope[i]);
    }
    idempotent = settles;
  }

  @Override
  protected boolean update() {
    for (int i = nextChange(); i != NONE; i = nextChange()) {
      if (open.contains(i)) {
        classify(i);
      }
    }
    int undecided = open.count();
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
    open.close(i);
  }

  private boolean confineOpen(ValueSet[] sets, int undecided) {
    meter.charge(12L * undecided);
    for (int k = undecided - 1; k >= 0; k--) {
      int i = open.get(k);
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
