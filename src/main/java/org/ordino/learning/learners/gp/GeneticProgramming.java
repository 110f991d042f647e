package org.ordino.learning.learners.gp;

import io.jenetics.AnyGene;
import io.jenetics.Genotype;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.EvolutionParams;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Objective;
import org.ordino.heuristic.formula.Formula;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Milestones;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.Race;
import org.ordino.learning.learners.ga.Evolution;
import org.ordino.learning.space.Configuration;
import org.ordino.learning.space.InitialRaces;
import org.ordino.learning.space.WeightedSum;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.Formulas;

/**
 * Genetic programming on the weighted sum of one configuration, whose switch and other parts stay.
 * A generation's winner is partly lucky, so the likely result is a running average of the leaders:
 * a term gains weight there only by leading on many samples.
 */
public final class GeneticProgramming implements LearnerState {
  private static final int TOURNAMENT = 3;
  private static final double SURVIVING_SHARE = 0.125;
  private static final double SMALL = 0.08;
  private static final double FORGOTTEN = 0.001;

  /** With this, the average leans on about the last third of the generations. */
  private static final double RECENCY = 4;

  private final Trainer trainer;
  private final Objective objective;
  private final Configuration start;
  private final int population;
  private final TreeSumVariation variation;

  private final Milestones milestones = new Milestones();

  private @Nullable Evolution<AnyGene<TreeSum>> evolution;
  private TreeSum average;
  private TreeSum winner;
  private int generations;
  private double lastBest = 1;

  /** A configuration that has no weighted sum starts from dom/wdeg. */
  public GeneticProgramming(
      Trainer trainer, Objective objective, Configuration start, int population) {
    this.trainer = trainer;
    this.objective = objective;
    this.start = start;
    this.population = population;
    WeightedSum layer = start.variables();
    Map<String, Double> weights =
        layer.isNone() ? new TreeMap<>(Map.of("log-dom", 1.0, "log-wdeg", -1.0)) : layer.weights();
    List<Formula> paidFor = weights.keySet().stream().map(Formulas::parse).toList();
    variation = new TreeSumVariation(new Trees(paidFor));
    average = new TreeSum(paidFor.get(0), Map.of());
    for (Map.Entry<String, Double> term : weights.entrySet()) {
      average = average.plus(Formulas.parse(term.getKey()), term.getValue());
    }
    winner = average;
  }

  public static GeneticProgramming after(
      Trainer trainer, LearningGoal goal, InitialRaces races, int population) {
    return new GeneticProgramming(
        races.exhaustive().orElse(trainer), goal.objective(), races.bestLayered(), population);
  }

  @Override
  public void advance(int generation) {
    if (evolution == null) {
      evolution = founded(trainer.random(generation));
    }
    evolution.advance(generation, this::places, trainer);
  }

  /** The starting sum, then mutants of it. */
  private Evolution<AnyGene<TreeSum>> founded(Random random) {
    TreeSum first = average.trimmed();
    return new Evolution<>(
        IntStream.range(0, population)
            .mapToObj(i -> i == 0 ? first : variation.mutated(first, first, random))
            .map(TreeSumVariation::genotype)
            .toList(),
        EvolutionParams.<AnyGene<TreeSum>, Double>builder()
            .populationSize(population)
            .offspringFraction(1 - SURVIVING_SHARE)
            .survivorsSelector(new TruncationSelector<>())
            .offspringSelector(new TournamentSelector<>(TOURNAMENT))
            .alterers(variation));
  }

  private double[] places(List<Genotype<AnyGene<TreeSum>>> genotypes, int generation) {
    List<TreeSum> people = genotypes.stream().map(genotype -> genotype.gene().allele()).toList();
    // A race gives a tie to the earlier entry, which is then the smaller formula.
    List<TreeSum> entries =
        people.stream().sorted(Comparator.comparingInt(sum -> sum.formula().size())).toList();
    Race race =
        trainer.race(
            strategy(average),
            entries.stream().map(this::strategy).toList(),
            generation,
            people.size() / 2);
    List<TreeSum> ranked = race.ranking().stream().map(entries::get).toList();
    lastBest = race.cost(race.winner());
    remember(ranked.subList(0, Math.max(1, ranked.size() / 4)));
    return people.stream().mapToDouble(ranked::indexOf).toArray();
  }

  private void remember(List<TreeSum> leaders) {
    winner = leaders.get(0);
    TreeSum mean = winner;
    for (int i = 1; i < leaders.size(); i++) {
      mean = mean.towards(leaders.get(i), 1.0 / (i + 1));
    }
    average =
        average.towards(mean, RECENCY / (++generations + RECENCY)).withoutWeightsBelow(FORGOTTEN);
    milestones.reach(generations, () -> strategy(average));
  }

  @Override
  public List<Strategy> finalists() {
    return milestones.behind(
        strategy(average.withoutWeightsBelow(SMALL)),
        strategy(average),
        strategy(winner),
        start.strategy(objective));
  }

  @Override
  public String standing() {
    return String.format(
        Locale.ROOT,
        "best costs %.3f of the average formula, size %d",
        lastBest,
        winner.formula().size());
  }

  private Strategy strategy(TreeSum sum) {
    return start.strategyLedBy(Formulas.order(sum.trimmed().formula()), objective);
  }
}
