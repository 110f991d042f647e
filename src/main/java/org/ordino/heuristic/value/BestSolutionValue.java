package org.ordino.heuristic.value;

import org.ordino.heuristic.ScoringValues;
import org.ordino.search.Plan;
import org.ordino.search.Search;

/**
 * The value in the best solution so far while that is left, and otherwise another order's choice.
 */
public final class BestSolutionValue extends ScoringValues {
  private final Search search;
  private final ScoringValues otherwise;

  public BestSolutionValue(Search search, ScoringValues otherwise) {
    super(search);
    this.search = search;
    this.otherwise = otherwise;
  }

  @Override
  public void score(int x, double[] byIndex) {
    otherwise.score(x, byIndex);
    long best = search.guideOf(x);
    if (best != Plan.NO_VALUE) {
      double top = Double.NEGATIVE_INFINITY;
      for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
        top = Math.max(top, byIndex[a]);
      }
      byIndex[domains.indexing(x).index(best)] = top + Math.max(1, Math.abs(top));
    }
  }

  @Override
  public boolean onlyRanks() {
    return true;
  }

  @Override
  public int select(int x) {
    long best = search.guideOf(x);
    return best == Plan.NO_VALUE ? otherwise.select(x) : domains.indexing(x).index(best);
  }

  @Override
  public long target(int x) {
    long best = search.guideOf(x);
    return best == Plan.NO_VALUE ? otherwise.target(x) : best;
  }
}
