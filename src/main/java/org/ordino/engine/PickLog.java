package org.ordino.engine;

import java.util.Arrays;

/**
 * The variables taken from the queue since the node began, and which of those picks pruned. A
 * propagator that runs later prunes for every pick that woke it.
 */
public final class PickLog {
  /** A longer propagation tells no more of its cause. */
  private static final int MOST_KEPT = 1 << 16;

  private static final int NONE = -1;

  private int[] variables = new int[64];
  private boolean[] pruned = new boolean[64];
  private int count;

  // The wakings of each waiting propagator form a linked list.
  private final int[] lastWakings;
  private int[] wakingPicks = new int[64];
  private int[] earlierWakings = new int[64];
  private int wakingCount;
  private boolean inUse;

  PickLog(int propagatorCount) {
    lastWakings = new int[propagatorCount];
    Arrays.fill(lastWakings, NONE);
  }

  /** False where the propagation has no queue of variables beside one of propagators. */
  public boolean isInUse() {
    return inUse;
  }

  /** Only when nothing is waiting to be propagated. */
  void clear() {
    count = 0;
    wakingCount = 0;
  }

  public int count() {
    return count;
  }

  /** The variable of a pick if it pruned, or else -1. */
  public int fruitful(int pick) {
    return pruned[pick] ? variables[pick] : NONE;
  }

  void pick(int x) {
    inUse = true;
    count = Math.min(count, MOST_KEPT - 1);
    if (count == variables.length) {
      variables = Arrays.copyOf(variables, 2 * count);
      pruned = Arrays.copyOf(pruned, 2 * count);
    }
    variables[count] = x;
    pruned[count++] = false;
  }

  void latestPickPruned() {
    pruned[count - 1] = true;
  }

  /** By the latest pick. It is the first if the propagator was not waiting yet. */
  void woke(int propagator, boolean first) {
    if (first) {
      lastWakings[propagator] = NONE;
    }
    if (wakingCount == MOST_KEPT) {
      return;
    }
    if (wakingCount == wakingPicks.length) {
      wakingPicks = Arrays.copyOf(wakingPicks, 2 * wakingCount);
      earlierWakings = Arrays.copyOf(earlierWakings, 2 * wakingCount);
    }
    wakingPicks[wakingCount] = count - 1;
    earlierWakings[wakingCount] = lastWakings[propagator];
    lastWakings[propagator] = wakingCount++;
  }

  void propagatorPruned(int propagator) {
    for (int waking = lastWakings[propagator]; waking != NONE; waking = earlierWakings[waking]) {
      pruned[wakingPicks[waking]] = true;
    }
  }
}
