package org.ordino.engine.clique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ordino.engine.binary.Arcs;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Layout;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.Store;

/**
 * Covers the graph of differences greedily with cliques, and keeps those on which matching is
 * likely to repay its cost. It gives up after a number of steps proportional to the graph's size.
 */
public final class Cliques {
  private static final int STEPS_PER_ARC = 40;
  private static final int SPARE_STEPS = 200_000;

  /** In a triangle, matching finds little that one decision would not. */
  private static final int SMALLEST = 4;

  /** Hall sets are rare with more than one spare value to this many variables. */
  private static final int VARIABLES_PER_SPARE_VALUE = 8;

  private final Differences graph;

  /** By variable: the values it may take; none if it can be in no clique worth keeping. */
  private final long[][] values;

  /** Beside the neighbours: whether the edge is in a clique that has been tried. */
  private final boolean[][] covered;

  private final boolean[] inClique;
  private final List<int[]> kept = new ArrayList<>();
  private long stepsLeft;
  private boolean refuted;

  private Cliques(Differences graph, Layout layout) {
    this.graph = graph;
    values = new long[graph.variableCount()][];
    covered = new boolean[values.length][];
    inClique = new boolean[values.length];
    stepsLeft = SPARE_STEPS + STEPS_PER_ARC * graph.arcCount();
    Domains root = new Store(layout, Meter.stoppingWhen(() -> false), false).domains();
    for (int x = 0; x < values.length; x++) {
      values[x] = openValues(x, root);
      covered[x] = new boolean[graph.neighbours(x).length];
    }
  }

  /**
   * Each is ascending, and among the first so many variables.
   *
   * @param dense whether any clique would cost a network of up to 64 variables its dense path,
   *     which is worth it only for a refutation or where the cliques are most of the network
   */
  public static List<int[]> find(int variableCount, Layout layout, Arcs arcs, boolean dense) {
    Differences graph = new Differences(variableCount, layout, arcs);
    if (graph.arcCount() == 0) {
      return List.of();
    }
    Cliques cliques = new Cliques(graph, layout);
    cliques.cover();
    long arcsWithin = 0;
    for (int[] clique : cliques.kept) {
      arcsWithin += (long) clique.length * (clique.length - 1);
    }
    return !dense || cliques.refuted || 4 * arcsWithin >= 3L * arcs.count()
        ? cliques.kept
        : List.of();
  }

  /** The domain less the values of fixed neighbours, such as the clues of a Latin square. */
  private long[] openValues(int x, Domains root) {
    int[] neighbours = graph.neighbours(x);
    if (neighbours.length < 2
        || root.isFixed(x)
        || root.size(x) > mostValues(neighbours.length + 1)) {
      return new long[0];
    }
    for (int y : neighbours) {
      if (root.isFixed(y)) {
        root.remove(x, root.min(y));
      }
    }
    long[] open = new long[root.size(x)];
    for (int i = 0, a = root.firstIndex(x); a >= 0; a = root.nextIndex(x, a)) {
      open[i++] = root.valueAt(x, a);
    }
    return open;
  }

  private static int mostValues(int variables) {
    return variables + variables / VARIABLES_PER_SPARE_VALUE;
  }

  private void cover() {
    for (int x = 0; x < values.length; x++) {
      int[] neighbours = graph.neighbours(x);
      for (int slot = 0; slot < neighbours.length && stepsLeft > 0 && !refuted; slot++) {
        int y = neighbours[slot];
        if (x < y && !covered[x][slot] && values[x].length > 0 && values[y].length > 0) {
          consider(grow(x, y));
        }
      }
    }
  }

  /** A maximal clique around an edge, taking variables of high degree first. */
  private int[] grow(int x, int y) {
    int[] candidates = graph.neighbours(x).clone();
    int[] members = new int[candidates.length + 1];
    int size = 0;
    members[size++] = x;
    int count = candidates.length;
    for (int next = y; next >= 0; next = busiest(candidates, count)) {
      members[size++] = next;
      count = keepNeighbours(next, candidates, count);
    }
    return Arrays.copyOf(members, size);
  }

  private int keepNeighbours(int x, int[] candidates, int count) {
    int[] neighbours = graph.neighbours(x);
    stepsLeft -= count + neighbours.length;
    int left = 0;
    for (int i = 0, slot = 0; i < count && slot < neighbours.length; ) {
      if (neighbours[slot] < candidates[i]) {
        slot++;
      } else {
        int candidate = candidates[i++];
        if (candidate == neighbours[slot] && values[candidate].length > 0) {
          candidates[left++] = candidate;
        }
      }
    }
    return left;
  }

  private int busiest(int[] candidates, int count) {
    int best = -1;
    for (int i = 0; i < count; i++) {
      if (best < 0 || graph.neighbours(candidates[i]).length > graph.neighbours(best).length) {
        best = candidates[i];
      }
    }
    return best;
  }

  /**
   * Keeps a clique with too few values. One with just enough must be mostly new, and mostly of
   * plain differences: where relations forbid much more, as between queens, arcs find the failures
   * first.
   */
  private void consider(int[] clique) {
    long fresh = 0;
    long stricter = 0;
    for (int x : clique) {
      inClique[x] = true;
    }
    for (int x : clique) {
      int[] neighbours = graph.neighbours(x);
      for (int slot = 0; slot < neighbours.length; slot++) {
        if (inClique[neighbours[slot]]) {
          fresh += covered[x][slot] ? 0 : 1;
          stricter += graph.isStricter(x, slot) ? 1 : 0;
          covered[x][slot] = true;
        }
      }
      stepsLeft -= neighbours.length;
    }
    for (int x : clique) {
      inClique[x] = false;
    }
    long arcs = (long) clique.length * (clique.length - 1);
    keepTightPart(clique, 2 * fresh >= arcs && 2 * stricter <= arcs);
  }

  /** Tries the variables with the smallest domains, since a roomy one may hide a tight clique. */
  private void keepTightPart(int[] clique, boolean promising) {
    long[] bySize = new long[clique.length];
    for (int i = 0; i < clique.length; i++) {
      bySize[i] = (long) values[clique[i]].length << 32 | clique[i];
    }
    Arrays.sort(bySize);
    Set<Long> union = new HashSet<>();
    int tight = 0;
    for (int size = 1; size <= clique.length; size++) {
      long[] more = values[(int) bySize[size - 1]];
      if (more.length > mostValues(clique.length)) {
        break;
      }
      for (long value : more) {
        union.add(value);
      }
      stepsLeft -= more.length;
      if (size > 2 && union.size() < size) {
        // There is no solution, and this clique alone shows it.
        tight = size;
        refuted = true;
        break;
      }
      tight = promising && size >= SMALLEST && union.size() <= mostValues(size) ? size : tight;
    }
    if (tight > 0) {
      int[] scope = new int[tight];
      for (int i = 0; i < tight; i++) {
        scope[i] = (int) bySize[i];
      }
      Arrays.sort(scope);
      kept.add(scope);
    }
  }
}
