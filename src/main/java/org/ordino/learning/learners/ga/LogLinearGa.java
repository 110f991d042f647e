package org.ordino.learning.learners.ga;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.EvolutionParams;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ordino.evaluation.Objective;
import org.ordino.io.Json;
import org.ordino.learning.contract.GenerationRaces;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Trainer;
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

  private final class Contest implements LearnerState {
    private final Trainer trainer;
    private final Strategy reference = baselines().get(0);
    private final Evolution<DoubleGene> evolution;
    private final GenerationRaces<Genotype<DoubleGene>> races;
    private double space;

    Contest(Trainer trainer, Evolution<DoubleGene> evolution) {
      this.trainer = trainer;
      this.evolution = evolution;
      races =
          new GenerationRaces<>(
              trainer, reference, FINALISTS, person -> strategy(person, space), LogWeights::mean);
    }

    @Override
    public void advance(int generation) {
      if (generation == 1 && objective == Objective.WORK) {
        placeSwitch();
      }
      evolution.advance(
          generation, (people, number) -> races.run(people, number, people.size() / 2), trainer);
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
      return races.finalists();
    }

    @Override
    public String standing() {
      return races.standing("dom/wdeg");
    }
  }
}
