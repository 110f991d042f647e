package org.ordino.heuristic.order;

import java.util.Arrays;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.statistic.Neighbours;
import org.ordino.search.Search;

/** The most neighbours at the start (Dechter and Meiri 1989). */
public final class Deg extends ScoringOrder {
  private final int[] degrees;

  public Deg(Search search) {
    super(search);
    degrees = new int[search.graph().variableCount()];
    Arrays.setAll(degrees, new Neighbours(search)::find);
  }

  @Override
  public double score(int x) {
    return degrees[x];
  }

  @Override
  public boolean prefersLeast() {
    return false;
  }
}
