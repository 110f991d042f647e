package org.ordino.engine.propagator.table;

import java.util.Arrays;
import org.ordino.engine.store.Store;
import org.ordino.problem.Tuples;

/**
 * Arc consistency on a table by reading every tuple, each read one check. It is the plain twin of
 * the bit-set propagators, and their stand-in where the bit sets would be too large.
 */
final class TableScan extends TablePropagator {
  private final boolean countsChecks;
  private final int[][] counts;
  private final boolean[] starred;
  private final double[] spaces;

  TableScan(Store store, int[] scope, IndexedTable table) {
    super(store, scope, table);
    countsChecks = store.countsChecks();
    counts = new int[scope.length][];
    starred = new boolean[scope.length];
    spaces = new double[scope.length];
    for (int i = 0; i < scope.length; i++) {
      counts[i] = new int[domains.indexing(scope[i]).capacity()];
    }
  }

  @Override
  public boolean propagate() {
    if (countsChecks) {
      meter.countChecks(table.tuples.count());
    }
    countValid();
    for (int i = 0; i < scope.length; i++) {
      spaces[i] = spaceWithout(i);
    }
    for (int i = 0; i < scope.length; i++) {
      int x = scope[i];
      for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
        boolean supported =
            table.supports ? starred[i] || counts[i][a] > 0 : counts[i][a] < spaces[i];
        if (!supported && !domains.removeIndex(x, a)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  long countValid() {
    Tuples tuples = table.tuples;
    for (int i = 0; i < scope.length; i++) {
      Arrays.fill(counts[i], 0);
      starred[i] = false;
    }
    long total = 0;
    for (int t = 0; t < tuples.count(); t++) {
      if (isValid(t)) {
        total++;
        for (int i = 0; i < scope.length; i++) {
          if (tuples.get(t, i) == Tuples.STAR) {
            starred[i] = true;
          } else {
            counts[i][tuples.get(t, i)]++;
          }
        }
      }
    }
    meter.charge(4L * tuples.count() + 2 * total * scope.length);
    return total;
  }

  private boolean isValid(int tuple) {
    for (int i = 0; i < scope.length; i++) {
      int index = table.tuples.get(tuple, i);
      if (index != Tuples.STAR && !domains.hasIndex(scope[i], index)) {
        return false;
      }
    }
    return true;
  }

  @Override
  long countValid(int position, int index) {
    return counts[position][index];
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }

  @Override
  public boolean countsItsChecks() {
    return true;
  }
}
