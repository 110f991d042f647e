package org.ordino.engine.propagator.table;

import java.util.List;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Store;
import org.ordino.problem.Tuples;

/** Distinct tuples of indexes, compiled once for all the tables that share them. */
public final class IndexedTable {
  /** Past this many words, the bit sets of Compact-Table are not built. */
  private static final long MOST_WORDS = 1 << 24;

  final Tuples tuples;
  final boolean supports;
  final int words;

  /** By position, then index times words plus word: the tuples that admit that index there. */
  final long[][] admitting;

  /** One for each position of a small ternary table; otherwise empty. */
  private final Planes[] planes;

  private final boolean narrow;

  /** Stars are for supports only. */
  public IndexedTable(Tuples tuples, boolean supports, List<Indexing> indexings) {
    this.tuples = tuples;
    this.supports = supports;
    words = (tuples.count() + Long.SIZE - 1) / Long.SIZE;
    long indexes = 0;
    double space = 1;
    boolean allNarrow = true;
    for (Indexing indexing : indexings) {
      indexes += indexing.capacity();
      space *= indexing.capacity();
      allNarrow &= indexing.isNarrow();
    }
    narrow = allNarrow;
    boolean sparse = supports && space > (double) Long.SIZE * tuples.count();
    planes = new Planes[fitsPlanes(indexings) && !tuples.hasStars() && !sparse ? 3 : 0];
    for (int i = 0; i < planes.length; i++) {
      planes[i] = new Planes(tuples, supports, indexings, i);
    }
    admitting =
        new long[planes.length == 0 && indexes * words <= MOST_WORDS ? tuples.arity() : 0][];
    for (int i = 0; i < admitting.length; i++) {
      admitting[i] = admittingAt(tuples, i, indexings.get(i).capacity(), words);
    }
  }

  /** Whether a table on these domains is ternary and small, so that conflicts cost no more. */
  public static boolean fitsPlanes(List<Indexing> indexings) {
    boolean fits = indexings.size() == 3;
    for (Indexing indexing : indexings) {
      fits &= indexing.capacity() <= Planes.MOST_INDEXES;
    }
    return fits;
  }

  private static long[] admittingAt(Tuples tuples, int position, int capacity, int words) {
    long[] sets = new long[capacity * words];
    long[] starred = new long[words];
    for (int t = 0; t < tuples.count(); t++) {
      int index = tuples.get(t, position);
      if (index == Tuples.STAR) {
        starred[t >> 6] |= 1L << t;
      } else {
        sets[index * words + (t >> 6)] |= 1L << t;
      }
    }
    for (int cell = 0; tuples.hasStars() && cell < sets.length; cell++) {
      sets[cell] |= starred[cell % words];
    }
    return sets;
  }

  public Propagator propagator(Store store, int[] scope) {
    if (planes.length > 0 && !store.countsChecks()) {
      return new TernaryTable(store, scope, planes);
    }
    if (store.countsChecks() || admitting.length == 0) {
      return new TableScan(store, scope, this);
    }
    if (supports && narrow && words == 1) {
      return new WordTable(store, scope, this);
    }
    return supports ? new CompactTable(store, scope, this) : new ConflictTable(store, scope, this);
  }
}
