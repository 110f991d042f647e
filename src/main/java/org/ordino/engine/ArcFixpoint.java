package org.ordino.engine;

import org.ordino.engine.binary.ArcReviser;
import org.ordino.engine.binary.Arcs;
import org.ordino.engine.binary.CheckingReviser;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Watchers;
import org.ordino.engine.store.Changes;
import org.ordino.engine.store.Fixpoint;
import org.ordino.engine.store.Store;

/**
 * AC-3 (Mackworth 1977): one first-in, first-out queue of arcs. Propagators join the same queue,
 * and one that does not count its own checks counts one for each of its variables.
 */
final class ArcFixpoint implements Fixpoint {
  private final Arcs arcs;
  private final Propagator[] propagators;
  private final int[] owners;
  private final Store store;
  private final Changes changes;
  private final ArcReviser reviser;
  private final Watchers watchers;

  /** Arcs by their numbers, then the propagators. */
  private final IntQueue queue;

  private final int[] triggers;

  ArcFixpoint(Arcs arcs, Propagator[] propagators, int[] owners, Store store) {
    this.arcs = arcs;
    this.propagators = propagators;
    this.owners = owners;
    this.store = store;
    changes = store.domains().changes();
    reviser = new CheckingReviser(arcs, store);
    watchers = new Watchers(store.domains().variableCount(), propagators);
    queue = new IntQueue(arcs.count() + propagators.length);
    triggers = new int[propagators.length];
    for (int p = 0; p < propagators.length; p++) {
      triggers[p] = -1;
      queue.add(arcs.count() + p);
    }
  }

  @Override
  public boolean reach() {
    enqueueChanges(-1);
    while (!queue.isEmpty()) {
      int item = queue.poll();
      store.meter().charge(15);
      boolean isArc = item < arcs.count();
      if (!(isArc ? reviser.revise(item) : run(item - arcs.count()))) {
        changes.clear();
        queue.clear();
        return false;
      }
      // Values that had no support across an arc supported nothing across its reverse.
      int done =
          isArc ? arcs.reverse(item) : propagators[item - arcs.count()].isIdempotent() ? item : -1;
      enqueueChanges(done);
    }
    return true;
  }

  private boolean run(int p) {
    if (!propagators[p].countsItsChecks()) {
      store.meter().countChecks(propagators[p].scope().length);
    }
    store.blame().set(owners[p], triggers[p]);
    return propagators[p].propagate();
  }

  private void enqueueChanges(int except) {
    while (!changes.isEmpty()) {
      int y = changes.poll();
      for (int arc = arcs.start(y); arc < arcs.start(y + 1); arc++) {
        if (arc != except) {
          queue.add(arc);
        }
      }
      int end = watchers.end(y, store.domains().size(y), changes.movedBound(y));
      for (int slot = watchers.start(y); slot < end; slot++) {
        int p = watchers.propagator(slot);
        if (arcs.count() + p != except && queue.add(arcs.count() + p)) {
          triggers[p] = y;
        }
      }
    }
  }
}
