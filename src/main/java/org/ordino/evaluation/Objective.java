package org.ordino.evaluation;

import java.util.Locale;
import org.ordino.engine.Consistency;
import org.ordino.problem.InputException;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.strategy.Strategy;

/** What a learner minimises: an exact count, or the quality of what a limited run finds. */
public enum Objective {
  NODES,
  CHECKS,
  WORK,
  QUALITY;

  /** The count. Quality is timed by work. */
  public long of(Result result) {
    return switch (this) {
      case NODES -> result.nodes();
      case CHECKS -> result.checks().orElse(0);
      case WORK, QUALITY -> result.work();
    };
  }

  /** Tightens the limit on this count; it never loosens one. Quality has no count to cap. */
  public Limits cap(Limits limits, long cap) {
    return switch (this) {
      case NODES -> limits.withNodes(Math.min(cap, limits.nodes()));
      case CHECKS -> limits.withChecks(Math.min(cap, limits.checks()));
      case WORK -> limits.withWork(Math.min(cap, limits.work()));
      case QUALITY -> limits;
    };
  }

  /** The strategy, changed if need be so that it makes this count. */
  public Strategy counting(Strategy strategy) {
    if (this == CHECKS
        && strategy.leaves().stream()
            .anyMatch(leaf -> leaf.plan().consistency() == Consistency.MAX_RPC)) {
      throw new InputException(
          "consistency=maxrpc works a word at a time and counts no checks. Count nodes or work.");
    }
    return this == CHECKS ? strategy.with("consistency", "ac3") : strategy;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
