package org.ordino.learning.learners.bandit;

import java.util.ArrayList;
import java.util.List;
import org.ordino.evaluation.Instance;
import org.ordino.strategy.Strategy;

/** What one arm has earned. Every arm goes round the same instances in the same order. */
final class ArmRecord {
  // Fixed, not the number of threads, which must not change the model.
  private static final int INSTANCES_PER_PLAY = 8;

  private final Strategy strategy;
  private final List<Instance> instances;
  private final RewardFunction rewardFunction;

  /** For the instances met so far. A run repeats itself exactly, so none is made twice. */
  private final List<Double> rewards = new ArrayList<>();

  private int next;

  ArmRecord(Strategy strategy, List<Instance> instances, RewardFunction rewardFunction) {
    this.strategy = strategy;
    this.instances = instances;
    this.rewardFunction = rewardFunction;
  }

  /** The mean reward on its next few instances. */
  double play() {
    int count = Math.min(INSTANCES_PER_PLAY, instances.size());
    int end = Math.min(instances.size(), next + count);
    if (end > rewards.size()) {
      for (double reward :
          rewardFunction.rewards(strategy, instances.subList(rewards.size(), end))) {
        rewards.add(reward);
      }
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += rewards.get(next);
      next = (next + 1) % instances.size();
    }
    return sum / count;
  }

  /** The mean over the instances met, to three places. */
  double estimate() {
    return Math.rint(1000 * rewards.stream().reduce(0.0, Double::sum) / rewards.size()) / 1000;
  }
}
