package org.ordino.engine.propagator.counting;

import java.util.stream.IntStream;
import org.ordino.engine.store.Cells;

/** The positions that a propagator has yet to count, as a sparse set that backtracking restores. */
final class OpenPositions {
  private final Cells cells;
  private final int[] open;
  private final int[] places;
  private final int countCell;

  OpenPositions(Cells cells, int length) {
    this.cells = cells;
    open = IntStream.range(0, length).toArray();
    places = open.clone();
    countCell = cells.allocate(1, length);
  }

  int count() {
    return cells.getInt(countCell);
  }

  int get(int place) {
    return open[place];
  }

  boolean contains(int position) {
    return position < places.length && places[position] < count();
  }

  /** The last open position takes its place. */
  void close(int position) {
    int last = count() - 1;
    cells.set(countCell, last);
    open[places[position]] = open[last];
    places[open[last]] = places[position];
    open[last] = position;
    places[position] = last;
  }
}
