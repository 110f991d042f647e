package org.ordino.engine.propagator.alldifferent;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;

/**
 * {@link DistinctValues} for up to 64 variables whose values lie within 64 of each other. The
 * values of all newly fixed variables leave a domain in one step.
 */
public final class WordDistinctValues extends Propagator {
  private final int[] shifts;

  /** The cell of the positions whose values have not yet left the other domains. */
  private final int openCell;

  /** Each variable is indexed by offset, and its least declared value is at least {@code base}. */
  public WordDistinctValues(Store store, int[] scope, long base) {
    super(store, scope);
    shifts = WordMatching.shifts(domains, scope, base);
    openCell = cells.allocate(1, -1L >>> -scope.length);
  }

  @Override
  public boolean propagate() {
    long open = cells.get(openCell);
    long fixed = 0;
    for (long left = open; left != 0; left &= left - 1) {
      long bits = domains.bits(scope[Long.numberOfTrailingZeros(left)]);
      fixed |= (bits & (bits - 1)) == 0 ? left & -left : 0;
    }
    while (fixed != 0) {
      long used = 0;
      for (long left = fixed; left != 0; left &= left - 1) {
        int i = Long.numberOfTrailingZeros(left);
        long value = domains.bits(scope[i]) << shifts[i];
        if ((used & value) != 0) {
          return domains.keepBits(scope[i], 0);
        }
        used |= value;
      }
      open &= ~fixed;
      fixed = 0;
      meter.charge(10 + 3L * Long.bitCount(open));
      for (long left = open; left != 0; left &= left - 1) {
        int i = Long.numberOfTrailingZeros(left);
        long bits = domains.bits(scope[i]);
        long kept = bits & ~(used >>> shifts[i]);
        if (kept != bits) {
          if (!domains.keepBits(scope[i], kept)) {
            return false;
          }
          fixed |= (kept & (kept - 1)) == 0 ? left & -left : 0;
        }
      }
      cells.set(openCell, open);
    }
    return true;
  }

  @Override
  public Wake wakesOn() {
    return Wake.FIXED;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }
}
