package org.ordino.learning.learners.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.QualityJudge;
import org.ordino.strategy.Strategy;

/** Races by successive halving, on the instances that tell strategies apart. */
final class SuccessiveHalving {
  private static final int MOST_SURVEYED = 64;
  private static final int SURVEYED_AT_ONCE = 4;
  private static final int ENOUGH_OPEN = 12;
  private static final int FEWEST_INSTANCES = 4;
  private static final int HEATS = 3;
  private static final int FEWEST_FINISHERS = 3;
  private static final double LENGTHENING = 1.6;

  /** An instance on which all tied is still drawn as if they had differed by this. */
  private static final double LEAST_SPREAD = 0.005;

  private final QualityJudge judge;
  private final Ratings ratings;
  private final List<Instance> pool;
  private final int width;
  private final Map<Instance, Double> spreads = new HashMap<>();
  private final Map<Instance, Integer> uses = new HashMap<>();

  /**
   * Looks for instances that the given strategy does not finish in a short run.
   *
   * @param width the instances of one heat
   */
  SuccessiveHalving(Trainer trainer, Ratings ratings, Strategy usual, long length, int width) {
    judge = trainer.quality();
    this.ratings = ratings;
    Map<Instance, Long> work = new LinkedHashMap<>();
    List<Instance> open = new ArrayList<>();
    int end = Math.min(MOST_SURVEYED, trainer.instances().size());
    for (int from = 0; from < end && open.size() < ENOUGH_OPEN; from += SURVEYED_AT_ONCE) {
      List<Instance> some =
          trainer.instances().subList(from, Math.min(end, from + SURVEYED_AT_ONCE));
      List<Outcome> outcomes =
          judge.run(List.of(usual), some, length, trainer.meter().seed()).get(0);
      for (int i = 0; i < some.size(); i++) {
        if (outcomes.get(i).solved()) {
          work.put(some.get(i), outcomes.get(i).result().work());
        } else if (!outcomes.get(i).outOfMemory()) {
          open.add(some.get(i));
        }
      }
    }
    work.entrySet().stream()
        .sorted(Map.Entry.<Instance, Long>comparingByValue().reversed())
        .limit(Math.max(0, FEWEST_INSTANCES - open.size()))
        .forEach(entry -> open.add(entry.getKey()));
    pool = open.isEmpty() ? trainer.instances() : open;
    this.width = Math.min(width, pool.size());
  }

  /** Gives the distinct strategies, best first: those that lasted longer, then the better rated. */
  List<Strategy> race(List<Strategy> field, long firstLength, Random random) {
    List<Strategy> running = field.stream().distinct().toList();
    List<Strategy> dropped = new ArrayList<>();
    double length = (double) firstLength;
    for (int heat = 0; heat < HEATS; heat++, length *= LENGTHENING) {
      List<Instance> instances = nextInstances();
      ratings.measure(
          running, instances, Math.min(judge.solveWork(), Math.round(length)), random.nextLong());
      instances.forEach(
          instance ->
              spreads.merge(instance, ratings.spread(instance), (old, now) -> (old + now) / 2));
      List<Strategy> ranked =
          running.stream().sorted(Comparator.comparingDouble(ratings::of)).toList();
      int staying =
          Math.min(
              ranked.size(), Math.max(FEWEST_FINISHERS, (int) Math.round(ranked.size() / 2.5)));
      dropped.addAll(0, ranked.subList(staying, ranked.size()));
      running = ranked.subList(0, staying);
    }
    return Stream.concat(running.stream(), dropped.stream()).toList();
  }

  /**
   * Each instance is used in proportion to the root of its spread; one not yet used comes first.
   */
  private List<Instance> nextInstances() {
    List<Instance> next =
        pool.stream()
            .sorted(
                Comparator.comparingDouble(
                    instance ->
                        uses.getOrDefault(instance, 0)
                            / Math.sqrt(LEAST_SPREAD + spreads.getOrDefault(instance, 0.0))))
            .limit(width)
            .toList();
    next.forEach(instance -> uses.merge(instance, 1, Integer::sum));
    return next;
  }
}
