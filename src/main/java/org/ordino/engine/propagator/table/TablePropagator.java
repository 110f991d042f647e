package org.ordino.engine.propagator.table;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.TupleCounter;
import org.ordino.engine.store.Store;

/** What the table propagators share: turning counts of valid tuples into shares of the space. */
abstract class TablePropagator extends Propagator implements TupleCounter {
  final IndexedTable table;

  TablePropagator(Store store, int[] scope, IndexedTable table) {
    super(store, scope);
    this.table = table;
  }

  /** Brings the counts up to date, and returns how many tuples lie within the current domains. */
  abstract long countValid();

  /** Of those, how many have the index at the position. */
  abstract long countValid(int position, int index);

  /** The product of the domain sizes at all other positions. */
  final double spaceWithout(int position) {
    double space = 1;
    for (int i = 0; i < scope.length; i++) {
      space *= i == position ? 1 : domains.size(scope[i]);
    }
    return space;
  }

  /** Starred tuples overlap, so their count says little. */
  @Override
  public final boolean canCount() {
    return !table.tuples.hasStars();
  }

  @Override
  public final double allowedShare() {
    return allowed(countValid(), spaceWithout(-1));
  }

  @Override
  public final void supportShares(int x, double[] shares) {
    int position = 0;
    while (scope[position] != x) {
      position++;
    }
    countValid();
    double space = spaceWithout(position);
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      shares[a] = allowed(countValid(position, a), space);
    }
  }

  /** One rounding, so that every way to hold a table gives the same bits, and the same ties. */
  private double allowed(long listed, double space) {
    return (table.supports ? listed : space - listed) / space;
  }
}
