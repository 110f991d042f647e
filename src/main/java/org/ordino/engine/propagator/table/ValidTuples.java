package org.ordino.engine.propagator.table;

import java.util.Arrays;
import org.ordino.engine.store.Bits;
import org.ordino.engine.store.Cells;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.Store;

/** The tuples of a table that lie within the current domains, as a reversible sparse bit set. */
final class ValidTuples {
  static final int NONE_CHANGED = -1;
  static final int SEVERAL_CHANGED = -2;

  private final IndexedTable table;
  private final int[] scope;
  private final Domains domains;
  private final Cells cells;
  private final Meter meter;
  private final int firstWord;
  private final int firstSeen;
  private final int liveCount;

  /** The numbers of the words that are not zero come first. */
  private final int[] live;

  private final long[] mask;

  ValidTuples(Store store, int[] scope, IndexedTable table) {
    this.table = table;
    this.scope = scope;
    domains = store.domains();
    cells = store.cells();
    meter = store.meter();
    firstWord = cells.allocate(table.words, 0);
    firstSeen = cells.allocate(scope.length, 0);
    liveCount = cells.allocate(1, table.words);
    live = new int[table.words];
    mask = new long[table.words];
    for (int w = 0; w < live.length; w++) {
      live[w] = w;
      cells.set(firstWord + w, Bits.range(w, 0, table.tuples.count() - 1));
    }
  }

  /** Drops the tuples that lost a value. Returns the one position that changed, if there is one. */
  int update() {
    int changed = NONE_CHANGED;
    for (int i = 0; i < scope.length; i++) {
      long seen = cells.get(firstSeen + i);
      if (seen != fingerprint(scope[i])) {
        changed = changed == NONE_CHANGED && seen != 0 ? i : SEVERAL_CHANGED;
        restrict(i, seen);
        markSeen(i);
      }
    }
    return changed;
  }

  /** Accepts the position's current domain as one that no valid tuple falls outside. */
  void markSeen(int position) {
    cells.set(firstSeen + position, fingerprint(scope[position]));
  }

  private long fingerprint(int x) {
    return domains.isNarrow(x) ? domains.bits(x) : domains.size(x);
  }

  private void restrict(int position, long seen) {
    int x = scope[position];
    long[] admitting = table.admitting[position];
    int count = cells.getInt(liveCount);
    Arrays.fill(mask, 0, count, 0);
    long gone = domains.isNarrow(x) && !table.tuples.hasStars() ? seen & ~domains.bits(x) : 0;
    boolean byRemoval = gone != 0 && Long.bitCount(gone) < domains.size(x);
    if (byRemoval) {
      for (long left = gone; left != 0; left &= left - 1) {
        addToMask(admitting, Long.numberOfTrailingZeros(left), count);
      }
    } else {
      for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
        addToMask(admitting, a, count);
      }
    }
    meter.charge(10 + (3L + count) * (2 + (byRemoval ? Long.bitCount(gone) : domains.size(x))));
    keepMask(byRemoval ? -1L : 0, count);
  }

  private void addToMask(long[] admitting, int index, int count) {
    int start = index * table.words;
    for (int k = 0; k < count; k++) {
      mask[k] |= admitting[start + live[k]];
    }
  }

  private void keepMask(long flip, int countBefore) {
    int count = countBefore;
    for (int k = count - 1; k >= 0; k--) {
      int w = live[k];
      long before = cells.get(firstWord + w);
      long after = before & (mask[k] ^ flip);
      if (after != before) {
        cells.set(firstWord + w, after);
        if (after == 0) {
          live[k] = live[--count];
          live[count] = w;
        }
      }
    }
    if (count != countBefore) {
      cells.set(liveCount, count);
    }
  }

  boolean isEmpty() {
    return cells.get(liveCount) == 0;
  }

  boolean admitsInWord(int position, int index, int w) {
    return (cells.get(firstWord + w) & table.admitting[position][index * table.words + w]) != 0;
  }

  /** A word with a valid tuple that admits the index at the position, or -1. */
  int findWord(int position, int index) {
    int count = cells.getInt(liveCount);
    meter.charge(4 + count);
    for (int k = 0; k < count; k++) {
      if (admitsInWord(position, index, live[k])) {
        return live[k];
      }
    }
    return -1;
  }

  long count() {
    long total = 0;
    for (int k = cells.getInt(liveCount) - 1; k >= 0; k--) {
      total += Long.bitCount(cells.get(firstWord + live[k]));
    }
    meter.charge(8 + cells.get(liveCount));
    return total;
  }

  long count(int position, int index) {
    long[] admitting = table.admitting[position];
    long total = 0;
    for (int k = cells.getInt(liveCount) - 1; k >= 0; k--) {
      total +=
          Long.bitCount(cells.get(firstWord + live[k]) & admitting[index * table.words + live[k]]);
    }
    meter.charge(4 + cells.get(liveCount));
    return total;
  }
}
