package org.ordino.heuristic.order;

import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.statistic.NeighbourSums;
import org.ordino.heuristic.statistic.UnfixedNeighbours;
import org.ordino.search.Search;

/**
 * A property of the variable, combined with that of each unfixed neighbour and summed, over the
 * squared number of these (Bessière, Chmeiss and Saïs 2001; Balafoutis 2011, equation 3.1).
 */
public final class NeighbourOrder extends ScoringOrder {
  private final UnfixedNeighbours neighbours;
  private final NeighbourSums properties;
  private final int variableCount;
  private final boolean overDegree;
  private final boolean multiplies;

  /**
   * One of the four variants.
   *
   * @param overDegree whether the property is domain size over degree, or domain size alone
   * @param multiplies whether two properties combine by product, or by sum
   */
  public NeighbourOrder(Search search, boolean overDegree, boolean multiplies) {
    super(search);
    this.overDegree = overDegree;
    this.multiplies = multiplies;
    neighbours = UnfixedNeighbours.of(search);
    properties = new NeighbourSums(search);
    variableCount = search.graph().variableCount();
  }

  @Override
  public void prepare() {
    neighbours.refresh();
    for (int x = 0; x < variableCount; x++) {
      double divisor = overDegree ? Math.max(1, neighbours.count(x)) : 1;
      properties.set(x, domains.isFixed(x) ? 0 : domains.size(x) / divisor);
    }
    meter.charge(5L * variableCount);
  }

  @Override
  public double score(int x) {
    double degree = neighbours.count(x);
    if (degree == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double own = properties.value(x);
    double others = properties.around(x);
    return (multiplies ? own * others : degree * own + others) / (degree * degree);
  }

  @Override
  public boolean prefersLeast() {
    return true;
  }
}
