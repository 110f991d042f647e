package org.ordino.report.experiment;

import java.util.ArrayList;
import java.util.List;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

/**
 * Short runs of everything, so that the JIT has seen each strategy before any is timed, and a bad
 * file is met before the long runs.
 */
final class WarmUp {
  private static final long WORK = 100_000_000;
  private static final long WORK_PER_RUN = 5_000_000;
  private static final int ROUNDS = 50;

  private final Experiment experiment;
  private final Evaluator evaluator;
  private final List<Comparison.LeftOut> leftOut = new ArrayList<>();
  private long work;

  WarmUp(Experiment experiment, Evaluator evaluator) {
    this.experiment = experiment;
    this.evaluator = evaluator;
  }

  /** Returns the instances that can be run. */
  List<Instance> run() {
    List<Instance> usable = usable(experiment.instances());
    for (int round = 1; round < ROUNDS && work < WORK && !usable.isEmpty(); round++) {
      runBriefly(usable);
    }
    return usable;
  }

  List<Comparison.LeftOut> leftOut() {
    return List.copyOf(leftOut);
  }

  /** A batch fails as a whole, so it is halved until each bad instance is alone. */
  private List<Instance> usable(List<Instance> instances) {
    try {
      runBriefly(instances);
      return instances;
    } catch (InputException | UnsupportedException e) {
      if (instances.size() == 1) {
        leftOut.add(new Comparison.LeftOut(instances.get(0).name(), e));
        return List.of();
      }
      int half = instances.size() / 2;
      List<Instance> usable = new ArrayList<>(usable(instances.subList(0, half)));
      usable.addAll(usable(instances.subList(half, instances.size())));
      return usable;
    }
  }

  private void runBriefly(List<Instance> instances) {
    Limits allowed = experiment.limits().counts();
    Limits limits = allowed.withWork(Math.min(WORK_PER_RUN, allowed.work()));
    long seed = experiment.seeds().get(0);
    List<Run> runs = new ArrayList<>();
    for (Instance instance : instances) {
      for (Strategy strategy : experiment.strategies().values()) {
        runs.add(new Run(strategy, instance, seed, limits, experiment.limits().timeout()));
      }
    }
    for (Outcome outcome : evaluator.evaluate(runs)) {
      work += (outcome.solved() ? outcome.result().work() : WORK) / experiment.strategies().size();
    }
  }
}
