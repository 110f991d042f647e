package org.ordino.engine.propagator.counting;

import java.util.Arrays;
import org.ordino.engine.propagator.Projection;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Store;

/**
 * Régin's (1996) flow for cardinality, on values that fit a word. Each variable is matched to a
 * value so that every count is within the bounds of its total; a value that no such matching gives
 * to a variable is removed. The values that are not counted share one node, which has no bounds.
 */
public final class OccurrenceFlow extends Propagator {
  /** One bit of the word is for the values that are not counted, and one for the sink. */
  public static final int MOST_VALUES = Long.SIZE - 2;

  private final Indexing values;
  private final int[] totals;
  private final long counted;
  private final int others;
  private final int sink;
  private final int length;
  private final long[] word = new long[1];

  /** By position, the nodes that its domain has. */
  private final long[] options;

  /** By position, its node, or -1. It outlives backtracking, as a start for the next repair. */
  private final int[] matched;

  private final int[] loads;
  private final int[] lows;
  private final int[] highs;

  /** By node, where its variables could go instead. */
  private final long[] moves;

  private final int[] parents;
  private final long[] components;

  /** Takes what {@link Occurrences} does. No counted variable is wide. */
  public OccurrenceFlow(Store store, int[] scope, int length, Indexing values, int[] totals) {
    super(store, scope);
    this.values = values;
    this.totals = totals;
    this.length = length;
    counted = values.maskOf(values.domain())[0];
    others = totals.length;
    sink = others + 1;
    options = new long[length];
    matched = new int[length];
    Arrays.fill(matched, -1);
    loads = new int[sink];
    lows = new int[sink];
    highs = new int[sink];
    highs[others] = length;
    moves = new long[sink + 1];
    parents = new int[sink];
    components = new long[sink + 1];
  }

  @Override
  public boolean propagate() {
    readDomains();
    if (!repair()) {
      return false;
    }
    findComponents();
    for (int i = 0; i < length; i++) {
      long barred = options[i] & ~components[matched[i]];
      if (barred != 0 && !remove(scope[i], barred)) {
        return false;
      }
    }
    return true;
  }

  private void readDomains() {
    for (int v = 0; v < others; v++) {
      if (totals[v] >= 0) {
        lows[v] = (int) domains.min(totals[v]);
        highs[v] = (int) domains.max(totals[v]);
      }
    }
    for (int i = 0; i < length; i++) {
      Projection.read(domains, scope[i], values, word, meter);
      long own = word[0] & counted;
      options[i] = Long.bitCount(own) < domains.size(scope[i]) ? own | 1L << others : own;
      int v = matched[i];
      if (v >= 0 && ((options[i] >>> v & 1) == 0 || loads[v] > highs[v])) {
        loads[v]--;
        matched[i] = -1;
      }
    }
  }

  /** Matches every variable within the upper bounds, then meets the lower ones. */
  private boolean repair() {
    for (int i = 0; i < length; i++) {
      if (matched[i] < 0) {
        int first = shift(options[i], below(highs));
        if (first < 0) {
          return false;
        }
        matched[i] = first;
        loads[first]++;
      }
    }
    for (long lacking = below(lows); lacking != 0; lacking = below(lows)) {
      long spare = 0;
      for (int v = 0; v < sink; v++) {
        spare |= loads[v] > lows[v] ? 1L << v : 0;
      }
      if (shift(spare, lacking) < 0) {
        return false;
      }
    }
    return true;
  }

  private long below(int[] limits) {
    meter.charge(sink);
    long nodes = 0;
    for (int v = 0; v < sink; v++) {
      nodes |= loads[v] < limits[v] ? 1L << v : 0;
    }
    return nodes;
  }

  /**
   * Moves a variable along each arc of a shortest path between two sets of nodes. Returns the node
   * at which the path starts, or -1 if there is no path.
   */
  private int shift(long sources, long goals) {
    if ((sources & goals) != 0) {
      return Long.numberOfTrailingZeros(sources & goals);
    }
    findMoves();
    long reached = sources;
    for (long layer = sources; (reached & goals) == 0; ) {
      long before = reached;
      for (; layer != 0; layer &= layer - 1) {
        int v = Long.numberOfTrailingZeros(layer);
        for (long next = moves[v] & ~reached; next != 0; next &= next - 1) {
          parents[Long.numberOfTrailingZeros(next)] = v;
        }
        reached |= moves[v];
      }
      layer = reached & ~before;
      if (layer == 0) {
        return -1;
      }
    }
    int v = Long.numberOfTrailingZeros(reached & goals);
    for (; (sources >>> v & 1) == 0; v = parents[v]) {
      moveOne(parents[v], v);
    }
    return v;
  }

  private void moveOne(int from, int to) {
    int i = 0;
    while (matched[i] != from || (options[i] >>> to & 1) == 0) {
      i++;
    }
    meter.charge(i);
    matched[i] = to;
    loads[from]--;
    loads[to]++;
  }

  private void findMoves() {
    meter.charge(2L * length + 4L * sink);
    Arrays.fill(moves, 0);
    for (int i = 0; i < length; i++) {
      if (matched[i] >= 0) {
        moves[matched[i]] |= options[i];
      }
    }
  }

  /** The strongly connected components of the residual graph. */
  private void findComponents() {
    findMoves();
    for (int v = 0; v < sink; v++) {
      moves[v] |= loads[v] < highs[v] ? 1L << sink : 0;
      moves[sink] |= loads[v] > lows[v] ? 1L << v : 0;
    }
    for (long left = -1L >>> (63 - sink); left != 0; ) {
      long component = componentOf(Long.lowestOneBit(left), left);
      left &= ~component;
      for (long nodes = component; nodes != 0; nodes &= nodes - 1) {
        components[Long.numberOfTrailingZeros(nodes)] = component;
      }
    }
  }

  private long componentOf(long root, long among) {
    long forward = root;
    for (long pending = root; pending != 0; ) {
      long next = moves[Long.numberOfTrailingZeros(pending)] & among & ~forward;
      forward |= next;
      pending = (pending & (pending - 1)) | next;
    }
    long component = root;
    for (long before = 0; before != component; ) {
      before = component;
      meter.charge(4L * Long.bitCount(forward));
      for (long nodes = forward & ~component; nodes != 0; nodes &= nodes - 1) {
        if ((moves[Long.numberOfTrailingZeros(nodes)] & component) != 0) {
          component |= Long.lowestOneBit(nodes);
        }
      }
    }
    return component;
  }

  private boolean remove(int x, long barred) {
    if ((barred >>> others & 1) != 0) {
      word[0] = counted & ~barred;
      return Projection.keep(domains, x, values, word, meter);
    }
    for (long nodes = barred; nodes != 0; nodes &= nodes - 1) {
      if (!domains.remove(x, values.value(Long.numberOfTrailingZeros(nodes)))) {
        return false;
      }
    }
    return true;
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
