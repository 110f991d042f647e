package org.ordino.engine.revision;

import java.util.Arrays;
import org.ordino.engine.binary.ArcReviser;
import org.ordino.engine.binary.Arcs;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Watchers;
import org.ordino.engine.store.Store;

/**
 * The single revisions that propagation is made of: the arcs by their numbers, then the
 * propagators. A step is due from a change to something that it reads until it is taken, which does
 * the job of the counters of Boussemart et al. (2004).
 */
public final class Steps {
  static final int NONE = -1;

  final Arcs arcs;
  final Watchers watchers;
  final Store store;
  private final ArcReviser reviser;
  private final Propagator[] propagators;
  private final int[] owners;
  private final int[] triggers;
  private final boolean[] hasRun;
  private final long[] dueInRound;
  private long round = 1;

  public Steps(Arcs arcs, ArcReviser reviser, Propagator[] propagators, int[] owners, Store store) {
    this.arcs = arcs;
    this.reviser = reviser;
    this.propagators = propagators;
    this.owners = owners;
    this.store = store;
    watchers = new Watchers(store.domains().variableCount(), propagators);
    triggers = new int[propagators.length];
    Arrays.fill(triggers, -1);
    hasRun = new boolean[propagators.length];
    dueInRound = new long[arcs.count() + propagators.length];
  }

  int count() {
    return dueInRound.length;
  }

  boolean isArc(int step) {
    return step < arcs.count();
  }

  /** The step of the propagator in one of the watchers' slots. */
  int watcher(int slot) {
    return arcs.count() + watchers.propagator(slot);
  }

  /** Past the last slot of any propagator on x. */
  int watchersEnd(int x) {
    return watchers.end(x, 1, true);
  }

  /** How many steps read x. */
  int countAround(int x) {
    return arcs.start(x + 1) - arcs.start(x) + watchersEnd(x) - watchers.start(x);
  }

  int constraint(int step) {
    return isArc(step) ? arcs.constraint(step) : owners[step - arcs.count()];
  }

  int[] scope(int propagatorStep) {
    return propagators[propagatorStep - arcs.count()].scope();
  }

  boolean hasRun(int propagatorStep) {
    return hasRun[propagatorStep - arcs.count()];
  }

  boolean isDue(int step) {
    return dueInRound[step] == round;
  }

  /** False if it was due already. */
  boolean makeDue(int step, int trigger) {
    if (isDue(step)) {
      return false;
    }
    dueInRound[step] = round;
    if (!isArc(step)) {
      triggers[step - arcs.count()] = trigger;
    }
    return true;
  }

  void cancelAll() {
    round++;
  }

  /** False on a wipe-out. */
  boolean take(int step) {
    dueInRound[step] = 0;
    if (isArc(step)) {
      return reviser.revise(step);
    }
    int p = step - arcs.count();
    Propagator propagator = propagators[p];
    hasRun[p] = true;
    store.meter().charge(25 + 4L * propagator.scope().length);
    if (store.countsChecks() && !propagator.countsItsChecks()) {
      store.meter().countChecks(propagator.scope().length);
    }
    store.blame().set(owners[p], triggers[p]);
    return propagator.propagate();
  }

  /** The step that cannot gain from what the given one removes, or {@link #NONE}. */
  int unaffectedBy(int step) {
    if (isArc(step)) {
      return reviser.readsThirdVariables() ? NONE : arcs.reverse(step);
    }
    return propagators[step - arcs.count()].isIdempotent() ? step : NONE;
  }
}
