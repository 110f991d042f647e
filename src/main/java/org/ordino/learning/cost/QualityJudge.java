package org.ordino.learning.cost;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Quality;
import org.ordino.evaluation.Run;
import org.ordino.search.Limits;
import org.ordino.search.Trace;
import org.ordino.strategy.Strategy;

/**
 * Judges runs by what they give within the solve time, whether or not they finish. It remembers the
 * best solution of each instance, so costs compare only if no run came between reading them.
 */
public final class QualityJudge {
  /** The most that a finished run costs, well below any that found nothing. */
  private static final double SLOWEST_FINISH = 0.5;

  /** Work counts by its logarithm from about a hundredth of the solve work. */
  private static final double DAMPING = 100;

  private static final double NO_PROGRESS = 0.5;

  private final Evaluator evaluator;
  private final long solveWork;
  private Map<Instance, Long> bestCosts = new HashMap<>();

  public QualityJudge(Evaluator solver, long solveWork) {
    this.evaluator = new Remembering(solver);
    this.solveWork = solveWork;
  }

  /** The work that stands for the user's solve time. */
  public long solveWork() {
    return solveWork;
  }

  /** Runs each strategy on each instance, as one batch, and gives a row for each strategy. */
  public List<List<Outcome>> run(
      List<Strategy> strategies, List<Instance> instances, long workLimit, long seed) {
    Limits limits = Limits.NONE.withWork(workLimit);
    List<Run> runs = new ArrayList<>();
    for (Strategy strategy : strategies) {
      instances.forEach(instance -> runs.add(new Run(strategy, instance, seed, limits)));
    }
    List<Outcome> outcomes = evaluator.evaluate(runs);
    int width = instances.size();
    return IntStream.range(0, strategies.size())
        .mapToObj(row -> outcomes.subList(row * width, (row + 1) * width))
        .toList();
  }

  /**
   * Lower is better. An optimisation that found a solution costs its primal integral over the solve
   * work, from 0 to 1. Any other finished run costs from 0 to 0.5, by its work. A run that found
   * nothing costs from just over 1 to 1.5, and less the further it got.
   */
  public double cost(Instance instance, Outcome outcome) {
    Trace trace = outcome.result().trace();
    if (!trace.steps().isEmpty()) {
      return Quality.primalIntegral(trace, best(instance, trace), solveWork);
    }
    if (outcome.solved()) {
      double share = Math.min(1, (double) outcome.result().work() / (double) solveWork);
      return SLOWEST_FINISH * StrictMath.log1p(DAMPING * share) / StrictMath.log1p(DAMPING);
    }
    return 1 + NO_PROGRESS * (1 - trace.progress() / (Trace.WHOLE + 1.0));
  }

  /** The run's gap after so much work. Without an objective it is 1 until the run ends, then 0. */
  public double gapAt(Instance instance, Outcome outcome, long work) {
    Trace trace = outcome.result().trace();
    if (trace.steps().isEmpty()) {
      return outcome.solved() && outcome.result().work() <= work ? 0 : 1;
    }
    return trace.steps().stream()
        .filter(step -> step.work() <= work)
        .reduce((earlier, later) -> later)
        .map(step -> Quality.gap(step.cost(), best(instance, trace)))
        .orElse(1.0);
  }

  /** Whether the run found a solution, or proved that there is none. */
  public static boolean answered(Outcome outcome) {
    return outcome.solved() || !outcome.result().trace().steps().isEmpty();
  }

  /** A cost as a whole number, for what adds up counts. */
  public static long millionths(double cost) {
    return Math.round(1e6 * cost);
  }

  /** Makes runs whose solutions this judge remembers. */
  Evaluator evaluator() {
    return evaluator;
  }

  /** Gives an action that forgets every run made after this call. */
  public Runnable mark() {
    Map<Instance, Long> known = new HashMap<>(bestCosts);
    return () -> bestCosts = known;
  }

  private long best(Instance instance, Trace trace) {
    long last = trace.steps().get(trace.steps().size() - 1).cost();
    long known = bestCosts.getOrDefault(instance, last);
    return trace.maximises() ? Math.max(known, last) : Math.min(known, last);
  }

  private final class Remembering implements Evaluator {
    private final Evaluator solver;

    Remembering(Evaluator solver) {
      this.solver = solver;
    }

    @Override
    public List<Outcome> evaluate(List<Run> runs, IntConsumer onFinished) {
      List<Outcome> outcomes = solver.evaluate(runs, onFinished);
      for (int i = 0; i < runs.size(); i++) {
        Trace trace = outcomes.get(i).result().trace();
        if (!trace.steps().isEmpty()) {
          bestCosts.put(runs.get(i).instance(), best(runs.get(i).instance(), trace));
        }
      }
      return outcomes;
    }

    @Override
    public void survey(List<Instance> instances) {
      solver.survey(instances);
    }
  }
}
