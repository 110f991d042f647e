package org.ordino.engine.propagator.alldifferent;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.TupleCounter;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Store;

/**
 * Arc consistency on allDifferent (Régin 1994), where all values lie within 64 of each other, so
 * that a set of values is one word. It leaves fixed variables to a {@link WordDistinctValues} on
 * the same distinct variables.
 */
public final class WordMatching extends Propagator implements TupleCounter {
  private final int[] shifts;

  /** By position: the matched value as a bit. Kept across backtracks, as a good first guess. */
  private final long[] matched;

  private final long[] values;
  private final int[] holders = new int[Long.SIZE + 1];

  /** The cell of the positions that were unfixed at the last call. */
  private final int openCell;

  // The variables still to be put in a component, packed: position, values and matched value.
  private final int[] positions;
  private final long[] packedValues;
  private final long[] packedMatches;
  private int packed;

  private long taken;
  private long visited;

  /** Each variable is indexed by offset, and its least declared value is at least {@code base}. */
  public WordMatching(Store store, int[] scope, long base) {
    super(store, scope);
    shifts = shifts(domains, scope, base);
    matched = new long[scope.length];
    values = new long[scope.length];
    openCell = cells.allocate(1, -1L >>> -scope.length);
    positions = new int[scope.length];
    packedValues = new long[scope.length];
    packedMatches = new long[scope.length];
  }

  /** How far to shift each domain so that bit 0 stands for the base. */
  static int[] shifts(Domains domains, int[] scope, long base) {
    int[] shifts = new int[scope.length];
    for (int i = 0; i < scope.length; i++) {
      shifts[i] = (int) (domains.valueAt(scope[i], 0) - base);
    }
    return shifts;
  }

  @Override
  public boolean propagate() {
    long open = readOpenDomains();
    if (open != cells.get(openCell)) {
      cells.set(openCell, open);
    }
    // Any two unfixed variables can differ, whichever value one of them takes.
    if (Long.bitCount(open) <= 2) {
      return true;
    }
    if (!matchAll(open)) {
      return false;
    }
    long left = taken;
    long free = pack(open) & ~taken;
    if (free != 0) {
      left &= ~separate(reaching(free));
    }
    while (packed > 0) {
      long component = componentOf(left & -left, left);
      if (component == taken) {
        break;
      }
      left &= ~separate(component);
    }
    return true;
  }

  private long readOpenDomains() {
    long open = 0;
    for (long left = cells.get(openCell); left != 0; left &= left - 1) {
      int i = Long.numberOfTrailingZeros(left);
      long bits = domains.bits(scope[i]);
      values[i] = bits << shifts[i];
      open |= left & -left & any(bits & (bits - 1));
    }
    return open;
  }

  private boolean matchAll(long open) {
    long unmatched = 0;
    long held = 0;
    for (long left = open; left != 0; left &= left - 1) {
      int i = Long.numberOfTrailingZeros(left);
      long value = matched[i] & values[i] & ~held;
      // With no value, this writes to the spare slot.
      holders[Long.numberOfTrailingZeros(value)] = i;
      held |= value;
      unmatched |= left & -left & ~any(value);
    }
    taken = held;
    meter.charge(3L * Long.bitCount(open) + 12L * Long.bitCount(unmatched));
    for (long left = unmatched; left != 0; left &= left - 1) {
      visited = 0;
      if (!augment(Long.numberOfTrailingZeros(left))) {
        return false;
      }
    }
    return true;
  }

  private void match(int i, long value) {
    matched[i] = value;
    holders[Long.numberOfTrailingZeros(value)] = i;
    taken |= value;
  }

  private boolean augment(int i) {
    long free = values[i] & ~taken;
    if (free != 0) {
      match(i, free & -free);
      return true;
    }
    for (long left = values[i] & ~visited; left != 0; left = values[i] & ~visited) {
      long value = left & -left;
      visited |= value;
      if (augment(holders[Long.numberOfTrailingZeros(value)])) {
        match(i, value);
        return true;
      }
    }
    return false;
  }

