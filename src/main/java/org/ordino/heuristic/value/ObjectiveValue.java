package org.ordino.heuristic.value;

import org.ordino.heuristic.ScoringValues;
import org.ordino.heuristic.structure.Slopes;
import org.ordino.search.Search;

/** The greatest value where the objective gains by it, and otherwise the least. */
public final class ObjectiveValue extends ScoringValues {
  private final Slopes slopes;

  public ObjectiveValue(Search search) {
    super(search);
    slopes = Slopes.of(search.engine().network());
  }

  @Override
  public void score(int x, double[] byIndex) {
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      byIndex[a] = slopes.of(x) < 0 ? a : -a;
    }
    meter.charge(2L * domains.size(x));
  }

  @Override
  public boolean onlyRanks() {
    return true;
  }

  @Override
  public int select(int x) {
    return slopes.of(x) < 0 ? domains.lastIndex(x) : domains.firstIndex(x);
  }

  @Override
  public long target(int x) {
    return slopes.of(x) < 0 ? domains.max(x) : domains.min(x);
  }
}
