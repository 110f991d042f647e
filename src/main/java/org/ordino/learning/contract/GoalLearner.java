package org.ordino.learning.contract;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.ordino.io.Json;
import org.ordino.strategy.Strategy;

/**
 * A learner whose baselines are those of its goal.
 *
 * @param population empty where it has none
 */
public record GoalLearner(
    String name,
    LearningGoal goal,
    OptionalInt population,
    int usualGenerations,
    Function<Trainer, LearnerState> starter)
    implements Learner {
  @Override
  public Json settings() {
    Json settings = goal.settings(name);
    return population.isEmpty() ? settings : settings.with("population", population.getAsInt());
  }

  @Override
  public List<Strategy> baselines() {
    return goal.baselines();
  }

  @Override
  public LearnerState start(Trainer trainer) {
    return starter.apply(trainer);
  }
}
