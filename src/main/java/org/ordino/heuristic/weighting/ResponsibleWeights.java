package org.ordino.heuristic.weighting;

import java.util.Arrays;
import org.ordino.engine.ConstraintGraph;
import org.ordino.engine.store.Cells;
import org.ordino.heuristic.statistic.WeightedDegrees;
import org.ordino.search.Search;

/**
 * A wipe-out weighs on every constraint that deleted one of the variable's values on the current
 * branch (Balafoutis 2011, section 3.4.4).
 */
public final class ResponsibleWeights {
  /** What each such constraint gains. */
  public enum Gain {
    /** H1. */
    ONE,
    /** H2: how many values it deleted. */
    DELETIONS,
    /** H3: the same, over the size of the initial domain. */
    SHARE
  }

  private final Search search;
  private final ConstraintGraph graph;
  private final Gain gain;
  private final WeightedDegrees degrees;
  private final int[] initialSizes;
  private final Cells cells;

  /** Where each variable's counts of deletions start, one beside each of its constraints. */
  private final int[] firstCells;

  private ResponsibleWeights(Search search, Gain gain) {
    this.search = search;
    this.gain = gain;
    graph = search.graph();
    degrees = new WeightedDegrees(search, 1);
    cells = search.engine().store().cells();
    initialSizes = new int[graph.variableCount()];
    firstCells = new int[graph.variableCount()];
    for (int x = 0; x < firstCells.length; x++) {
      initialSizes[x] = search.domains().size(x);
      firstCells[x] = cells.allocate(graph.constraintsOf(x).length, 0);
      search.meter().charge(10L + graph.constraintsOf(x).length);
    }
  }

  public static DomOverWeights order(Search search, Gain gain) {
    ResponsibleWeights weights = new ResponsibleWeights(search, gain);
    search.events().onPruning((c, trigger, x, removed) -> weights.pruned(c, x, removed));
    search.events().onFailure(weights::failed);
    return new DomOverWeights(search, weights.degrees);
  }

  private void pruned(int c, int x, int removed) {
    int position = x < firstCells.length ? Arrays.binarySearch(graph.constraintsOf(x), c) : -1;
    if (position >= 0) {
      int cell = firstCells[x] + position;
      cells.set(cell, cells.get(cell) + removed);
    }
    search.meter().charge(30);
  }

  private void failed(int culprit, int variable) {
    int x = WipeOuts.victim(search, culprit, variable);
    if (x < 0) {
      return;
    }
    int[] constraints = graph.constraintsOf(x);
    for (int i = 0; i < constraints.length; i++) {
      long deleted =
          cells.get(firstCells[x] + i) + (constraints[i] == culprit ? search.domains().size(x) : 0);
      if (deleted > 0) {
        degrees.add(constraints[i], amount(x, deleted));
      }
    }
    search.meter().charge(20 + 3L * constraints.length);
  }

  private double amount(int x, long deleted) {
    return switch (gain) {
      case ONE -> 1;
      case DELETIONS -> (double) Math.min(deleted, WipeOuts.MOST_DELETIONS);
      case SHARE -> Math.min(1, (double) deleted / initialSizes[x]);
    };
  }
}
