package org.ordino.heuristic.value;

import java.util.Arrays;
import java.util.List;
import org.ordino.heuristic.ScoringValues;
import org.ordino.heuristic.statistic.WorkTurns;
import org.ordino.search.Search;

/**
 * Each run goes to the value order under which the least work has been done, so a costly one that
 * does not help wastes no more than its share. Once an optimisation has a solution, the first
 * stays.
 */
public final class RotatingValues extends ScoringValues {
  private final Search search;
  private final ScoringValues[] members;
  private final WorkTurns turns;

  /** The first has the search to itself for the work that {@code patience} gives. */
  public RotatingValues(Search search, List<ScoringValues> members, long patience) {
    super(search);
    this.search = search;
    this.members = members.toArray(ScoringValues[]::new);
    turns = new WorkTurns(search, members.size(), patience);
  }

  private ScoringValues playing() {
    return members[search.isGuided() ? 0 : turns.current()];
  }

  @Override
  public void score(int x, double[] byIndex) {
    playing().score(x, byIndex);
  }

  @Override
  public boolean onlyRanks() {
    return Arrays.stream(members).anyMatch(ScoringValues::onlyRanks);
  }

  @Override
  public int select(int x) {
    return playing().select(x);
  }

  @Override
  public long target(int x) {
    return playing().target(x);
  }
}