  /** Returns all the values of the open variables. */
  private long pack(long open) {
    long union = 0;
    int count = 0;
    for (long left = open; left != 0; left &= left - 1) {
      int i = Long.numberOfTrailingZeros(left);
      positions[count] = i;
      packedValues[count] = values[i];
      packedMatches[count++] = matched[i];
      union |= values[i];
    }
    packed = count;
    return union;
  }

  /** The given values, and the matched ones whose holders have an alternating path to them. */
  private long reaching(long targets) {
    long reached = targets;
    long before;
    do {
      before = reached;
      for (int k = 0; k < packed; k++) {
        reached |= packedMatches[k] & any(packedValues[k] & reached);
      }
      meter.charge(4L + packed);
    } while (reached != before && (taken & ~reached) != 0);
    return reached;
  }

  /**
   * The values of the strongly connected component of one. It sweeps forwards and backwards at once
   * and without branches, which on so few variables beats a depth-first search.
   */
  private long componentOf(long root, long candidates) {
    long forwards = root;
    long backwards = root;
    long grown;
    do {
      long forwardsBefore = forwards;
      long backwardsBefore = backwards;
      for (int k = 0; k < packed; k++) {
        forwards |= packedValues[k] & any(packedMatches[k] & forwards);
        backwards |= packedMatches[k] & any(packedValues[k] & backwards);
      }
      meter.charge(6 + 2L * packed);
      grown = (forwards ^ forwardsBefore) | (backwards ^ backwardsBefore);
    } while (grown != 0 && (forwards & backwards) != candidates);
    return forwards & backwards;
  }

  /**
   * The variables matched to these values keep no others, and are unpacked. That cannot empty a
   * domain. Returns the values.
   */
  private long separate(long own) {
    int count = 0;
    for (int k = 0; k < packed; k++) {
      int i = positions[k];
      long member = any(packedMatches[k] & own);
      if ((packedValues[k] & ~own & member) != 0) {
        domains.keepBits(scope[i], own >>> shifts[i]);
      }
      positions[count] = i;
      packedValues[count] = packedValues[k];
      packedMatches[count] = packedMatches[k];
      count += 1 + (int) member;
    }
    meter.charge(10 + 2L * packed);
    packed = count;
    return own;
  }

  /** All ones unless the word is zero. */
  private static long any(long word) {
    return (word | -word) >> 63;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  /** An estimate: the chance that one variable's value clashes with none of the others. */
  @Override
  public double allowedShare() {
    long open = readOpenDomains();
    double clashes = 0;
    for (long left = open; left != 0; left &= left - 1) {
      long mine = values[Long.numberOfTrailingZeros(left)];
      for (long others = left & (left - 1); others != 0; others &= others - 1) {
        long theirs = values[Long.numberOfTrailingZeros(others)];
        clashes +=
            Long.bitCount(mine & theirs) / (double) (Long.bitCount(mine) * Long.bitCount(theirs));
      }
    }
    int count = Long.bitCount(open);
    meter.charge(2L * scope.length + (long) count * count);
    return count == 0 ? 1 : 1 / (1 + 2 * clashes / count);
  }

  /** An estimate: the chance that no other variable, choosing evenly, takes the value. */
  @Override
  public void supportShares(int x, double[] shares) {
    long open = readOpenDomains();
    int position = 0;
    while (scope[position] != x) {
      position++;
    }
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      shares[a] = 1;
      for (long left = open & ~(1L << position); left != 0; left &= left - 1) {
        long theirs = values[Long.numberOfTrailingZeros(left)];
        shares[a] *= 1 - (theirs >>> (a + shifts[position]) & 1) / (double) Long.bitCount(theirs);
      }
    }
    meter.charge(2L * scope.length + 2L * domains.size(x) * Long.bitCount(open));
  }
}
