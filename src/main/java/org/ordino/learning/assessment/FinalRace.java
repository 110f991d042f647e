package org.ordino.learning.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.LearningCurves;
import org.ordino.evaluation.Outcome;
import org.ordino.learning.cost.QualityJudge;
import org.ordino.strategy.Strategy;

/**
 * Chooses a model for quality by successive halving (Karnin, Koren and Somekh 2013). Halving goes
 * by the work spent, so an instance that all finish at once uses up nothing. The race can be
 * stopped after any heat.
 */
final class FinalRace {
  /** The shares of the planned work after which two challengers stay, and then one. */
  private static final double TWO_STAY = 0.4;

  private static final double ONE_STAYS = 0.8;

  /** A budget usually ends the race first. This lets it use the time that learning left. */
  private static final double END = 1.5;

  private static final int MOST_SEEDS = 4;

  /** Larger heats keep more threads busy, and lose more when the budget cuts one off. */
  private static final int FEWEST_HEATS = 12;

  private final QualityJudge judge;
  private final long workLimit;
  private final List<Strategy> incumbents;
  private final List<Instance> pool;
  private final int unseen;
  private final Map<Strategy, Map<Instance, List<Outcome>>> outcomes = new HashMap<>();
  private List<Strategy> challengers;
  private int met;
  private double spent;

  /**
   * @param incumbents they run to the end, since the winner needs evidence against them
   * @param unseen how many instances, at the head of the pool, the learner never saw
   */
  FinalRace(
      QualityJudge judge,
      long workLimit,
      List<Strategy> incumbents,
      List<Strategy> challengers,
      List<Instance> pool,
      int unseen) {
    this.judge = judge;
    this.workLimit = workLimit;
    this.incumbents = incumbents;
    this.challengers = challengers;
    this.pool = pool;
    this.unseen = unseen;
  }

  void run(double plannedWork, Random seeds) {
    for (int pass = 0; pass < MOST_SEEDS; pass++) {
      long seed = seeds.nextLong();
      for (int from = 0, to; from < pool.size(); from = to) {
        if (spent >= END * plannedWork) {
          return;
        }
        double workOfInstance = field().size() * (double) workLimit;
        int size = (int) Math.min(pool.size(), plannedWork / FEWEST_HEATS / workOfInstance);
        to = Math.min(pool.size(), from + Math.max(1, size));
        runHeat(pool.subList(from, to), seed);
        met = Math.max(met, to);
        if (spent >= TWO_STAY * plannedWork
            && met >= Math.min(pool.size(), Evidence.FEWEST_INSTANCES)) {
          challengers =
              ranked(challengers).stream().limit(spent < ONE_STAYS * plannedWork ? 2 : 1).toList();
        }
      }
    }
  }

  boolean hasBegun() {
    return met > 0;
  }

  private List<Strategy> field() {
    return Stream.concat(incumbents.stream(), challengers.stream()).toList();
  }

  private void runHeat(List<Instance> heat, long seed) {
    List<Strategy> field = field();
    List<List<Outcome>> rows = judge.run(field, heat, workLimit, seed);
    for (int s = 0; s < field.size(); s++) {
      for (int i = 0; i < heat.size(); i++) {
        Outcome outcome = rows.get(s).get(i);
        spent += (double) outcome.result().work();
        outcomes
            .computeIfAbsent(field.get(s), unused -> new HashMap<>())
            .computeIfAbsent(heat.get(i), unused -> new ArrayList<>())
            .add(outcome);
      }
    }
  }

  /** The best challenger that has the evidence wins. If none has, the best incumbent stays. */
  Verdict verdict(boolean keepsLearned) {
    Strategy incumbent = ranked(incumbents).get(0);
    List<Evidence> cases =
        ranked(challengers).stream()
            .map(each -> Evidence.of(costs(each), costs(incumbent), Math.max(0, met - unseen)))
            .toList();
    Optional<Evidence> winner =
        cases.stream().filter(each -> keepsLearned || each.suffices()).findFirst();
    Optional<Evidence> best = winner.or(() -> cases.stream().findFirst());
    return new Verdict(
        score(winner.map(Evidence::challenger).orElse(incumbent)),
        score(incumbent),
        best.map(Evidence::challenger),
        met,
        best.or(
            () ->
                Optional.of(
                    Evidence.of(costs(incumbent), costs(incumbent), Math.max(0, met - unseen)))));
  }

  Map<Strategy, List<Double>> gapsOverTime() {
    Map<Strategy, List<Double>> curves = new LinkedHashMap<>();
    for (Strategy strategy : field()) {
      curves.put(
          strategy,
          IntStream.rangeClosed(1, LearningCurves.STEPS)
              .mapToLong(step -> judge.solveWork() * step / LearningCurves.STEPS)
              .filter(work -> work <= workLimit)
              .mapToObj(work -> meanGap(strategy, work))
              .toList());
    }
    return curves;
  }

  private double meanGap(Strategy strategy, long work) {
    return means(strategy, (instance, run) -> judge.gapAt(instance, run, work)).total() / met;
  }

  private List<Strategy> ranked(List<Strategy> strategies) {
    return strategies.stream()
        .sorted(Comparator.comparingDouble(strategy -> costs(strategy).total()))
        .toList();
  }

  private Score score(Strategy strategy) {
    long unanswered =
        pool.subList(0, met).stream()
            .filter(instance -> !runs(strategy, instance).stream().allMatch(QualityJudge::answered))
            .count();
    return new Score(
        strategy, (int) unanswered, QualityJudge.millionths(costs(strategy).total() / met));
  }

  private Evidence.Costs costs(Strategy strategy) {
    return means(strategy, judge::cost);
  }

  /** An instance counts once, by the mean of its seeds. */
  private Evidence.Costs means(Strategy strategy, ToDoubleBiFunction<Instance, Outcome> measure) {
    return new Evidence.Costs(
        strategy,
        pool.subList(0, met).stream()
            .map(
                instance ->
                    runs(strategy, instance).stream()
                        .mapToDouble(run -> measure.applyAsDouble(instance, run))
                        .average()
                        .orElseThrow())
            .toList());
  }

  private List<Outcome> runs(Strategy strategy, Instance instance) {
    return Objects.requireNonNull(Objects.requireNonNull(outcomes.get(strategy)).get(instance));
  }
}
