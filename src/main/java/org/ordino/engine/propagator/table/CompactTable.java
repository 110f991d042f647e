package org.ordino.engine.propagator.table;

import org.ordino.engine.store.Store;

/** Arc consistency on a table of supports: Compact-Table (Demeulenaere et al. 2016). */
final class CompactTable extends TablePropagator {
  private final ValidTuples valid;
  private final int[][] residues;

  CompactTable(Store store, int[] scope, IndexedTable table) {
    super(store, scope, table);
    valid = new ValidTuples(store, scope, table);
    residues = new int[scope.length][];
    for (int i = 0; i < scope.length; i++) {
      residues[i] = new int[domains.indexing(scope[i]).capacity()];
    }
  }

  @Override
  public boolean propagate() {
    int onlyChanged = valid.update();
    if (valid.isEmpty()) {
      return false;
    }
    for (int i = 0; i < scope.length && onlyChanged != ValidTuples.NONE_CHANGED; i++) {
      if (i != onlyChanged && !domains.isFixed(scope[i])) {
        filter(i);
      }
    }
    return true;
  }

  /** Cannot empty the domain, since some tuple is valid. */
  private void filter(int position) {
    int x = scope[position];
    int sizeBefore = domains.size(x);
    long gone = 0;
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      if (isSupported(position, a)) {
        continue;
      }
      if (domains.isNarrow(x)) {
        gone |= 1L << a;
      } else {
        domains.removeIndex(x, a);
      }
    }
    if (gone != 0) {
      domains.keepBits(x, ~gone);
    }
    if (domains.size(x) != sizeBefore) {
      valid.markSeen(position);
    }
    meter.charge(10 + 6L * sizeBefore);
  }

  private boolean isSupported(int position, int index) {
    if (valid.admitsInWord(position, index, residues[position][index])) {
      return true;
    }
    int word = valid.findWord(position, index);
    residues[position][index] = Math.max(word, 0);
    return word >= 0;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }

  @Override
  long countValid() {
    return valid.count();
  }

  @Override
  long countValid(int position, int index) {
    return valid.count(position, index);
  }
}
