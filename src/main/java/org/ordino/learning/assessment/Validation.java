package org.ordino.learning.assessment;

import java.util.List;
import java.util.stream.Stream;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.cost.DampedCost;
import org.ordino.learning.cost.Race;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

/** Chooses and scores strategies on instances that no learner sees. */
record Validation(CostMeter meter, List<Instance> instances) {
  // Fixed, not the number of threads: it decides where a losing strategy is stopped.
  private static final int RUNS_BETWEEN_CHECKS = 8;
  private static final int FINISHERS = 4;
  private static final int LONGEST_RACE = 64;
  private static final int FEWEST_TO_CHOOSE_ALONE = 20;

  Score score(Strategy strategy) {
    return plus(new Score(strategy, 0, 0), instances, meter.limits());
  }

  /**
   * The best hand-made strategy. None was fitted to the training instances, so where there are few
   * to validate on, and one unlucky run would decide, those help to choose.
   */
  Score baseline(List<Strategy> strategies, List<Instance> training) {
    if (instances.size() >= FEWEST_TO_CHOOSE_ALONE) {
      return best(strategies);
    }
    List<Instance> pooled =
        Stream.concat(instances.stream(), training.stream()).limit(LONGEST_RACE).toList();
    return score(
        strategies.get(Race.run(meter, strategies.get(0), strategies, pooled, 1).winner()));
  }

  /** The best by total, among those that a race leaves in front. */
  Score best(List<Strategy> strategies) {
    List<Integer> ranking =
        Race.run(
                meter,
                strategies.get(0),
                strategies,
                instances.subList(0, Math.min(LONGEST_RACE, instances.size())),
                FINISHERS)
            .ranking();
    Score best = score(strategies.get(ranking.get(0)));
    for (int position : ranking.subList(1, Math.min(FINISHERS, ranking.size()))) {
      best = better(best, strategies.get(position));
    }
    return best;
  }

  /** The challenger's score if it wins, else the one given. It is dropped once it cannot win. */
  Score better(Score best, Strategy strategy) {
    Score score = new Score(strategy, 0, 0);
    for (int i = 0; i < instances.size() && score.beats(best); i += RUNS_BETWEEN_CHECKS) {
      Limits limits =
          best.unsolved() == 0 ? meter.limits(best.total() - score.total() + 1) : meter.limits();
      int end = Math.min(instances.size(), i + RUNS_BETWEEN_CHECKS);
      score = plus(score, instances.subList(i, end), limits);
    }
    return score.beats(best) ? score : best;
  }

  /** The finalist of least damped cost, so that one instance cannot make the choice. */
  Strategy choose(List<Strategy> finalists) {
    return finalists.size() == 1
        ? finalists.get(0)
        : finalists.get(Race.run(meter, finalists.get(0), finalists, instances, 1).winner());
  }

  /** A run that the work limit stopped counts as twice what it took. */
  Evidence evidence(Strategy challenger, Strategy incumbent) {
    return Evidence.of(costs(challenger), costs(incumbent), 0);
  }

  private Evidence.Costs costs(Strategy strategy) {
    return new Evidence.Costs(
        strategy,
        meter.run(strategy, instances, meter.limits()).stream()
            .map(
                run ->
                    (double)
                        (run.solved() ? meter.cost(run) : DampedCost.unsolved(meter.cost(run))))
            .toList());
  }

  private Score plus(Score score, List<Instance> more, Limits limits) {
    List<Outcome> outcomes = meter.run(score.strategy(), more, limits);
    return new Score(
        score.strategy(),
        score.unsolved() + (int) outcomes.stream().filter(outcome -> !outcome.solved()).count(),
        score.total() + outcomes.stream().mapToLong(meter::cost).sum());
  }
}
