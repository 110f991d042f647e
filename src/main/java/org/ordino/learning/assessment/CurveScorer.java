package org.ordino.learning.assessment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.LearningCurves;
import org.ordino.evaluation.LearningCurves.Cost;
import org.ordino.evaluation.LearningCurves.Scores;
import org.ordino.evaluation.Objective;
import org.ordino.learning.budget.BudgetClock;
import org.ordino.learning.budget.Phase;
import org.ordino.learning.cost.CostMeter;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

/**
 * Scores the leaders of a finished training, on as many instances as a small share of its work pays
 * for. It comes after the model is chosen, so it cannot change it.
 */
public record CurveScorer(Assessment assessment, BudgetClock time, long workOfLearning) {
  private static final double SHARE_OF_TRAINING = 0.04;
  private static final long LEAST_WORK = 200_000_000;
  private static final long MOST_WORK = 4_000_000_000L;
  private static final int MOST_INSTANCES = 64;
  private static final int MOST_BASELINES = 3;

  /** Under quality nearly every run goes on to its limit, so fewer strategies can be paid for. */
  private static final int MOST_LEADERS_FOR_QUALITY = 5;

  /** The shares of a budget by which each split's curve must be done. */
  private static final double END_OF_TRAINING_CURVE = 1.02;

  private static final double END_OF_VALIDATION_CURVE = 1.04;

  public LearningCurves curves(SortedMap<Integer, Strategy> everyLeader, Verdict verdict) {
    CostMeter meter = assessment.trainer().meter();
    SortedMap<Integer, Strategy> leaders =
        meter.quality().isPresent() ? thinned(everyLeader) : everyLeader;
    Strategy model = verdict.model().strategy();
    List<Strategy> shown =
        Stream.concat(Stream.of(verdict.baseline().strategy()), assessment.baselines().stream())
            .distinct()
            .limit(MOST_BASELINES)
            .toList();
    List<Strategy> all =
        Stream.of(shown, List.of(model), leaders.values())
            .flatMap(strategies -> strategies.stream())
            .distinct()
            .toList();
    return new LearningCurves(
        meter.objective(),
        leaders,
        model,
        shown,
        scores(all, assessment.trainer().instances(), END_OF_TRAINING_CURVE),
        scores(all, assessment.splits().mixedValidation(), END_OF_VALIDATION_CURVE),
        assessment.gapsOverTime());
  }

  private static SortedMap<Integer, Strategy> thinned(SortedMap<Integer, Strategy> leaders) {
    List<Map.Entry<Integer, Strategy>> entries = List.copyOf(leaders.entrySet());
    SortedMap<Integer, Strategy> few = new TreeMap<>();
    for (int k = 0; k < MOST_LEADERS_FOR_QUALITY; k++) {
      Map.Entry<Integer, Strategy> entry =
          entries.get(k * (entries.size() - 1) / (MOST_LEADERS_FOR_QUALITY - 1));
      few.put(entry.getKey(), entry.getValue());
    }
    return few;
  }

  private Scores scores(List<Strategy> strategies, List<Instance> instances, double deadline) {
    List<List<Cost>> byInstance = new ArrayList<>();
    time.stopAt(deadline);
    time.completes(Phase.REPORT, () -> score(strategies, instances, byInstance));
    boolean quality = assessment.trainer().meter().quality().isPresent();
    Map<Strategy, Cost> costs = new HashMap<>();
    for (int s = 0; !byInstance.isEmpty() && s < strategies.size(); s++) {
      double sum = 0;
      int stopped = 0;
      for (List<Cost> row : byInstance) {
        sum += quality ? row.get(s).mean() / 1e6 : StrictMath.log(row.get(s).mean());
        stopped += quality ? 0 : row.get(s).stopped();
      }
      double mean = sum / byInstance.size();
      costs.put(strategies.get(s), new Cost(quality ? mean : StrictMath.exp(mean), stopped));
    }
    return new Scores(byInstance.size(), costs);
  }

  private void score(List<Strategy> strategies, List<Instance> instances, List<List<Cost>> found) {
    CostMeter meter = assessment.trainer().meter();
    long share = (long) (SHARE_OF_TRAINING * (double) workOfLearning);
    long allowance = Math.max(LEAST_WORK, Math.min(MOST_WORK, share)) / 2;
    if (meter.quality().isPresent()) {
      allowance = Math.max(share / 2, meter.workLimit());
    }
    long perRun = allowance / strategies.size();
    LongSupplier workSpent = assessment.trainer().workSpent();
    long end = workSpent.getAsLong() + allowance;
    for (Instance instance : instances) {
      if (found.size() == MOST_INSTANCES || workSpent.getAsLong() >= end) {
        return;
      }
      if (assessment.usualWork(instance) <= perRun / 2) {
        Limits limits = Objective.WORK.cap(meter.limits(instance, Long.MAX_VALUE), perRun);
        found.add(
            meter.run(strategies, List.of(instance), unused -> limits).stream()
                .map(row -> row.get(0))
                .map(
                    run ->
                        new Cost(
                            (double) Math.max(1, meter.cost(instance, run)), run.solved() ? 0 : 1))
                .toList());
      }
    }
  }
}
