package org.ordino.heuristic.order;

import org.ordino.heuristic.descriptor.PaperMeasures;
import org.ordino.search.Search;

/**
 * The greatest constrainedness (Ortiz-Bayliss et al., equation 1), without the descriptor's cap.
 */
public final class MaxKappa extends MeasuredOrder {
  public MaxKappa(Search search) {
    super(search, PaperMeasures.kappa(search));
  }
}
