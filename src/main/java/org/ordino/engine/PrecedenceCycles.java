package org.ordino.engine;

import java.util.Arrays;
import org.ordino.engine.propagator.PrecedenceListener;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Meter;

/**
 * Looks for a cycle of precedences that no values can meet. Bounds alone would creep round such a
 * cycle until they crossed, which takes as long as the domains are wide.
 */
final class PrecedenceCycles implements PrecedenceListener {
  private static final int MOST_ROUNDS = 16;
  private static final int NONE = -1;

  private final Domains domains;
  private final Meter meter;
  private final long[] mins;
  private final int[] causes;
  private final int[] walks;
  private int[] ends = new int[32];
  private long[] gaps = new long[16];
  private int count;

  PrecedenceCycles(Domains domains, Meter meter) {
    this.domains = domains;
    this.meter = meter;
    mins = new long[domains.variableCount()];
    causes = new int[mins.length];
    walks = new int[mins.length];
  }

  @Override
  public void precedes(int earlier, long gap, int later) {
    if (count == gaps.length) {
      gaps = Arrays.copyOf(gaps, 2 * count);
      ends = Arrays.copyOf(ends, 4 * count);
    }
    ends[2 * count] = earlier;
    ends[2 * count + 1] = later;
    gaps[count++] = gap;
  }

  /** Raises lower bounds as Bellman and Ford would, until one is found to have raised itself. */
  boolean refute(Propagator[] propagators) {
    count = 0;
    for (Propagator propagator : propagators) {
      propagator.listPrecedences(this);
    }
    meter.charge(10L * propagators.length + 5L * mins.length);
    Arrays.setAll(mins, domains::min);
    Arrays.fill(causes, NONE);
    boolean raised = true;
    for (int round = 0; round < MOST_ROUNDS && raised; round++) {
      meter.charge(4L * count + 3L * mins.length);
      raised = false;
      for (int k = 0; k < count; k++) {
        // Both ways in turn, so that a chain is followed whichever way it was stated.
        int lag = round % 2 == 0 ? k : count - 1 - k;
        int later = ends[2 * lag + 1];
        long reached = mins[ends[2 * lag]] + gaps[lag];
        if (reached > domains.max(later)) {
          return true;
        }
        if (reached > mins[later]) {
          mins[later] = reached;
          causes[later] = ends[2 * lag];
          raised = true;
        }
      }
      if (causesFormCycle()) {
        return true;
      }
    }
    return false;
  }

  private boolean causesFormCycle() {
    Arrays.fill(walks, NONE);
    for (int start = 0; start < walks.length; start++) {
      int x = start;
      for (; x != NONE && walks[x] == NONE; x = causes[x]) {
        walks[x] = start;
      }
      if (x != NONE && walks[x] == start) {
        return true;
      }
    }
    return false;
  }
}
