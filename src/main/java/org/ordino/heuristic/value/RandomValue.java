package org.ordino.heuristic.value;

import java.util.SplittableRandom;
import org.ordino.heuristic.ScoringValues;
import org.ordino.search.Search;

/** Any value, each as likely as the others. */
public final class RandomValue extends ScoringValues {
  private final SplittableRandom random;

  public RandomValue(Search search) {
    super(search);
    random = search.random();
  }

  @Override
  public void score(int x, double[] byIndex) {
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      byIndex[a] = random.nextDouble();
    }
    meter.charge(3L * domains.size(x));
  }

  @Override
  public boolean onlyRanks() {
    return true;
  }

  @Override
  public int select(int x) {
    int skipped = random.nextInt(domains.size(x));
    meter.charge(10 + 2L * skipped);
    int index = domains.firstIndex(x);
    for (; skipped > 0; skipped--) {
      index = domains.nextIndex(x, index);
    }
    return index;
  }

  @Override
  public long target(int x) {
    return random.nextLong(domains.min(x), domains.max(x) + 1);
  }
}
