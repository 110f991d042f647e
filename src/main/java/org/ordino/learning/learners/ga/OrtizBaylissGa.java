package org.ordino.learning.learners.ga;

import io.jenetics.BitGene;
import io.jenetics.Genotype;
import io.jenetics.TournamentSelector;
import io.jenetics.engine.EvolutionParams;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.ordino.io.Json;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.Trainer;
import org.ordino.strategy.Strategy;

/** The algorithm of Ortiz-Bayliss, Moreno-Scott and Terashima-Marín, sections 3 to 5. */
public record OrtizBaylissGa(int population) implements Learner {
  public static final String PRESET = "ortiz-bayliss";
  public static final int POPULATION = 30;

  static final CrossAndFlip OPERATORS = new CrossAndFlip(0.9, 0.0001);

  @Override
  public Json settings() {
    return Json.object()
        .with("learner", "ga")
        .with("preset", PRESET)
        .with("population", population);
  }

  @Override
  public List<Strategy> baselines() {
    return Stream.of("max-kappa", "dom/deg", "dom", "max-density", "max-tightness")
        .map(order -> inPapersSolver(Strategy.parse(order)))
        .toList();
  }

  @Override
  public int usualGenerations() {
    return 50;
  }

  @Override
  public LearnerState start(Trainer trainer) {
    Random random = trainer.random(1);
    List<Genotype<BitGene>> initialPopulation =
        Stream.generate(() -> BitWeights.random(random)).limit(population).toList();
    EvolutionParams.Builder<BitGene, Double> operators =
        EvolutionParams.<BitGene, Double>builder()
            .populationSize(population)
            .offspringFraction(1)
            .offspringSelector(new TournamentSelector<>(2))
            .alterers(OPERATORS);
    return new Memory(trainer, new Evolution<>(initialPopulation, operators));
  }

  private static Strategy inPapersSolver(Strategy order) {
    return order
        .with("values", "min-conflicts")
        .with("branching", "d-way")
        .with("consistency", "ac3")
        .with("backjumping", "on");
  }

  /**
   * Every individual's summed checks. A tournament may be between the two worst, so any cap could
   * change the run; what saves time is that no individual is solved twice.
   */
  private static final class Memory implements LearnerState {
    /** A forgotten individual that returns is solved again, to the same total. */
    private static final int MOST_REMEMBERED = 5000;

    private final Evolution<BitGene> evolution;
    private final Trainer trainer;
    private final Map<Strategy, Long> totals = new LinkedHashMap<>();

    Memory(Trainer trainer, Evolution<BitGene> evolution) {
      this.trainer = trainer;
      this.evolution = evolution;
    }

    @Override
    public void advance(int generation) {
      evolution.advance(generation, (population, unused) -> costs(population), trainer);
      if (totals.size() > MOST_REMEMBERED) {
        Strategy best = bestEver().getKey();
        totals.keySet().stream()
            .filter(strategy -> !strategy.equals(best))
            .limit(totals.size() - MOST_REMEMBERED)
            .toList()
            .forEach(totals::remove);
      }
    }

    @Override
    public List<Strategy> finalists() {
      return List.of(bestEver().getKey());
    }

    private double[] costs(List<Genotype<BitGene>> population) {
      List<Strategy> strategies =
          population.stream()
              .map(genotype -> inPapersSolver(Strategy.linear(BitWeights.decode(genotype))))
              .toList();
      List<Strategy> unseen =
          strategies.stream().distinct().filter(s -> !totals.containsKey(s)).toList();
      long[] found = trainer.meter().exactTotals(unseen, trainer.instances());
      for (int i = 0; i < found.length; i++) {
        totals.put(unseen.get(i), found[i]);
      }
      return strategies.stream().mapToDouble(s -> Objects.requireNonNull(totals.get(s))).toArray();
    }

    @Override
    public String standing() {
      return String.format(Locale.ROOT, "best %,d checks", bestEver().getValue());
    }

    Map.Entry<Strategy, Long> bestEver() {
      return Collections.min(totals.entrySet(), Map.Entry.comparingByValue());
    }
  }
}
