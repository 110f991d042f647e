package org.ordino.heuristic.order;

import org.ordino.heuristic.ScoringOrder;
import org.ordino.search.Search;

/** The first unfixed variable in declared order. */
public final class LexOrder extends ScoringOrder {
  public LexOrder(Search search) {
    super(search);
  }

  @Override
  public double score(int x) {
    return x + 1;
  }

  @Override
  public boolean prefersLeast() {
    return true;
  }

  @Override
  public int select() {
    return focus.next(0);
  }
}
