package org.ordino.heuristic.statistic;

import org.ordino.engine.store.Meter;
import org.ordino.search.Search;

/** At each restart, gives the turn to the member under which the least work has been done. */
public final class WorkTurns {
  private final Meter meter;
  private final long[] workDone;
  private int current;
  private long runStartedAt;

  /** The first has the search to itself for the work that {@code headStart} gives. */
  public WorkTurns(Search search, int members, long headStart) {
    meter = search.meter();
    workDone = new long[members];
    workDone[0] = -headStart;
    search.events().onRestart(this::takeTurns);
  }

  private void takeTurns() {
    workDone[current] += meter.work() - runStartedAt;
    runStartedAt = meter.work();
    current = 0;
    for (int member = 1; member < workDone.length; member++) {
      current = workDone[member] < workDone[current] ? member : current;
    }
  }

  public int current() {
    return current;
  }
}
