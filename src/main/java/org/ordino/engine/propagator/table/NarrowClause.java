package org.ordino.engine.propagator.table;

import org.ordino.engine.propagator.Revision;
import org.ordino.engine.store.Store;

/** Unit propagation, with two watched literals, on a forbidden tuple of narrow variables. */
public final class NarrowClause extends ForbiddenTuple {
  private record FromLiteral(NarrowClause clause, long harmlessIndexes) implements Revision {
    @Override
    public boolean revise() {
      return clause.propagate();
    }
  }

  /** By position, the indexes that make its literal true. */
  private final long[] wanted;

  // Two positions whose literals were not false when last seen. Backtracking keeps that so.
  private int first = 0;
  private int second = 1;

  NarrowClause(Store store, int[] scope, long[] values) {
    super(store, scope, values);
    wanted = new long[scope.length];
    for (int i = 0; i < scope.length; i++) {
      int index = domains.indexing(scope[i]).index(values[i]);
      wanted[i] = index < 0 ? -1L : ~(1L << index);
    }
  }

  @Override
  public boolean propagate() {
    meter.charge(8);
    if (isTrue(first) || isTrue(second)) {
      return true;
    }
    first = replacement(first, second);
    second = replacement(second, first);
    if (isFalse(first)) {
      return domains.keepBits(scope[second], wanted[second]);
    }
    return !isFalse(second) || domains.keepBits(scope[first], wanted[first]);
  }

  private int replacement(int watched, int other) {
    if (isFalse(watched)) {
      // Going on from the watch, and round, does not read the same false literals each time.
      for (int step = 1; step < scope.length; step++) {
        int i = watched + step - (watched + step < scope.length ? 0 : scope.length);
        if (i != other && !isFalse(i)) {
          meter.charge(2L * step);
          return i;
        }
      }
      meter.charge(2L * scope.length);
    }
    return watched;
  }

  private boolean isTrue(int i) {
    return (domains.bits(scope[i]) & ~wanted[i]) == 0;
  }

  private boolean isFalse(int i) {
    return (domains.bits(scope[i]) & wanted[i]) == 0;
  }

  @Override
  public Revision revisionFrom(int position) {
    return new FromLiteral(this, wanted[position]);
  }
}
