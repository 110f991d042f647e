package org.ordino.heuristic.value;

import java.util.Arrays;
import java.util.List;
import org.ordino.heuristic.ScoringValues;
import org.ordino.search.Search;

/**
 * Each run goes to the value order under which the least work has been done, so a costly one that
 * does not help wastes no more than its share. Once an optimisation has a solution, the first
 * stays.
 */
public final class RotatingValues extends ScoringValues {
  private final ScoringValues[] members;
  private final long[] workDone;
  private final Search search;
  private int current;
  private long runStartedAt;

  /** The first has the search to itself for the work that {@code patience} gives. */
  public RotatingValues(Search search, List<ScoringValues> members, long patience) {
    super(search);
    this.search = search;
    this.members = members.toArray(ScoringValues[]::new);
    workDone = new long[members.size()];
    workDone[0] = -patience;
    search.events().onRestart(this::takeTurns);
  }

  private void takeTurns() {
    workDone[current] += meter.work() - runStartedAt;
    runStartedAt = meter.work();
    current = 0;
    for (int member = 1; member < members.length; member++) {
      current = workDone[member] < workDone[current] ? member : current;
    }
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

  private ScoringValues playing() {
    return members[search.isGuided() ? 0 : current];
  }
}
