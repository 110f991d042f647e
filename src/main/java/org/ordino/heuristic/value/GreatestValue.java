package org.ordino.heuristic.value;

import org.ordino.heuristic.ScoringValues;
import org.ordino.search.Search;

/** The greatest value. */
public final class GreatestValue extends ScoringValues {
  public GreatestValue(Search search) {
    super(search);
  }

  @Override
  public void score(int x, double[] byIndex) {
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      byIndex[a] = a;
    }
    meter.charge(2L * domains.size(x));
  }

  @Override
  public boolean onlyRanks() {
    return true;
  }

  @Override
  public int select(int x) {
    return domains.lastIndex(x);
  }

  @Override
  public long target(int x) {
    return Long.MAX_VALUE;
  }
}
