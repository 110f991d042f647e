package org.ordino.heuristic.order;

import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.statistic.UnfixedNeighbours;
import org.ordino.search.Search;

/** The smallest domain, and among those the most unfixed neighbours (Brélaz 1979). */
public final class Brelaz extends ScoringOrder {
  private final UnfixedNeighbours neighbours;
  private final int variableCount;

  public Brelaz(Search search) {
    super(search);
    neighbours = UnfixedNeighbours.of(search);
    variableCount = search.graph().variableCount();
  }

  @Override
  public void prepare() {
    neighbours.refresh();
  }

  /** The neighbours are worth less than one value. */
  @Override
  public double score(int x) {
    return domains.size(x) - neighbours.count(x) / variableCount;
  }

  @Override
  public boolean prefersLeast() {
    return true;
  }
}
