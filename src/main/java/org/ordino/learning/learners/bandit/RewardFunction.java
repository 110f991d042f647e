package org.ordino.learning.learners.bandit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.cost.DampedCost;
import org.ordino.strategy.Strategy;

/** Rewards strategies by their cost beside one fixed strategy's, with runs capped against it. */
final class RewardFunction {
  private final CostMeter meter;
  private final Map<Instance, Long> caps = new HashMap<>();
  private final Map<Instance, Long> standards = new HashMap<>();
  private final long usual;

  public RewardFunction(CostMeter meter, Strategy standard, List<Instance> instances) {
    this.meter = meter;
    long[] counts = meter.standard(standard, instances).stream().mapToLong(meter::cost).toArray();
    usual = DampedCost.median(Arrays.stream(counts)) + 1;
    long[] limits = DampedCost.caps(counts);
    for (int i = 0; i < counts.length; i++) {
      standards.put(instances.get(i), counts[i]);
      caps.put(instances.get(i), limits[i]);
    }
  }

  /** One per instance, between 0 and 1. Matching the standard earns a half. */
  public double[] rewards(Strategy strategy, List<Instance> instances) {
    List<Outcome> outcomes =
        meter
            .run(
                List.of(strategy),
                instances,
                i -> meter.limits(instances.get(i), cap(instances.get(i))))
            .get(0);
    double[] rewards = new double[instances.size()];
    for (int i = 0; i < rewards.length; i++) {
      Outcome outcome = outcomes.get(i);
      long cost =
          outcome.solved() ? meter.cost(outcome) : DampedCost.unsolved(cap(instances.get(i)));
      // The usual count is added to both, so that luck on an easy instance earns little.
      double standard = (double) (Objects.requireNonNull(standards.get(instances.get(i))) + usual);
      rewards[i] = standard / (standard + (double) (cost + usual));
    }
    return rewards;
  }

  private long cap(Instance instance) {
    return Objects.requireNonNull(caps.get(instance));
  }
}
