package org.ordino.heuristic.order;

import org.ordino.heuristic.statistic.DynamicDegrees;
import org.ordino.heuristic.weighting.DomOverWeights;
import org.ordino.search.Search;

/** The least domain size over dynamic degree. */
public final class DomOverDdeg extends DomOverWeights {
  public DomOverDdeg(Search search) {
    super(search, DynamicDegrees.of(search), false);
  }
}
