package org.ordino.learning.learners.tune;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ordino.learning.contract.Archive;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.Race;
import org.ordino.learning.space.Configuration;
import org.ordino.learning.space.ConfigurationSampler;
import org.ordino.learning.space.InitialPopulation;
import org.ordino.learning.space.InitialRaces;
import org.ordino.strategy.Strategy;

/**
 * The best few configurations so far, which meet newcomers in a race each generation. Samples grow,
 * so that luck decides less as the differences shrink.
 */
public final class IteratedRacing implements LearnerState {
  private static final int KEPT = 4;
  private static final int FINALISTS = 8;
  private static final int GENERATIONS_PER_GROWTH = 2;

  private final Trainer trainer;
  private final LearningGoal goal;
  private final int newcomers;
  private final BiFunction<List<Configuration>, Random, Configuration> proposer;
  private final Archive<Strategy> finalists = new Archive<>(FINALISTS);
  private List<Configuration> elites;
  private int races;
  private double lastGain = 1;

  IteratedRacing(
      Trainer trainer,
      LearningGoal goal,
      List<Configuration> first,
      int newcomers,
      BiFunction<List<Configuration>, Random, Configuration> proposer) {
    this.trainer = trainer;
    this.goal = goal;
    this.newcomers = newcomers;
    this.proposer = proposer;
    elites = first;
  }

  /**
   * Iterated racing, as in irace (López-Ibáñez et al. 2016): newcomers are drawn near the elites.
   */
  public static IteratedRacing tuning(
      Trainer trainer, LearningGoal goal, List<Configuration> first, int newcomers) {
    ConfigurationSampler proposals = new ConfigurationSampler(goal);
    return new IteratedRacing(
        trainer,
        goal,
        first,
        newcomers,
        // The least of two draws prefers the better elites in proportion to their rank.
        (elites, random) ->
            proposals.near(
                elites.get(Math.min(random.nextInt(elites.size()), random.nextInt(elites.size()))),
                random));
  }

  public static IteratedRacing after(
      Trainer trainer, LearningGoal goal, InitialRaces races, int population) {
    return tuning(trainer, goal, races.leaders(), population);
  }

  @Override
  public void advance(int generation) {
    Random random = trainer.random(generation);
    Map<Strategy, Configuration> field = new LinkedHashMap<>();
    Stream.concat(
            elites.stream(), Stream.generate(() -> proposer.apply(elites, random)).limit(newcomers))
        .forEachOrdered(entry -> field.putIfAbsent(entry.strategy(goal.objective()), entry));
    List<Strategy> strategies = List.copyOf(field.keySet());
    List<Configuration> configurations = List.copyOf(field.values());
    int size = trainer.sampleSize() * (1 + Math.min(races++ / GENERATIONS_PER_GROWTH, 15));
    Race race =
        Race.run(
            trainer.meter(), strategies.get(0), strategies, trainer.sample(generation, size), KEPT);
    List<Integer> best = race.ranking().stream().limit(KEPT).toList();
    elites = best.stream().map(configurations::get).toList();
    lastGain = race.cost(best.get(0));
    for (int rank = best.size() - 1; rank >= 0; rank--) {
      finalists.add(strategies.get(best.get(rank)));
    }
  }

  public Configuration leader() {
    return elites.get(0);
  }

  /** Enters a configuration found elsewhere in the next race, as the one to beat. */
  public void admit(Configuration configuration) {
    elites = Stream.concat(Stream.of(configuration), elites.stream()).toList();
  }

  @Override
  public List<Strategy> finalists() {
    return finalists.list();
  }

  @Override
  public String standing() {
    return String.format(Locale.ROOT, "best costs %.3f of the last best", lastGain);
  }

  /** The control: the same races, among strategies that are drawn blindly. */
  public static IteratedRacing blind(Trainer trainer, LearningGoal goal, int population) {
    ConfigurationSampler sampler = new ConfigurationSampler(goal);
    return new IteratedRacing(
        trainer,
        goal,
        InitialPopulation.frames(goal).subList(0, 1),
        population,
        (elites, random) -> sampler.draw(random));
  }
}
