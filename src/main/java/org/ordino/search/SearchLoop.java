package org.ordino.search;

import org.ordino.engine.store.Domains;

/**
 * Depth-first search that maintains consistency at every node. It knows decisions and conflicts
 * only: restarts, nogoods, backjumping, neighbourhoods and what becomes of a solution plug into its
 * {@link Hooks}.
 */
final class SearchLoop {
  private static final int NO_VARIABLE = -1;

  private final Search search;
  private final Domains domains;
  private final Branch branch;
  private final Hooks hooks;
  private final Brancher brancher;

  /** The variable of a refutation that has not been propagated, which must be decided next. */
  private int pending = NO_VARIABLE;

  private boolean exhausted;

  SearchLoop(Search search, Brancher brancher) {
    this.search = search;
    this.brancher = brancher;
    domains = search.domains();
    branch = search.branch();
    hooks = search.hooks();
  }

  /** Searches from a consistent node. Returns false if a part stopped it before the tree's end. */
  boolean run() {
    exhausted = true;
    boolean going = true;
    while (going) {
      if (pending == NO_VARIABLE && domains.unfixedCount() == 0) {
        going = hooks.fireSolved() ? retreat(false) : stop();
      } else {
        going = descend() || retreat(true);
      }
    }
    return exhausted;
  }

  private boolean stop() {
    exhausted = false;
    return false;
  }

  private boolean descend() {
    Decision decision = branch.next();
    if (pending != NO_VARIABLE) {
      brancher.split(pending, decision);
      pending = NO_VARIABLE;
    } else if (!hooks.fireDeciding(decision)) {
      brancher.decide(decision);
    }
    branch.extend();
    hooks.fireExtended();
    return search.visit(decision);
  }

  /** Leaves a dead end or a solution for the next node to expand. False if there is none. */
  private boolean retreat(boolean fromFailure) {
    for (boolean failed = fromFailure; ; failed = true) {
      int position = hooks.backtrack(failed);
      if (position < 0) {
        return false;
      }
      Turn turn = hooks.fireDeadEnd(position, failed);
      if (turn != Turn.REFUTE) {
        return turn == Turn.RESTART ? restart(position) : stop();
      }
      hooks.fireRefuting(branch.get(position), failed);
      if (refute(branch.refuteAt(position))) {
        return true;
      }
    }
  }

  private boolean refute(Decision refutation) {
    int x = refutation.variable();
    if (refutation.endsSeries()) {
      domains.touch(x);
    }
    // The last of several branches is a node whichever way the others were refuted.
    if (refutation.propagatesRefutation() || domains.size(x) == 2) {
      return search.visit(refutation);
    }
    search.apply(refutation);
    domains.touch(x);
    pending = x;
    return true;
  }

  /** Takes the position of the decision that was about to be refuted. */
  private boolean restart(int position) {
    hooks.fireLeaving(position);
    Decision first = branch.get(0);
    int refutedAtRoot = 0;
    while (branch.get(refutedAtRoot).isRefuted()) {
      first = branch.get(refutedAtRoot++);
    }
    branch.returnToRoot();
    if (first.isRefuted() && !first.propagatesRefutation()) {
      domains.touch(first.variable());
    }
    search.countRestart();
    return search.counted(hooks.fireResuming()) && search.propagate();
  }
}
