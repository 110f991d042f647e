package org.ordino.heuristic.order;

import org.ordino.heuristic.descriptor.Measures;
import org.ordino.search.Search;

/** The least domain size over summed current tightness. */
public final class DomOverTdeg extends MeasuredOrder {
  public DomOverTdeg(Search search) {
    super(search, Measures.summedTightness(search));
  }

  @Override
  public double score(int x) {
    return domains.size(x) / super.score(x);
  }

  @Override
  public boolean prefersLeast() {
    return true;
  }
}
