package org.ordino.search;

import org.jspecify.annotations.Nullable;
import org.ordino.engine.Vicinity;
import org.ordino.engine.store.Blame;
import org.ordino.engine.store.Changes;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.PruningListener;
import org.ordino.engine.store.Store;

/**
 * Tries decisions beside the search, and takes them back. Each try is a node and obeys the limits.
 * It fires no event and is not counted as a failure, so the branch, backjumping, restarts and what
 * other orders learn stay as they were.
 */
public final class LookAhead {
  private final Search search;
  private final Store store;
  private final PruningListener[] listener;
  private PruningListener[] suspended = {};
  private @Nullable Vicinity vicinity;
  private int pending = -1;

  /** The listener alone hears what the tries prune. */
  public LookAhead(Search search, PruningListener listener) {
    this.search = search;
    this.listener = new PruningListener[] {listener};
    store = search.engine().store();
  }

  /** Starts a series of tries, each of which builds on those before. */
  public void open() {
    // Between the branches of a d-way choice, the variable's refutations are still to be
    // propagated.
    Changes changes = store.domains().changes();
    pending = changes.isEmpty() ? -1 : changes.poll();
    store.pushLevel();
    if (pending >= 0) {
      store.domains().touch(pending);
    }
    suspended = store.blame().swapListeners(listener);
  }

  /** Keeps x within bounds that hold one of its values, and propagates. False on a wipe-out. */
  public boolean tryWithin(int x, long min, long max) {
    search.countNode();
    store.blame().set(Blame.DECISION, -1);
    return store.domains().narrowTo(x, min, max) && search.engine().propagate();
  }

  /**
   * Assigns x and revises once each constraint on it that has few variables. It costs far less than
   * propagation, and is no node. False on a wipe-out.
   */
  public boolean tryNearby(int x, long value, int mostVariables) {
    if (vicinity == null) {
      vicinity = new Vicinity(search.engine());
    }
    store.blame().set(Blame.DECISION, -1);
    return store.domains().assign(x, value) && vicinity.revise(x, mostVariables);
  }

  /** Takes back every try since {@link #open}. */
  public void close() {
    store.blame().swapListeners(suspended);
    store.domains().changes().clear();
    store.popLevel();
    if (pending >= 0) {
      store.domains().touch(pending);
    }
  }

  /**
   * Removes for good the values of x within bounds that failed at the root, as one node. A wide
   * variable keeps them. For start-up only, with no series open.
   *
   * @return false if that refutes the root
   */
  public boolean refuteAtRoot(int x, long min, long max) {
    Domains domains = store.domains();
    if (domains.isWide(x)) {
      return true;
    }
    search.countNode();
    store.blame().set(Blame.DECISION, -1);
    store.meter().charge(2L * domains.size(x));
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      long value = domains.valueAt(x, a);
      if (min <= value && value <= max && !domains.removeIndex(x, a)) {
        return false;
      }
    }
    return search.propagate();
  }
}
