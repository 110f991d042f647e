package org.ordino.engine;

import org.jspecify.annotations.Nullable;
import org.ordino.engine.binary.Arcs;
import org.ordino.engine.binary.BitwiseReviser;
import org.ordino.engine.propagator.IncrementalPropagator;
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
  /**
   * A propagation that takes more variables than this, and 4 for each there is, may be creeping.
   */
  private static final long PATIENCE = 2000;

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
  private final @Nullable IncrementalPropagator[] incremental;
  private final @Nullable Backoff[] backoffs;
  private final int[] callWork;
  private final Revisions revisions;
  private final Watchers watchers;
  private final IntQueue cheapQueue;
  private final IntQueue costlyQueue;
  private final @Nullable PickLog picks;
  private @Nullable PrecedenceCycles cycles;

  VariableFixpoint(
      Arcs arcs, Propagator[] propagators, int[] owners, Store store, @Nullable PickLog picks) {
    this.picks = picks;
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
    incremental = new IncrementalPropagator[propagators.length];
    backoffs = new Backoff[propagators.length];
    callWork = new int[propagators.length];
    boolean[] atOnce = new boolean[propagators.length];
    cheapQueue = new IntQueue(propagators.length);
    costlyQueue = new IntQueue(propagators.length);
    for (int p = 0; p < propagators.length; p++) {
      authors[p] = propagators[p].isIdempotent() ? p : Changes.ANYONE;
      costly[p] = propagators[p].isCostly();
      triggers[p] = -1;
      backoffs[p] = Backoff.of(propagators[p]);
      callWork[p] = 25 + 4 * propagators[p].scope().length;
      if (propagators[p] instanceof IncrementalPropagator informed) {
        informed.inform();
        incremental[p] = informed;
        callWork[p] = 25;
      }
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
    long taken = 0;
    long suspicious = PATIENCE + 4L * domains.variableCount();
    while (true) {
      for (; !changes.isEmpty(); taken++) {
        if (!propagateVariable(changes.poll())) {
          return abandon();
        }
      }
      if (taken > suspicious) {
        suspicious *= 4;
        if (hasPrecedenceCycle()) {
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
    PickLog log = picks;
    if (log != null) {
      log.pick(y);
    }
    int start = watchers.start(y);
    int end = watchers.end(y, size, changes.movedBound(y));
    for (int slot = start; slot < end; slot++) {
      int p = watchers.propagator(slot);
      if (p != author) {
        IncrementalPropagator informed = incremental[p];
        if (informed != null) {
          informed.noteChange(watchers.position(slot));
        }
        boolean first = (costly[p] ? costlyQueue : cheapQueue).add(p);
        if (first) {
          triggers[p] = y;
        }
        if (log != null) {
          log.woke(p, first);
        }
      }
    }
    int revised = revisions.count(y);
    meter.charge(30 + 3L * (end - start) + 2L * revised);
    int before = changes.stamp();
    boolean consistent =
        reviser.reviseFrom(y, size) && (revised == 0 || revisions.reviseFrom(y, author));
    if (log != null && (!consistent || changes.stamp() != before)) {
      log.latestPickPruned();
    }
    return consistent;
  }

  private boolean run(int p) {
    Backoff backoff = backoffs[p];
    if (backoff != null && backoff.skips()) {
      return true;
    }
    meter.charge(callWork[p]);
    blame.set(owners[p], triggers[p]);
    changes.setAuthor(authors[p]);
    boolean consistent = propagators[p].propagate();
    changes.setAuthor(Changes.ANYONE);
    boolean fruitful = !consistent || !changes.isEmpty();
    if (backoff != null) {
      backoff.ran(fruitful);
    }
    if (fruitful && picks != null) {
      picks.propagatorPruned(p);
    }
    return consistent;
  }

  private boolean hasPrecedenceCycle() {
    if (cycles == null) {
      cycles = new PrecedenceCycles(domains, meter);
    }
    blame.set(Blame.LEARNED, -1);
    return cycles.refute(propagators);
  }

  private boolean abandon() {
    changes.clear();
    cheapQueue.clear();
    costlyQueue.clear();
    return false;
  }
}
