package org.ordino.learning.tune;

import java.util.List;
import org.ordino.io.Json;
import org.ordino.learning.Course;
import org.ordino.learning.Learner;
import org.ordino.learning.Scope;
import org.ordino.learning.Trainer;
import org.ordino.learning.blueprint.InitialPopulation;
import org.ordino.learning.blueprint.Proposals;
import org.ordino.strategy.Strategy;

/** The control: the races of {@link Elites#tuning}, among strategies that are drawn blindly. */
public record RandomLearner(Scope scope, int population) implements Learner {
  @Override
  public Json settings() {
    return scope.settings("random").with("population", population);
  }

  @Override
  public List<Strategy> baselines() {
    return scope.baselines();
  }

  @Override
  public int usualGenerations() {
    return 20;
  }

  @Override
  public Course start(Trainer trainer) {
    Proposals proposals = new Proposals(scope);
    return new Elites(
        trainer,
        scope,
        InitialPopulation.frames(scope).subList(0, 1),
        population,
        (elites, random) -> proposals.draw(random));
  }
}
