package org.ordino.heuristic.value;

import org.ordino.heuristic.ScoringValues;
import org.ordino.search.Search;

/** The least value. */
public final class SmallestValue extends ScoringValues {
  public SmallestValue(Search search) {
    super(search);
  }

  @Override
  public void score(int x, double[] byIndex) {
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      byIndex[a] = -a;
    }
  }

  @Override
  public boolean onlyRanks() {
    return true;
  }

  @Override
  public int select(int x) {
    return domains.firstIndex(x);
  }
}
