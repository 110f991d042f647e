package org.ordino.engine.compile;

import java.util.List;
import org.ordino.engine.binary.BitMatrix;
import org.ordino.engine.propagator.table.IndexedTable;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.Tuples;

/**
 * A set of tuples of indexes, compiled once and applied to any variables with the same indexings.
 */
@FunctionalInterface
interface Relation {
  /** The most pairs that a bit matrix may have, a megabyte in each direction. */
  long MOST_MATRIX_PAIRS = 1 << 23;

  void applyTo(int[] scope, NetworkBuilder builder);

  /** Stars are for supports only. */
  static Relation of(Tuples indexes, boolean supports, List<Indexing> indexings) {
    if (indexings.size() == 2 && fitsMatrix(indexings)) {
      return of(PairMatrix.ofIndexes(indexes, supports, indexings.get(0), indexings.get(1)));
    }
    IndexedTable table = new IndexedTable(indexes, supports, indexings);
    return (scope, builder) -> builder.post(store -> table.propagator(store, scope));
  }

  static Relation of(BitMatrix matrix) {
    return (scope, builder) -> builder.relate(scope[0], scope[1], matrix);
  }

  static boolean fitsMatrix(List<Indexing> pair) {
    return (long) pair.get(0).capacity() * pair.get(1).capacity() <= MOST_MATRIX_PAIRS;
  }
}
