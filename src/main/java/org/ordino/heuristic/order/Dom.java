package org.ordino.heuristic.order;

import org.ordino.heuristic.ScoringOrder;
import org.ordino.search.Search;

/** The smallest domain (Haralick and Elliott 1980). */
public final class Dom extends ScoringOrder {
  public Dom(Search search) {
    super(search);
  }

  @Override
  public double score(int x) {
    return domains.size(x);
  }

  @Override
  public boolean prefersLeast() {
    return true;
  }
}
