package org.ordino.heuristic.order;

import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.statistic.UnfixedNeighbours;
import org.ordino.search.Search;

/**
 * The most unfixed neighbours (Balafoutis 2011, section 3.2). {@link MaxDensity} counts constraints
 * instead, which differs wherever one has more than two variables.
 */
public final class Ddeg extends ScoringOrder {
  private final UnfixedNeighbours neighbours;

  public Ddeg(Search search) {
    super(search);
    neighbours = UnfixedNeighbours.of(search);
  }

  @Override
  public void prepare() {
    neighbours.refresh();
  }

  @Override
  public double score(int x) {
    return neighbours.count(x);
  }

  @Override
  public boolean prefersLeast() {
    return false;
  }
}
