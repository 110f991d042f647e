package org.ordino.learning;

import java.util.ArrayList;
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
import org.ordino.problem.InputException;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

/**
 * The instances that a good hand-made order solves within the work limit. On the others every
 * candidate would be stopped, at great cost, and nothing would be learned.
 *
 * @param workLimit the limit that was reached, which is below the one asked for if time ran out
 */
record Screening(Map<Instance, Long> workOfSolved, Set<Instance> outOfMemory, long workLimit) {
  private static final int PROBES = 2;
  private static final long FIRST_LIMIT = 10_000_000;
  private static final long GROWTH = 4;

  /** Once most are solved, the hard few are not worth more of a budget than this. */
  private static final double SHARE_OF_BUDGET = 0.1;

  /** Where most are still open, but each split has some that are solved. */
  private static final double LARGEST_SHARE_OF_BUDGET = 0.3;

  /**
   * Raises the limit in steps, so that one probe's bad luck costs little if another does well. A
   * step that the budget cuts off is dropped. Empty if that leaves a split with nothing.
   */
  static Optional<Screening> of(
      List<Instance> training,
      List<Instance> validation,
      List<Strategy> baselines,
      Meter meter,
      Timekeeper time) {
    List<Instance> instances = Stream.concat(training.stream(), validation.stream()).toList();
    List<Screening> steps = new ArrayList<>(List.of(new Screening(Map.of(), Set.of(), 0)));
    boolean whole =
        time.completes(
            Phase.SCREENING,
            () -> {
              Screening last = steps.get(0);
              while (last.workLimit() < meter.workLimit()) {
                if (!last.solvesSome(training) || !last.solvesSome(validation)) {
                  time.stopAt(Training.END_OF_FIRST_GENERATION);
                } else {
                  boolean most = 2 * last.workOfSolved().size() > instances.size();
                  time.moveOnAt(most ? SHARE_OF_BUDGET : LARGEST_SHARE_OF_BUDGET);
                }
                last = last.raised(instances, baselines, meter);
                steps.add(last);
              }
            });
    return Optional.of(steps.get(steps.size() - 1))
        .filter(last -> whole || (last.solvesSome(training) && last.solvesSome(validation)));
  }

  private boolean solvesSome(List<Instance> split) {
    return split.stream().anyMatch(workOfSolved::containsKey);
  }

  private Screening raised(List<Instance> instances, List<Strategy> baselines, Meter meter) {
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
    return new Screening(
        solved, tooLarge, solved.size() == instances.size() ? meter.workLimit() : limit);
  }

  /** The solved instances of one split; says which are left out, and fails if all are. */
  List<Instance> keep(List<Instance> split, String splitName, Progress progress) {
    List<Instance> kept = split.stream().filter(workOfSolved::containsKey).toList();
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
      if (!workOfSolved.containsKey(instance)) {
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

  long work(Instance solved) {
    return workOfSolved.getOrDefault(solved, 0L);
  }

  long meanWork(List<Instance> kept) {
    return kept.stream().mapToLong(this::work).sum() / kept.size();
  }
}
