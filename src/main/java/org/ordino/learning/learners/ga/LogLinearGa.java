package org.ordino.learning.learners.ga;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.EvolutionParams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ordino.evaluation.Objective;
import org.ordino.io.Json;
import org.ordino.learning.contract.Archive;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.Race;
import org.ordino.learning.space.Configuration;
import org.ordino.learning.space.InitialPopulation;
import org.ordino.learning.space.WeightedSum;
import org.ordino.strategy.Strategy;

/** Evolves real weights over log descriptors, starting from the hand-made orders. */
public record LogLinearGa(Objective objective, int population) implements Learner {
  public static final int POPULATION = 30;

  private static final int TOURNAMENT = 3;
  private static final double SURVIVING_SHARE = 0.1;
  private static final int FINALISTS = 12;

  @Override
  public Json settings() {
    return Json.object().with("learner", "ga").with("population", population);
  }

  @Override
  public List<Strategy> baselines() {
    return new LearningGoal(objective, true).baselines();
  }

  @Override
  public int usualGenerations() {
    return 30;
  }

  @Override
  public LearnerState start(Trainer trainer) {
    EvolutionParams.Builder<DoubleGene, Double> operators =
        EvolutionParams.<DoubleGene, Double>builder()
            .populationSize(population)
            .offspringFraction(1 - SURVIVING_SHARE)
            .survivorsSelector(new TruncationSelector<>())
            .offspringSelector(new TournamentSelector<>(TOURNAMENT))
            .alterers(new BlendAndNudge());
    Trainer judge = trainer.exhaustive(baselines().get(0)).orElse(trainer);
    return new Contest(judge, new Evolution<>(initialPopulation(trainer.random(1)), operators));
  }

  /** The hand-made orders, then mutants of them. */
  List<Genotype<DoubleGene>> initialPopulation(Random random) {
    List<double[]> handMade = LogWeights.handMade();
    List<Genotype<DoubleGene>> initialPopulation = new ArrayList<>();
    for (int i = 0; i < population; i++) {
      double[] weights = handMade.get(i % handMade.size());
      initialPopulation.add(
          LogWeights.genotype(
              i < handMade.size() ? weights : BlendAndNudge.mutated(weights, random)));
    }
    return initialPopulation;
  }

  /** Above a share of the search space, with dom/wdeg below; everywhere if that is 0. */
  private Strategy strategy(Genotype<DoubleGene> genotype, double space) {
    Strategy sum = LogWeights.strategy(genotype);
    return space == 0
        ? objective.counting(sum)
        : Configuration.PLAIN
            .withVariables(new WeightedSum(Map.of(), space))
            .strategyLedBy(sum.term(Strategy.ORDER), objective);
  }

  /** Judges each generation on its own sample, against the last generation's winner. */
  private final class Contest implements LearnerState {
    private final Trainer trainer;
    private final Strategy reference = baselines().get(0);
    private final Evolution<DoubleGene> evolution;
    private final Archive<Strategy> finalists = new Archive<>(FINALISTS);
    private Strategy incumbent = reference;
    private double overYardstick = 1;
    private double space;

    Contest(Trainer trainer, Evolution<DoubleGene> evolution) {
      this.trainer = trainer;
      this.evolution = evolution;
    }

    @Override
    public void advance(int generation) {
      if (generation == 1 && objective == Objective.WORK) {
        placeSwitch();
      }
      evolution.advance(generation, this::costs, trainer);
    }

    /** Work charges for descriptors. Where tightness repays that best, the others are tried too. */
    private void placeSwitch() {
      Genotype<DoubleGene> tightness = LogWeights.genotype(LogWeights.handMade().get(0));
      List<Strategy> field =
          InitialPopulation.SPACES.stream().map(share -> strategy(tightness, share)).toList();
      space = InitialPopulation.SPACES.get(trainer.race(reference, field, 1, 1).winner());
    }

    @Override
    public List<Strategy> finalists() {
      return finalists.list();
    }

    private double[] costs(List<Genotype<DoubleGene>> people, int generation) {
      List<Strategy> field =
          Stream.concat(
                  people.stream().map(person -> strategy(person, space)), Stream.of(reference))
              .toList();
      Race race = trainer.race(incumbent, field, generation, people.size() / 2);
      List<Integer> ranking = race.ranking().stream().filter(i -> i < people.size()).toList();
      incumbent = field.get(ranking.get(0));
      overYardstick = race.cost(ranking.get(0)) / race.cost(people.size());
      // A winner is partly lucky; the mean of the leaders averages that luck away.
      List<Genotype<DoubleGene>> leaders =
          ranking.stream().limit(Math.max(1, people.size() / 4)).map(people::get).toList();
      finalists.add(incumbent);
      finalists.add(strategy(LogWeights.mean(leaders), space));
      return Arrays.copyOf(race.places(), people.size());
    }

    @Override
    public String standing() {
      return String.format(Locale.ROOT, "best costs %.3f of dom/wdeg", overYardstick);
    }
  }
}
