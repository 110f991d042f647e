package org.ordino.search;

import org.ordino.engine.store.Domains;

/**
 * Branches on bounds, towards a target value. A bound that is the target is tried at once. If that
 * fails the domain is halved before the next try, so that it is never walked a value at a time.
 */
public final class Bisection {
  private final Domains domains;
  private final boolean[] halveNext;

  private Bisection(Search search) {
    domains = search.domains();
    halveNext = new boolean[search.graph().variableCount()];
    search
        .hooks()
        .beforeRefuting(
            (decision, failed) -> {
              if (decision.variable() < halveNext.length) {
                halveNext[decision.variable()] = true;
              }
            });
  }

  public static Bisection of(Search search) {
    return search.shared(Bisection.class, Bisection::new);
  }

  /** For an unfixed variable. A target outside its bounds stands for the nearer bound. */
  public void split(int x, long target, Decision decision) {
    long min = domains.min(x);
    long max = domains.max(x);
    long middle = Math.floorDiv(min + max, 2);
    if (target >= max) {
      decision.atLeast(x, halveNext[x] ? middle + 1 : max);
    } else {
      decision.atMost(x, target > min ? target : halveNext[x] ? middle : min);
    }
    halveNext[x] = false;
  }
}
