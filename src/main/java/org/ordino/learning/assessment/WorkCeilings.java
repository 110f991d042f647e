package org.ordino.learning.assessment;

import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.learning.budget.Progress;

/**
 * Keeps a few hard runs from setting the pace of training. They come in two ways: an instance that
 * is far harder than its fellows, and an incumbent that thrashes on an ordinary one, which would
 * lift the cap of every challenger.
 *
 * @param instances those to learn from, in their given order
 * @param ceilings the most work that a run on each may take while learning
 */
record WorkCeilings(List<Instance> instances, ToLongFunction<Instance> ceilings) {
  /** Runs of less work take hundredths of a second, and are never in the way. */
  private static final long CHEAP = 10_000_000;

  private static final long OUTLIER_FACTOR = 2;
  private static final long HEADROOM = 6;

  /** An order that saves nodes or checks may take many times the work for each. */
  private static final long HEADROOM_FOR_OTHER_COUNTS = 25;

  /**
   * Leaves out an instance that costs over twice all cheaper ones together, and all dearer ones.
   */
  static WorkCeilings of(
      List<Instance> training,
      ToLongFunction<Instance> work,
      Objective objective,
      Progress progress) {
    long[] sorted = training.stream().mapToLong(work).sorted().toArray();
    int kept = 0;
    long sum = 0;
    // The greater half always stays: the outliers are the few.
    while (kept < sorted.length
        && (2 * kept <= sorted.length || sorted[kept] <= Math.max(CHEAP, OUTLIER_FACTOR * sum))) {
      sum += sorted[kept++];
    }
    long median = sorted[(kept - 1) / 2];
    long hardest = sorted[kept - 1];
    for (Instance instance : training) {
      if (work.applyAsLong(instance) > hardest) {
        progress.note(
            String.format(
                Locale.ROOT,
                "left out %s: it takes %,d work, and the %d instances that stay take %,d together",
                instance,
                work.applyAsLong(instance),
                kept,
                sum));
      }
    }
    return new WorkCeilings(
        training.stream().filter(instance -> work.applyAsLong(instance) <= hardest).toList(),
        instance -> ceiling(Math.max(work.applyAsLong(instance), median) + median, objective));
  }

  private static long ceiling(long usualWork, Objective objective) {
    return objective == Objective.WORK
        ? HEADROOM * Math.max(1, usualWork)
        : Math.max(CHEAP, HEADROOM_FOR_OTHER_COUNTS * usualWork);
  }
}
