package org.ordino.engine.store;

import java.util.Arrays;

/**
 * The values that wide variables have lost between their bounds. Each variable has a short list,
 * the newest first, whose head is a cell.
 */
final class Holes {
  /** Every test of a value walks the list, so further holes are not kept. */
  static final int MOST_PER_VARIABLE = 32;

  private static final int NONE = 0;

  private final Cells cells;
  private final int topCell;
  private long[] values = new long[8];
  private int[] next = new int[8];

  Holes(Cells cells, int topCell) {
    this.cells = cells;
    this.topCell = topCell;
  }

  boolean contains(int headCell, long value) {
    return countWithin(headCell, value, value) > 0;
  }

  int countWithin(int headCell, long min, long max) {
    int count = 0;
    for (int hole = cells.getInt(headCell); hole != NONE; hole = next[hole]) {
      count += min <= values[hole] && values[hole] <= max ? 1 : 0;
    }
    return count;
  }

  /** For a value that is no hole yet. False if the list is full. */
  boolean add(int headCell, long value) {
    if (countWithin(headCell, Long.MIN_VALUE, Long.MAX_VALUE) == MOST_PER_VARIABLE) {
      return false;
    }
    int hole = cells.getInt(topCell) + 1;
    if (hole == values.length) {
      values = Arrays.copyOf(values, 2 * hole);
      next = Arrays.copyOf(next, 2 * hole);
    }
    values[hole] = value;
    next[hole] = cells.getInt(headCell);
    cells.set(headCell, hole);
    cells.set(topCell, hole);
    return true;
  }
}
