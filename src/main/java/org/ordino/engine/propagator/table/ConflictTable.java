package org.ordino.engine.propagator.table;

import org.ordino.engine.store.Store;

/** Arc consistency on a table of conflicts: a value goes when all of its tuples are listed. */
final class ConflictTable extends TablePropagator {
  private final ValidTuples valid;

  ConflictTable(Store store, int[] scope, IndexedTable table) {
    super(store, scope, table);
    valid = new ValidTuples(store, scope, table);
  }

  @Override
  public boolean propagate() {
    valid.update();
    long conflicts = valid.count();
    for (int i = 0; i < scope.length && conflicts > 0; i++) {
      double space = spaceWithout(i);
      if (space > conflicts) {
        continue;
      }
      int x = scope[i];
      for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
        if (valid.count(i, a) == space && !domains.removeIndex(x, a)) {
          return false;
        }
      }
      valid.update();
      conflicts = valid.count();
    }
    return true;
  }

  /** A value without an allowed tuple supported no other, so one pass is enough. */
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
