package org.ordino.engine.propagator.circuit;

import java.util.Arrays;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;

/**
 * Keeps a chain of fixed successors from closing too early, and ties the circuit's size to the
 * nodes that must and may be in it. Every successor's values are nodes, and the size is at least 2.
 */
public final class CircuitChains extends Propagator {
  private static final int NONE = -1;

  private final int[] successors;
  private final long firstNode;
  private final int size;

  /** The fixed successor of each node, unless that is itself. A walk clears what it passes. */
  private final int[] next;

  private final boolean[] entered;

  public CircuitChains(Store store, int[] scope, int[] successors, long firstNode, int size) {
    super(store, scope);
    this.successors = successors;
    this.firstNode = firstNode;
    this.size = size;
    next = new int[successors.length];
    entered = new boolean[successors.length];
  }

  @Override
  public boolean propagate() {
    meter.charge(10L * next.length);
    return readArcs() && boundSize() && keepChainsOpen() && measureCycles();
  }

  private boolean readArcs() {
    Arrays.fill(entered, false);
    for (int i = 0; i < next.length; i++) {
      next[i] = NONE;
      if (domains.isFixed(successors[i])) {
        int target = (int) (domains.min(successors[i]) - firstNode);
        if (entered[target]) {
          return false;
        }
        entered[target] = true;
        next[i] = target == i ? NONE : target;
      }
    }
    return true;
  }

  private boolean boundSize() {
    int inside = 0;
    int undecided = 0;
    for (int i = 0; i < next.length; i++) {
      if (!domains.contains(successors[i], firstNode + i)) {
        inside++;
      } else if (!domains.isFixed(successors[i])) {
        undecided++;
      }
    }
    if (!domains.narrowTo(size, inside, (long) inside + undecided)) {
      return false;
    }
    boolean full = domains.max(size) == inside;
    if (undecided > 0 && (full || domains.min(size) == inside + undecided)) {
      for (int i = 0; i < next.length; i++) {
        int x = successors[i];
        if (!domains.isFixed(x)
            && domains.contains(x, firstNode + i)
            && !(full ? domains.assign(x, firstNode + i) : domains.remove(x, firstNode + i))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean keepChainsOpen() {
    for (int start = 0; start < next.length; start++) {
      if (next[start] != NONE && !entered[start]) {
        int length = 1;
        int end = start;
        for (; next[end] != NONE; end = leave(end)) {
          length++;
        }
        if (!domains.contains(size, length)
            && !domains.remove(successors[end], firstNode + start)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The arcs that no chain has passed lie on cycles. */
  private boolean measureCycles() {
    for (int start = 0; start < next.length; start++) {
      int length = 0;
      for (int node = start; next[node] != NONE; node = leave(node)) {
        length++;
      }
      if (length > 0 && !domains.assign(size, length)) {
        return false;
      }
    }
    return true;
  }

  private int leave(int node) {
    int target = next[node];
    next[node] = NONE;
    return target;
  }
}
