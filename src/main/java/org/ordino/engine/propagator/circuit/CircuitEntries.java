package org.ordino.engine.propagator.circuit;

import java.util.Arrays;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;

/**
 * Every node is some node's successor, so one with a single way in is entered by it. Two ways in
 * are watched for each node; they need no restoring, as backtracking only brings ways back.
 */
public final class CircuitEntries extends Propagator {
  private final long firstNode;

  /** The ways into node i are watched at 2i and 2i + 1. */
  private final int[] watched;

  public CircuitEntries(Store store, int[] successors, long firstNode) {
    super(store, successors);
    this.firstNode = firstNode;
    watched = new int[2 * successors.length];
    Arrays.setAll(watched, watch -> watch & 1);
  }

  @Override
  public boolean propagate() {
    meter.charge(12L * scope.length);
    for (int node = 0; node < scope.length; node++) {
      int first = 2 * node;
      int second = first + 1;
      long value = firstNode + node;
      if (isTaken(first, value) || isTaken(second, value)) {
        continue;
      }
      boolean hasFirst = renew(first, value);
      boolean hasSecond = renew(second, value);
      if (!(hasFirst && hasSecond)
          && !domains.assign(scope[watched[hasFirst ? first : second]], value)) {
        return false;
      }
    }
    return true;
  }

  private boolean isTaken(int watch, long value) {
    int x = scope[watched[watch]];
    return domains.isFixed(x) && domains.min(x) == value;
  }

  /** Moves the watch on to a way in that its partner does not have. False if there is none. */
  private boolean renew(int watch, long value) {
    int source = watched[watch];
    for (int tried = 0; tried < scope.length; tried++) {
      if (source != watched[watch ^ 1] && domains.contains(scope[source], value)) {
        watched[watch] = source;
        return true;
      }
      meter.charge(6);
      source = source + 1 == scope.length ? 0 : source + 1;
    }
    return false;
  }

  @Override
  public boolean isRedundant() {
    return true;
  }
}
