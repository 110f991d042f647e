package org.ordino.engine.propagator;

/** For each variable, the propagators to wake when it changes. */
public final class Watchers {
  private static final int KINDS = Wake.values().length;

  // The watchers of x lie together, by rank, so each kind of change wakes a prefix.
  private final int[] starts;
  private final int[] propagators;
  private final int[] positions;

  public Watchers(int variableCount, Propagator[] all) {
    this(variableCount, all, new boolean[all.length]);
  }

  public Watchers(int variableCount, Propagator[] all, boolean[] leftOut) {
    starts = new int[variableCount * KINDS + 1];
    for (int p = 0; p < all.length; p++) {
      if (!leftOut[p]) {
        for (int x : all[p].scope()) {
          starts[x * KINDS + rank(all[p]) + 1]++;
        }
      }
    }
    for (int slot = 1; slot < starts.length; slot++) {
      starts[slot] += starts[slot - 1];
    }
    propagators = new int[starts[starts.length - 1]];
    positions = new int[propagators.length];
    int[] free = starts.clone();
    for (int p = 0; p < all.length; p++) {
      if (!leftOut[p]) {
        int[] scope = all[p].scope();
        for (int i = 0; i < scope.length; i++) {
          int slot = free[scope[i] * KINDS + rank(all[p])]++;
          propagators[slot] = p;
          positions[slot] = i;
        }
      }
    }
  }

  private static int rank(Propagator propagator) {
    return switch (propagator.wakesOn()) {
      case ANY_CHANGE -> 0;
      case BOUND_MOVED -> 1;
      case FIXED -> 2;
    };
  }

  public int start(int x) {
    return starts[x * KINDS];
  }

  public int end(int x, int size, boolean movedBound) {
    return starts[x * KINDS + (size == 1 ? 3 : movedBound ? 2 : 1)];
  }

  public int propagator(int slot) {
    return propagators[slot];
  }

  /** Where the variable stands in the scope of that slot's propagator. */
  public int position(int slot) {
    return positions[slot];
  }
}
