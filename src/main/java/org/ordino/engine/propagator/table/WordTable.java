package org.ordino.engine.propagator.table;

import org.jspecify.annotations.Nullable;
import org.ordino.engine.propagator.Revision;
import org.ordino.engine.store.Store;

/**
 * Arc consistency on at most 64 supports over narrow domains. The valid tuples are one word, which
 * is cheaper to work out again than to trail.
 */
public final class WordTable extends TablePropagator implements Revision {
  /** With more variables, several change at a time, and one queued call serves them all. */
  private static final int MOST_REVISED_AT_ONCE = 4;

  private final long[][] admitting;
  private long counted;

  WordTable(Store store, int[] scope, IndexedTable table) {
    super(store, scope, table);
    admitting = table.admitting;
  }

  @Override
  public boolean propagate() {
    long valid = validTuples();
    if (valid == 0) {
      return false;
    }
    for (int i = 0; i < scope.length; i++) {
      long[] tuples = admitting[i];
      long gone = 0;
      for (long left = domains.bits(scope[i]); left != 0; left &= left - 1) {
        gone |= (tuples[Long.numberOfTrailingZeros(left)] & valid) == 0 ? left & -left : 0;
      }
      domains.keepBits(scope[i], ~gone);
    }
    return true;
  }

  private long validTuples() {
    long valid = -1L;
    int steps = 0;
    for (int i = 0; i < scope.length; i++) {
      long[] tuples = admitting[i];
      long admitted = 0;
      for (long left = domains.bits(scope[i]); left != 0; left &= left - 1) {
        admitted |= tuples[Long.numberOfTrailingZeros(left)];
        steps++;
      }
      valid &= admitted;
    }
    meter.charge(4L * scope.length + 2L * steps);
    return valid;
  }

  @Override
  public @Nullable Revision revisionFrom(int position) {
    return scope.length <= MOST_REVISED_AT_ONCE ? this : null;
  }

  @Override
  public boolean revise() {
    return propagate();
  }

  @Override
  public long harmlessIndexes() {
    return 0;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }

  @Override
  long countValid() {
    counted = validTuples();
    return Long.bitCount(counted);
  }

  @Override
  long countValid(int position, int index) {
    return Long.bitCount(counted & admitting[position][index]);
  }
}
