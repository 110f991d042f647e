package org.ordino.heuristic.neighbourhood;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.store.Meter;
import org.ordino.search.CompleteSearch;
import org.ordino.search.Decision;
import org.ordino.search.Improver;
import org.ordino.search.Plan;
import org.ordino.search.Solutions;
import org.ordino.search.Turn;

/**
 * Large neighbourhood search (Shaw 1998), which takes turns with the complete search from the first
 * solution on. The complete search is arm 0 of the bandit, and waits where it is while others play.
 */
public final class NeighbourhoodSearch {
  /**
   * What a strategy says of it.
   *
   * @param complete the first estimate of the complete search
   * @param failures how many end the search of one neighbourhood
   * @param sideways the share of plays that ask for another solution rather than a better one
   * @param drift by how much, as a share of the best cost, such a solution may be worse
   * @param thaw what the drift gains in a long stall
   * @param repair makes the plan for neighbourhoods from that of the complete search
   */
  public record Settings(
      List<Move> moves,
      double complete,
      double alpha,
      int failures,
      double sideways,
      double drift,
      double thaw,
      UnaryOperator<Plan> repair)
      implements Improver {
    @Override
    public void attach(CompleteSearch search) {
      NeighbourhoodSearch part = new NeighbourhoodSearch(search, this);
      search.search().hooks().onDeadEnd(part::atDeadEnd);
      search.search().hooks().addDecider(part::beforeDeciding);
    }
  }

  private static final long LEAST_SLICE = 500_000;
  private static final long SLICES_SO_FAR = 200;

  /** A stall is measured against the work before it, plus this. */
  private static final long PATIENCE = 50_000_000;

  private final CompleteSearch complete;
  private final Settings settings;
  private final Solutions solutions;
  private final Meter meter;
  private @Nullable Walk walk;
  private @Nullable WorkBandit bandit;
  private long playStartedAt;
  private long lossBefore;
  private long improvedAt;
  private double usualGain;
  private boolean overtaken;

  private NeighbourhoodSearch(CompleteSearch complete, Settings settings) {
    this.complete = complete;
    this.settings = settings;
    solutions = complete.solutions();
    meter = complete.search().meter();
  }

  /** A restart lets the complete search follow the solution that a neighbourhood has found. */
  private Turn atDeadEnd(int position, boolean failed) {
    takeTurns();
    boolean restarts = overtaken;
    overtaken = false;
    return restarts ? Turn.RESTART : Turn.REFUTE;
  }

  /** Decides nothing. One dive of a large instance can outlast many slices. */
  private boolean beforeDeciding(Decision unused) {
    takeTurns();
    return false;
  }

  private void takeTurns() {
    if (solutions.count() == 0) {
      return;
    }
    if (playStartedAt == 0) {
      beginPlay();
    }
    if (meter.work() - playStartedAt < slice()) {
      return;
    }
    // Made only now, so that a problem which is over in a moment pays nothing for it.
    if (walk == null || bandit == null) {
      walk = new Walk(complete, settings);
      bandit = new WorkBandit(walk.estimates(), settings.alpha());
    }
    long loss = solutions.loss();
    endPlay(bandit, 0);
    for (int arm = bandit.choose(); arm > 0; arm = bandit.choose()) {
      walk.step(
          arm, slice(), settings.drift() + settings.thaw() * Math.max(0, Math.min(1, stall() - 1)));
      endPlay(bandit, arm);
    }
    overtaken |= solutions.loss() < loss;
  }

  private long slice() {
    return Math.max(LEAST_SLICE, meter.work() / SLICES_SO_FAR);
  }

  /** The work since the last improvement, over the work before it. */
  private double stall() {
    return (double) (meter.work() - improvedAt) / (double) (improvedAt + PATIENCE);
  }

  private void beginPlay() {
    playStartedAt = meter.work();
    lossBefore = solutions.loss();
  }

  /** A usual gain earns 1. The longer a stall lasts, the more the complete search is favoured. */
  private void endPlay(WorkBandit sharing, int arm) {
    double gain = (double) (lossBefore - solutions.loss());
    if (gain > 0) {
      usualGain = usualGain == 0 ? gain : (3 * usualGain + gain) / 4;
      improvedAt = meter.work();
    }
    long work = Math.max(1, meter.work() - playStartedAt);
    sharing.played(
        arm,
        work,
        (double) work / (double) slice(),
        gain == 0 ? 0 : 2 * gain / (gain + usualGain),
        arm == 0 ? 1 + stall() : 1);
    meter.charge(200);
    beginPlay();
  }
}
