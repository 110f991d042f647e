package org.ordino.learning.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

/**
 * Measures strategies in one objective.
 *
 * @param workLimit the most work that any limited run may take
 * @param ceilings a further limit on work, by instance, in races between strategies
 * @param exhaustive whether runs search the whole tree
 * @param quality the judge, where the objective is quality and the work limit is the solve work
 */
public record CostMeter(
    Evaluator evaluator,
    Objective objective,
    long seed,
    long workLimit,
    ToLongFunction<Instance> ceilings,
    boolean exhaustive,
    Optional<QualityJudge> quality) {
  private static final long HEADROOM_FOR_WHOLE_TREES = 3;

  public CostMeter(Evaluator evaluator, Objective objective, long seed, long workLimit) {
    this(
        evaluator, objective, seed, workLimit, instance -> Long.MAX_VALUE, false, Optional.empty());
  }

  /** A meter that can measure any objective: for quality, it has a new judge. */
  public static CostMeter of(Evaluator evaluator, Objective objective, long seed, long workLimit) {
    if (objective != Objective.QUALITY) {
      return new CostMeter(evaluator, objective, seed, workLimit);
    }
    QualityJudge judge = new QualityJudge(evaluator, workLimit);
    return new CostMeter(
        judge.evaluator(),
        objective,
        seed,
        workLimit,
        instance -> Long.MAX_VALUE,
        false,
        Optional.of(judge));
  }

  public CostMeter withCeilings(ToLongFunction<Instance> other) {
    return new CostMeter(evaluator, objective, seed, workLimit, other, exhaustive, quality);
  }

  public CostMeter withWorkLimit(long other) {
    return new CostMeter(evaluator, objective, seed, other, ceilings, exhaustive, quality);
  }

  public CostMeter exhausting() {
    return new CostMeter(
        evaluator,
        objective,
        seed,
        workLimit,
        instance ->
            HEADROOM_FOR_WHOLE_TREES
                * Math.min(
                    ceilings.applyAsLong(instance), Long.MAX_VALUE / HEADROOM_FOR_WHOLE_TREES),
        true,
        quality);
  }

  /** Only the work limit. */
  public Limits limits() {
    return Limits.NONE.withWork(workLimit);
  }

  /** The work limit, and a cap on the objective. */
  public Limits limits(long cap) {
    return objective.cap(limits(), cap);
  }

  /** The work limit, the instance's ceiling, and a cap on the objective. */
  public Limits limits(Instance instance, long cap) {
    return Objective.WORK.cap(limits(cap), ceilings.applyAsLong(instance));
  }

  /** Runs the strategy that others will be capped against. */
  public List<Outcome> standard(Strategy strategy, List<Instance> instances) {
    return run(List.of(strategy), instances, i -> limits(instances.get(i), Long.MAX_VALUE)).get(0);
  }

  public long cost(Outcome outcome) {
    return objective.of(outcome.result());
  }

  /** The count, or under quality the judge's cost in millionths. */
  public long cost(Instance instance, Outcome outcome) {
    return quality
        .map(judge -> QualityJudge.millionths(judge.cost(instance, outcome)))
        .orElseGet(() -> cost(outcome));
  }

  /** Runs each strategy on each instance, under that instance's limits: a row per strategy. */
  public List<List<Outcome>> run(
      List<Strategy> strategies, List<Instance> instances, IntFunction<Limits> limits) {
    List<Run> runs = new ArrayList<>();
    for (Strategy strategy : strategies) {
      for (int i = 0; i < instances.size(); i++) {
        runs.add(
            new Run(
                strategy, instances.get(i), seed, limits.apply(i), Optional.empty(), exhaustive));
      }
    }
    List<Outcome> outcomes = evaluator.evaluate(runs);
    int width = instances.size();
    return IntStream.range(0, strategies.size())
        .mapToObj(row -> outcomes.subList(row * width, (row + 1) * width))
        .toList();
  }

  public List<Outcome> run(Strategy strategy, List<Instance> instances, Limits limits) {
    return run(List.of(strategy), instances, i -> limits).get(0);
  }

  /** Each strategy's summed cost, with no limit at all. */
  public long[] exactTotals(List<Strategy> strategies, List<Instance> instances) {
    return run(strategies, instances, i -> Limits.NONE).stream()
        .mapToLong(row -> row.stream().mapToLong(this::cost).sum())
        .toArray();
  }

  /** What each run counts as: its cost, or a penalty if a count was cut short. */
  public long[] charges(List<Outcome> row, List<Instance> instances, long[] caps) {
    return IntStream.range(0, caps.length)
        .mapToLong(
            i ->
                row.get(i).solved() || quality.isPresent()
                    ? cost(instances.get(i), row.get(i))
                    : DampedCost.unsolved(caps[i]))
        .toArray();
  }
}
