package org.ordino.engine.propagator.regular;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;

/**
 * Arc consistency on regular (Pesant 2004) for up to 64 states and distinct narrow variables. A set
 * of states is one word, and transitions that add the same number to their state are taken in one
 * rotation: a line of a nonogram needs three per cell.
 */
public final class WordAutomaton extends Propagator {
  /** Transitions from each of the source states s to s + distance, on each of the indexes. */
  public record Move(long sources, int distance, long indexes) {}

  private final Move[][] moves;
  private final long finals;
  private final long[] reached;
  private final int work;

  /** The moves are by position; the start and the finals are sets of states. */
  public WordAutomaton(Store store, int[] scope, Move[][] moves, long start, long finals) {
    super(store, scope);
    this.moves = moves;
    this.finals = finals;
    reached = new long[scope.length + 1];
    reached[0] = start;
    int count = 0;
    for (Move[] layer : moves) {
      count += layer.length;
    }
    work = 3 * count;
  }

  @Override
  public boolean propagate() {
    meter.charge(work);
    long states = reached[0];
    for (int i = 0; i < scope.length; i++) {
      long domain = domains.bits(scope[i]);
      long next = 0;
      for (Move move : moves[i]) {
        next |= Long.rotateLeft(states & move.sources & any(domain & move.indexes), move.distance);
      }
      states = next;
      reached[i + 1] = next;
    }
    states &= finals;
    if (states == 0) {
      return false;
    }
    for (int i = scope.length - 1; i >= 0; i--) {
      long domain = domains.bits(scope[i]);
      long earlier = 0;
      long supported = 0;
      for (Move move : moves[i]) {
        long sources = Long.rotateRight(states, move.distance) & move.sources & reached[i];
        earlier |= sources & any(domain & move.indexes);
        supported |= move.indexes & any(sources);
      }
      // A path exists, so a value is left.
      domains.keepBits(scope[i], supported);
      states = earlier;
    }
    return true;
  }

  /** All ones unless the word is zero. A branch here would be mispredicted half of the time. */
  private static long any(long word) {
    return (word | -word) >> 63;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }
}
