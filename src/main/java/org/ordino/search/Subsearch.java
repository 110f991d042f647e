package org.ordino.search;

import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.ordino.engine.store.Blame;
import org.ordino.engine.store.Store;

/**
 * Short searches of restricted problems, on an engine of their own. Nothing that they prune or
 * refute reaches the complete search, so its proofs never rest on them, and they are free to look
 * at solutions that are no better than the best.
 */
public final class Subsearch {
  private final Search search;
  private final Store store;
  private final SearchLoop loop;
  private OptionalLong ceiling = OptionalLong.empty();
  private boolean ceilingHolds;
  private long stopAtFailure;
  private long stopAtWork;
  private BooleanSupplier onSolution = () -> false;

  /** It takes the plan's orders, stages and branching, and shares the other's counts and limits. */
  public Subsearch(Search complete, Plan plan) {
    search = complete.beside(plan.consistency());
    store = search.engine().store();
    plan.extend(search);
    loop = new SearchLoop(search, new Brancher(search, plan));
    search.hooks().onSolution(() -> onSolution.getAsBoolean());
    search
        .hooks()
        .onDeadEnd(
            (position, failed) ->
                search.failures() >= stopAtFailure || store.meter().work() >= stopAtWork
                    ? Turn.STOP
                    : Turn.REFUTE);
  }

  public Search search() {
    return search;
  }

  /** To be called once, after any further part has been attached. False if the root fails. */
  public boolean start() {
    return search.start();
  }

  /**
   * Begins a restricted problem, whose solutions have a loss of at most the given one. Restrict the
   * domains, {@link #solve} it, and {@link #close} it whatever this returns.
   *
   * @return false if it has no solution
   */
  public boolean open(long mostLoss) {
    search.countNode();
    search.confineLoss(mostLoss);
    if (!ceiling.equals(OptionalLong.of(mostLoss))) {
      // Many problems in a row have one ceiling, which is propagated once for them all.
      if (ceiling.isPresent()) {
        store.popLevel();
      }
      ceiling = OptionalLong.of(mostLoss);
      store.pushLevel();
      ceilingHolds = search.engine().propagate();
    }
    store.pushLevel();
    store.blame().set(Blame.DECISION, -1);
    return ceilingHolds;
  }

  /** Propagates the restrictions so far. A failure here teaches the orders nothing. */
  public boolean propagate() {
    boolean consistent = search.reachFixpoint();
    store.blame().set(Blame.DECISION, -1);
    return consistent;
  }

  /**
   * Searches until it has had so many failures or taken so much work.
   *
   * @param goesOn told of each solution while the domains hold it; returns whether to look further
   * @return whether the tree was exhausted
   */
  public boolean solve(long failures, long work, BooleanSupplier goesOn) {
    stopAtFailure = search.failures() + failures;
    stopAtWork = store.meter().work() + work;
    onSolution = goesOn;
    return !propagate() || loop.run();
  }

  public void close() {
    search.domains().changes().clear();
    search.branch().returnToRoot();
    store.popLevel();
    search.countRestart();
  }
}
