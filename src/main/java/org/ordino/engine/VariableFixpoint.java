package org.ordino.engine;

import org.ordino.engine.binary.Arcs;
import org.ordino.engine.binary.BitwiseReviser;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Watchers;
import org.ordino.engine.store.Blame;
import org.ordino.engine.store.Changes;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Fixpoint;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.Store;

/**
 * The general path. Each changed variable, smallest domain first, revises its arcs and small tables
 * and wakes its other propagators; those run when no variable is pending, the cheap ones before the
 * costly.
 */
final class VariableFixpoint implements Fixpoint {
  private final Domains domains;
  private final Changes changes;
  private final Blame blame;
  private final Meter meter;
  private final BitwiseReviser reviser;
  private final Propagator[] propagators;
  private final int[] owners;
  private final int[] authors;
  private final int[] triggers;
  private final boolean[] costly;
  private final Revisions revisions;
  private final Watchers watchers;
  private final IntQueue cheapQueue;
  private final IntQueue costlyQueue;

  VariableFixpoint(Arcs arcs, Propagator[] propagators, int[] owners, Store store) {
    domains = store.domains();
    changes = domains.changes();
    blame = store.blame();
    meter = store.meter();
    reviser = new BitwiseReviser(arcs, store);
    this.propagators = propagators;
    this.owners = owners;
    authors = new int[propagators.length];
    triggers = new int[propagators.length];
    costly = new boolean[propagators.length];
    boolean[] atOnce = new boolean[propagators.length];
    cheapQueue = new IntQueue(propagators.length);
    costlyQueue = new IntQueue(propagators.length);
    for (int p = 0; p < propagators.length; p++) {
      authors[p] = propagators[p].isIdempotent() ? p : Changes.ANYONE;
      costly[p] = propagators[p].isCostly();
      triggers[p] = -1;
      atOnce[p] = propagators[p].revisionFrom(0) != null;
      // The root queues every variable, and so runs every revision.
      if (!atOnce[p]) {
        (costly[p] ? costlyQueue : cheapQueue).add(p);
      }
    }
    revisions = new Revisions(propagators, atOnce, owners, store);
    watchers = new Watchers(domains.variableCount(), propagators, atOnce);
  }

  @Override
  public boolean reach() {
    while (true) {
      while (!changes.isEmpty()) {
        if (!propagateVariable(changes.poll())) {
          return abandon();
        }
      }
      IntQueue queue = cheapQueue.isEmpty() ? costlyQueue : cheapQueue;
      if (queue.isEmpty()) {
        return true;
      }
      if (!run(queue.poll())) {
        return abandon();
      }
    }
  }

  private boolean propagateVariable(int y) {
    int size = domains.size(y);
    int author = changes.author(y);
    int start = watchers.start(y);
    int end = watchers.end(y, size, changes.movedBound(y));
    for (int slot = start; slot < end; slot++) {
      int p = watchers.propagator(slot);
      if (p != author && (costly[p] ? costlyQueue : cheapQueue).add(p)) {
        triggers[p] = y;
      }
    }
    int revised = revisions.count(y);
    meter.charge(30 + 3L * (end - start) + 2L * revised);
    return reviser.reviseFrom(y, size) && (revised == 0 || revisions.reviseFrom(y, author));
  }

  private boolean run(int p) {
    Propagator propagator = propagators[p];
    meter.charge(25 + 4L * propagator.scope().length);
    blame.set(owners[p], triggers[p]);
    changes.setAuthor(authors[p]);
    boolean consistent = propagator.propagate();
    changes.setAuthor(Changes.ANYONE);
    return consistent;
  }

  private boolean abandon() {
    changes.clear();
    cheapQueue.clear();
    costlyQueue.clear();
    return false;
  }
}
