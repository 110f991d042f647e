package org.ordino.heuristic.order;

import org.ordino.heuristic.descriptor.Descriptor;
import org.ordino.search.Search;

/** The most constraints with other unfixed variables (Ortiz-Bayliss et al.). */
public final class MaxDensity extends MeasuredOrder {
  public MaxDensity(Search search) {
    super(search, Descriptor.DENSITY.measure(search));
  }
}
