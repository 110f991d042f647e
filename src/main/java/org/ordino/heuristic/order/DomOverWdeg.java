package org.ordino.heuristic.order;

import org.ordino.heuristic.statistic.FailureWeights;
import org.ordino.heuristic.weighting.DomOverWeights;
import org.ordino.search.Search;

/** The least domain size over weighted degree (Boussemart et al. 2004). */
public final class DomOverWdeg extends DomOverWeights {
  public DomOverWdeg(Search search) {
    super(search, FailureWeights.of(search));
  }
}
