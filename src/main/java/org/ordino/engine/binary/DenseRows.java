package org.ordino.engine.binary;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.store.Layout;

/**
 * A whole small binary network as one table: for each value of each variable, a row with one word
 * per other variable, holding the values that go with it.
 */
public final class DenseRows {
  final int variableCount;
  final long[][] rows;

  /** Of variable y: at 2y among the first 64 variables, and at 2y + 1 among the others. */
  final long[] neighbours;

  /** By source times variable count plus target. */
  final int[] constraints;

  private DenseRows(Layout layout, Arcs arcs) {
    int count = layout.variableCount();
    variableCount = count;
    rows = new long[count][];
    neighbours = new long[2 * count];
    constraints = new int[count * count];
    for (int y = 0; y < count; y++) {
      int capacity = layout.indexing(y).capacity();
      rows[y] = new long[capacity * count];
      Arrays.fill(rows[y], -1L);
      for (int arc = arcs.start(y); arc < arcs.start(y + 1); arc++) {
        int x = arcs.target(arc);
        neighbours[2 * y + (x >> 6)] |= 1L << x;
        constraints[y * count + x] = arcs.constraint(arc);
        for (int b = 0; b < capacity; b++) {
          rows[y][b * count + x] = arcs.matrix(arc).row(b, 0);
        }
      }
    }
  }

  /**
   * Null unless there are at most 128 variables, all narrow, and at most one arc from one to
   * another.
   */
  public static @Nullable DenseRows of(Layout layout, Arcs arcs) {
    if (layout.variableCount() > 2 * Long.SIZE) {
      return null;
    }
    for (int y = 0; y < layout.variableCount(); y++) {
      BitSet targets = new BitSet();
      for (int arc = arcs.start(y); arc < arcs.start(y + 1); arc++) {
        targets.set(arcs.target(arc));
      }
      if (!layout.indexing(y).isNarrow()
          || targets.cardinality() < arcs.start(y + 1) - arcs.start(y)) {
        return null;
      }
    }
    return layout.variableCount() == 0 ? null : new DenseRows(layout, arcs);
  }
}
