package org.ordino.heuristic.weighting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.PickLog;
import org.ordino.engine.store.Blame;
import org.ordino.search.Search;

/**
 * A variable gains 1 for each time that it was taken from the queue and pruned something, in a
 * propagation that went on to fail (Audemard, Lecoutre and Prud'homme 2023). The wipe-out counts as
 * a pruning.
 */
public final class PickOverDom extends VariableWeightOrder {
  private final Search search;
  private final double initialWeight;
  private final Blame blame;
  private final @Nullable PickLog log;
  private final int[] picks;
  private final IndexSet picked;
  private int lastTrigger = -1;
  private int fruitlessRuns;
  private long solutionsSeen;

  /**
   * Subscribes to the search's events.
   *
   * @param creditsEach whether a propagator that waited prunes for every pick that woke it, or only
   *     for the first
   * @param patience the runs without a solution after which the weights start afresh; 0 for never
   */
  public PickOverDom(Search search, double initialWeight, boolean creditsEach, int patience) {
    super(search, initialWeight, true, true);
    this.search = search;
    this.initialWeight = initialWeight;
    blame = search.engine().store().blame();
    log = creditsEach && search.engine().propagatorCount() > 0 ? search.engine().logPicks() : null;
    picks = new int[weights.length];
    picked = new IndexSet(weights.length);
    search.events().beforeDecision(decision -> forget());
    search.events().onPruning((constraint, trigger, variable, removed) -> count(trigger));
    search.events().onFailure((constraint, variable) -> failed());
    search.events().onRestart(() -> restarted(patience));
  }

  /** Where there is no log, an unbroken run of prunings with one trigger is one pick. */
  private void count(int trigger) {
    if (trigger != lastTrigger && isDeclared(trigger) && (log == null || !log.isInUse())) {
      credit(trigger);
    }
    lastTrigger = trigger;
  }

  private void credit(int x) {
    picks[x] = picked.add(x) ? 1 : picks[x] + 1;
    meter.charge(6);
  }

  private void failed() {
    count(blame.trigger());
    for (int pick = 0; log != null && pick < log.count(); pick++) {
      if (isDeclared(log.fruitful(pick))) {
        credit(log.fruitful(pick));
      }
    }
    for (int i = 0; i < picked.size(); i++) {
      weights[picked.get(i)] += picks[picked.get(i)];
      domains.touchedBlocks().mark(picked.get(i));
    }
    forget();
  }

  private void forget() {
    picked.clear();
    lastTrigger = -1;
  }

  private void restarted(int patience) {
    fruitlessRuns = search.solutionsFollowed() == solutionsSeen ? fruitlessRuns + 1 : 0;
    solutionsSeen = search.solutionsFollowed();
    if (patience > 0 && fruitlessRuns == patience) {
      fruitlessRuns = 0;
      Arrays.fill(weights, initialWeight);
      IntStream.range(0, weights.length).forEach(domains.touchedBlocks()::mark);
      meter.charge(2L * weights.length);
    }
  }
}
