package org.ordino.engine.propagator.circuit;

import java.util.Arrays;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;

/**
 * A circuit lies within one strongly connected component (found as by Tarjan), so the nodes outside
 * that of a sure member loop. The successors are distinct variables, none wide, and their values
 * are nodes.
 */
public final class CircuitReach extends Propagator {
  private static final int MOST_ARCS_PER_NODE = 32;
  private static final int UNSEEN = 0;
  private static final int CUT_OFF = Integer.MAX_VALUE;

  private final long firstNode;
  private final int[] ranks;
  private final int[] lowLinks;
  private final int[] parents;
  private final int[] cursors;
  private final int[] stack;
  private int stackSize;
  private int seen;

  public CircuitReach(Store store, int[] successors, long firstNode) {
    super(store, successors);
    this.firstNode = firstNode;
    int count = successors.length;
    ranks = new int[count];
    lowLinks = new int[count];
    parents = new int[count];
    cursors = new int[count];
    stack = new int[count];
  }

  @Override
  public boolean propagate() {
    int root = 0;
    while (root < scope.length && domains.contains(scope[root], firstNode + root)) {
      root++;
    }
    if (root == scope.length || isDense()) {
      return true;
    }
    explore(root);
    for (int node = 0; node < scope.length; node++) {
      boolean outside = ranks[node] == UNSEEN || ranks[node] == CUT_OFF;
      if (outside && !domains.assign(scope[node], firstNode + node)) {
        return false;
      }
    }
    return true;
  }

  /** A walk over a large, dense graph costs much and seldom prunes. */
  private boolean isDense() {
    long arcs = 0;
    for (int x : scope) {
      arcs += domains.size(x);
    }
    return arcs > (long) MOST_ARCS_PER_NODE * scope.length;
  }

  private void explore(int root) {
    Arrays.fill(ranks, UNSEEN);
    stackSize = 0;
    seen = 0;
    int node = enter(root, -1);
    while (node != root || cursors[root] >= 0) {
      int index = cursors[node];
      if (index < 0) {
        node = finish(node);
        continue;
      }
      cursors[node] = domains.nextIndex(scope[node], index);
      int target = (int) (domains.valueAt(scope[node], index) - firstNode);
      if (ranks[target] == UNSEEN) {
        node = enter(target, node);
      } else {
        lowLinks[node] = Math.min(lowLinks[node], ranks[target]);
      }
    }
  }

  private int enter(int node, int parent) {
    meter.charge(15 + 5L * domains.size(scope[node]));
    ranks[node] = ++seen;
    lowLinks[node] = seen;
    parents[node] = parent;
    cursors[node] = domains.firstIndex(scope[node]);
    stack[stackSize++] = node;
    return node;
  }

  /** Returns the parent. A component that closes below the root has no way back to it. */
  private int finish(int node) {
    int parent = parents[node];
    if (lowLinks[node] == ranks[node]) {
      while (ranks[node] != CUT_OFF) {
        ranks[stack[--stackSize]] = CUT_OFF;
      }
    } else {
      lowLinks[parent] = Math.min(lowLinks[parent], lowLinks[node]);
    }
    return parent;
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  @Override
  public boolean isRedundant() {
    return true;
  }
}
