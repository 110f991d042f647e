package org.ordino.learning.assessment;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.learning.budget.BudgetClock;
import org.ordino.learning.budget.Phase;
import org.ordino.learning.budget.Progress;
import org.ordino.learning.cost.CostMeter;
import org.ordino.problem.InputException;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

/**
 * The instances that a good hand-made order solves within the work limit. On the others every
 * candidate would be stopped, at great cost, and nothing would be learned.
 *
 * @param tried all but those that the budget left no time for, which stay in
 * @param workLimit the limit that was reached, which is below the one asked for if time ran out
 */
record Screening(
    Set<Instance> tried,
    Map<Instance, Long> workOfSolved,
    Set<Instance> outOfMemory,
    long workLimit) {
  private static final int PROBES = 2;
  private static final long FIRST_LIMIT = 10_000_000;
  private static final long GROWTH = 4;

  /** How many of each split the first group has. Each later group is as large as all before. */
  private static final int FIRST_GROUP = 24;

  /** Once most are solved, the rest are not worth more of a budget than this. */
  private static final double SHARE_OF_BUDGET = 0.1;

  /** Where most are still open, but each split has some that are solved. */
  private static final double LARGEST_SHARE_OF_BUDGET = 0.3;

  /**
   * Takes the instances in groups, and raises each group's limit in steps, so that one probe's bad
   * luck costs little if another does well. The budget may cut off a step of the first group, or a
   * whole later group. Empty if that leaves a split with nothing solved.
   */
  static Optional<Screening> of(
      List<Instance> training,
      List<Instance> validation,
      List<Strategy> baselines,
      CostMeter meter,
      BudgetClock time) {
    Screening[] kept = {new Screening(Set.of(), Map.of(), Set.of(), 0)};
    Runnable steps =
        () -> {
          int count = Math.max(training.size(), validation.size());
          for (int from = 0, to = FIRST_GROUP; from < count; from = to, to *= 2) {
            List<Instance> group =
                Stream.concat(part(training, from, to), part(validation, from, to)).toList();
            Screening step = kept[0].joinedBy(group);
            while (step.workLimit() < meter.workLimit()) {
              kept[0].setDeadline(training, validation, time);
              step = step.raised(group, baselines, meter);
              kept[0] = from == 0 ? step : kept[0];
            }
            kept[0] = step;
          }
        };
    boolean whole = time.completes(Phase.SCREENING, steps);
    return Optional.of(kept[0])
        .filter(last -> whole || (last.solvesSome(training) && last.solvesSome(validation)));
  }

  private static Stream<Instance> part(List<Instance> split, int from, int to) {
    return split.stream().limit(to).skip(from);
  }

  private Screening joinedBy(List<Instance> group) {
    Set<Instance> more = new HashSet<>(tried);
    more.addAll(group);
    return new Screening(more, workOfSolved, outOfMemory, 0);
  }

  private void setDeadline(List<Instance> training, List<Instance> validation, BudgetClock time) {
    if (solvesSome(training) && solvesSome(validation)) {
      boolean most = 2 * workOfSolved.size() > tried.size();
      time.moveOnAt(most ? SHARE_OF_BUDGET : LARGEST_SHARE_OF_BUDGET);
    } else {
      time.stopAt(BudgetClock.END_OF_FIRST_GENERATION);
    }
  }

  private boolean solvesSome(List<Instance> split) {
    return split.stream().anyMatch(workOfSolved::containsKey);
  }

  private Screening raised(List<Instance> instances, List<Strategy> baselines, CostMeter meter) {
    long limit =
        workLimit > meter.workLimit() / GROWTH
            ? meter.workLimit()
            : Math.min(meter.workLimit(), Math.max(FIRST_LIMIT, workLimit * GROWTH));
    Map<Instance, Long> solved = new HashMap<>(workOfSolved);
    Set<Instance> tooLarge = new HashSet<>(outOfMemory);
    for (Strategy probe : baselines.subList(0, Math.min(PROBES, baselines.size()))) {
      List<Instance> open = instances.stream().filter(i -> !solved.containsKey(i)).toList();
      List<Outcome> outcomes = meter.run(probe, open, Limits.NONE.withWork(limit));
      for (int i = 0; i < open.size(); i++) {
        if (outcomes.get(i).solved()) {
          solved.put(open.get(i), outcomes.get(i).result().work());
        } else if (outcomes.get(i).outOfMemory()) {
          tooLarge.add(open.get(i));
        }
      }
    }
    boolean done = solved.keySet().containsAll(instances);
    return new Screening(tried, solved, tooLarge, done ? meter.workLimit() : limit);
  }

  /** The instances of one split that stay; says which are left out, and fails if all are. */
  List<Instance> keep(List<Instance> split, String splitName, Progress progress) {
    List<Instance> kept = split.stream().filter(this::stays).toList();
    if (kept.isEmpty() && outOfMemory.containsAll(split)) {
      throw new OutOfMemoryError("on every " + splitName + " instance");
    }
    if (kept.isEmpty()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "every %s instance, such as %s, is too hard: none was solved within %,d work."
                  + " Train with --objective quality, or on smaller instances, or raise --work-limit.",
              splitName,
              split.get(0),
              workLimit));
    }
    for (Instance instance : split) {
      if (!stays(instance)) {
        progress.note(
            outOfMemory.contains(instance)
                ? "left out " + instance + ": out of memory"
                : String.format(
                    Locale.ROOT,
                    "left out %s: not solved within %,d work (--work-limit)",
                    instance,
                    workLimit));
      }
    }
    return kept;
  }

  private boolean stays(Instance instance) {
    return workOfSolved.containsKey(instance) || !tried.contains(instance);
  }

  long work(Instance solved) {
    return workOfSolved.getOrDefault(solved, 0L);
  }

  long meanWork(List<Instance> kept) {
    return kept.stream().mapToLong(this::work).sum() / kept.size();
  }
}
