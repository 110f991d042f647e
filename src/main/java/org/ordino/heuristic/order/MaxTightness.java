package org.ordino.heuristic.order;

import org.ordino.heuristic.descriptor.PaperMeasures;
import org.ordino.search.Search;

/** The greatest mean current tightness (Ortiz-Bayliss et al.). */
public final class MaxTightness extends MeasuredOrder {
  public MaxTightness(Search search) {
    super(search, PaperMeasures.tightness(search));
  }
}
