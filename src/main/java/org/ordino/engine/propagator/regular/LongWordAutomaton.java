package org.ordino.engine.propagator.regular;

import org.ordino.engine.propagator.IncrementalPropagator;
import org.ordino.engine.propagator.regular.WordAutomaton.Move;
import org.ordino.engine.store.Store;

/**
 * {@link WordAutomaton} for a long word. It keeps the live states between the letters, and follows
 * a change outwards only as far as states are lost.
 */
public final class LongWordAutomaton extends IncrementalPropagator {
  private final Move[][] moves;

  /** Cells: the states before each position, and after the last. */
  private final int states;

  public LongWordAutomaton(Store store, int[] scope, Move[][] moves, long start, long finals) {
    super(store, scope);
    this.moves = moves;
    states = cells.allocate(scope.length + 1, -1L);
    cells.set(states, start);
    cells.set(states + scope.length, finals);
  }

  @Override
  protected boolean update() {
    for (int i = nextChange(); i != NONE; i = nextChange()) {
      long domain = domains.bits(scope[i]);
      long before = 0;
      long after = 0;
      long supported = 0;
      for (Move move : moves[i]) {
        long sources =
            cells.get(states + i)
                & move.sources()
                & Long.rotateRight(cells.get(states + i + 1), move.distance());
        if (sources != 0 && (domain & move.indexes()) != 0) {
          before |= sources;
          after |= Long.rotateLeft(sources, move.distance());
          supported |= move.indexes();
        }
      }
      meter.charge(15 + 4L * moves[i].length);
      if (!domains.keepBits(scope[i], supported)) {
        return false;
      }
      keepStates(i, before, i - 1);
      keepStates(i + 1, after, i + 1);
    }
    return true;
  }

  private void keepStates(int level, long live, int neighbour) {
    if (live != cells.get(states + level)) {
      cells.set(states + level, live);
      if (neighbour >= 0 && neighbour < scope.length) {
        noteChange(neighbour);
      }
    }
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }
}
