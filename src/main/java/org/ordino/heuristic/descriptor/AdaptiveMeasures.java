package org.ordino.heuristic.descriptor;

import org.ordino.engine.store.Domains;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.propagation.ActivityOrder;
import org.ordino.heuristic.propagation.ActivityProbing;
import org.ordino.heuristic.propagation.CorrelationSum;
import org.ordino.heuristic.statistic.Logarithm;
import org.ordino.heuristic.weighting.ConflictHistory;
import org.ordino.heuristic.weighting.FailureRate;
import org.ordino.heuristic.weighting.PickOverDom;
import org.ordino.heuristic.weighting.StepSize;
import org.ordino.search.Search;

/**
 * What the adaptive orders have learned, under their papers' constants. Each order's score is a
 * weight over the domain size, and its measure is that weight.
 */
final class AdaptiveMeasures {
  private static final int MOST_PAIRS = 1 << 20;

  private AdaptiveMeasures() {}

  static Measure conflictHistory(Search search) {
    StepSize alpha = new StepSize(0.4, 0.06, 1e-6);
    return weightOf(
        new ConflictHistory(search, new ConflictHistory.Settings(alpha, 1e-4, 0.995, true)),
        search,
        0);
  }

  /** No start-up probes: a descriptor looks at the search and takes no step of its own. */
  static Measure activity(Search search) {
    return weightOf(
        new ActivityOrder(search, 0.999, new ActivityProbing.Settings(0, 0, 0, 0)), search, 1);
  }

  static Measure failureRate(Search search) {
    return weightOf(new FailureRate(search, 0.5), search, 0);
  }

  static Measure picks(Search search) {
    return weightOf(new PickOverDom(search, 1, false, 0), search, 0);
  }

  static Measure correlation(Search search) {
    Measure weight = weightOf(new CorrelationSum(search, 0.1, MOST_PAIRS), search, 0);
    return (unfixed, values) -> {
      weight.compute(unfixed, values);
      for (int k = 0; k < unfixed.count(); k++) {
        double sum = values[unfixed.get(k)];
        values[unfixed.get(k)] = Math.copySign(Logarithm.of(1 + Math.abs(sum)), sum);
      }
      search.meter().charge(4L * unfixed.count());
    };
  }

  private static Measure weightOf(ScoringOrder order, Search search, double offset) {
    Domains domains = search.domains();
    return (unfixed, values) -> {
      order.prepare();
      for (int k = 0; k < unfixed.count(); k++) {
        int x = unfixed.get(k);
        values[x] = offset + order.score(x) * domains.size(x);
      }
      search.meter().charge(4L * unfixed.count());
    };
  }
}
