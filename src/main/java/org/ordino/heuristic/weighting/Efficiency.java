package org.ordino.heuristic.weighting;

import org.ordino.engine.Network;
import org.ordino.heuristic.structure.Capacities;
import org.ordino.heuristic.structure.Slopes;
import org.ordino.search.Search;

/** The greatest gain in the objective for each share of capacity taken (Dantzig 1957). */
public final class Efficiency extends VariableWeightOrder {
  public Efficiency(Search search) {
    super(search, 0, false, true);
    Network network = search.engine().network();
    Slopes slopes = Slopes.of(network);
    Capacities capacities = Capacities.of(network);
    for (int x = 0; x < weights.length; x++) {
      weights[x] =
          slopes.of(x) < 0 && capacities.limits(x) ? -slopes.of(x) / capacities.share(x) : 0;
    }
    meter.charge(2L * weights.length);
  }
}
