package org.ordino.heuristic.value;

import java.util.Arrays;
import org.ordino.engine.ConstraintGraph;
import org.ordino.engine.Tightness;
import org.ordino.heuristic.ScoringValues;
import org.ordino.heuristic.statistic.LiveTightness;
import org.ordino.heuristic.statistic.Promise;
import org.ordino.search.Search;

/**
 * The value in conflict with the fewest current values of the neighbours (Minton et al. 1992). A
 * wider constraint counts as one neighbour, by the share of its tuples that the value loses.
 */
public final class MinConflicts extends ScoringValues {
  private final ConstraintGraph graph;
  private final Tightness tightness;
  private final double[] shares;

  public MinConflicts(Search search) {
    super(search);
    graph = search.graph();
    tightness = LiveTightness.tightnessOf(search);
    shares = Promise.perValue(search);
  }

  @Override
  public void score(int x, double[] byIndex) {
    Arrays.fill(byIndex, 0, domains.lastIndex(x) + 1, 0);
    int[] constraints = graph.constraintsOf(x);
    int[] partners = graph.partnersOf(x);
    for (int i = 0; i < constraints.length; i++) {
      int partnerSize = partners[i] < 0 ? 0 : domains.size(partners[i]);
      if (partnerSize != 1 && tightness.supportShares(constraints[i], x, shares)) {
        for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
          byIndex[a] -= partners[i] < 0 ? 1 - shares[a] : Math.rint((1 - shares[a]) * partnerSize);
        }
      }
    }
  }
}
