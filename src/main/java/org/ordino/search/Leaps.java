package org.ordino.search;

import org.ordino.engine.store.Domains;

/**
 * After a string of improvements, asks for one twice as large as the last, so that a wide objective
 * is not walked down a step at a time.
 */
final class Leaps {
  private static final int STEPS_BEFORE_LEAPING = 12;

  private final Solutions solutions;
  private final Domains domains;
  private final int cost;
  private int streak;
  private boolean leaping;

  Leaps(Search search, Solutions solutions) {
    this.solutions = solutions;
    domains = search.domains();
    cost = search.engine().network().costVariable();
    search.hooks().onDeadEnd(this::atDeadEnd);
    search.hooks().addDecider(this::leap);
    search.events().onRestart(() -> streak = leaping ? streak : 0);
  }

  private Turn atDeadEnd(int position, boolean failed) {
    leaping = !failed && ++streak >= STEPS_BEFORE_LEAPING;
    if (!leaping && position == 0) {
      streak = 0;
    }
    return leaping ? Turn.RESTART : Turn.REFUTE;
  }

  private boolean leap(Decision decision) {
    if (!leaping) {
      return false;
    }
    leaping = false;
    long room = domains.max(cost) - domains.min(cost);
    long skipped = Math.min(2 * solutions.lastGain(), room / 2);
    if (skipped == 0) {
      streak = 0;
    } else if (solutions.minimises()) {
      decision.atMost(cost, domains.max(cost) - skipped);
    } else {
      decision.atLeast(cost, domains.min(cost) + skipped);
    }
    return skipped != 0;
  }
}
