package org.ordino.heuristic.value;

import org.ordino.heuristic.ScoringValues;
import org.ordino.heuristic.statistic.SearchSpace;
import org.ordino.search.Search;

/** One value order while much of the search space is left, and another below. */
public final class SwitchingValues extends ScoringValues {
  private final SearchSpace space;
  private final ScoringValues upper;
  private final ScoringValues lower;
  private final double threshold;

  public SwitchingValues(
      Search search, ScoringValues upper, ScoringValues lower, double threshold) {
    super(search);
    space = SearchSpace.of(search);
    this.upper = upper;
    this.lower = lower;
    this.threshold = threshold;
  }

  private ScoringValues current() {
    return space.share() >= threshold ? upper : lower;
  }

  @Override
  public void score(int x, double[] byIndex) {
    current().score(x, byIndex);
  }

  @Override
  public boolean onlyRanks() {
    return upper.onlyRanks() || lower.onlyRanks();
  }

  @Override
  public int select(int x) {
    return current().select(x);
  }

  @Override
  public long target(int x) {
    return current().target(x);
  }
}
