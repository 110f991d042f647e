package org.ordino.learning.learners.cmaes;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ordino.evaluation.Objective;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Milestones;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.space.Configuration;
import org.ordino.learning.space.InitialRaces;
import org.ordino.strategy.Strategy;

/**
 * CMA-ES on the weights and switches of one configuration. Where whole trees can be searched, they
 * judge the genes that make a tree small, and runs to a first solution judge the rest, in turns.
 */
public final class CmaEs implements LearnerState {
  private static final double NEGLIGIBLE = 0.02;
  private static final double SMALL = 0.12;

  private final Objective objective;

  private final List<Block> blocks;

  private final Milestones milestones = new Milestones();

  private Configuration leader;
  private int generations;
  private double lastBest = 1;

  /** {@code exhaustive} is the trainer for whole trees, if they can be searched. */
  public CmaEs(Trainer trainer, Optional<Trainer> exhaustive, Configuration start, int population) {
    objective = trainer.meter().objective();

    leader = start;
    Stream<Block> wanted =
        exhaustive.isEmpty()
            ? Stream.of(
                new Block(trainer, new Genes(EnumSet.allOf(Genes.Kind.class)), start, population))
            : Stream.of(
                new Block(
                    exhaustive.get(), new Genes(Set.of(Genes.Kind.REFUTING)), start, population),
                new Block(trainer, new Genes(Set.of(Genes.Kind.FINDING)), start, population));
    blocks = wanted.filter(block -> !block.isEmpty()).toList();
  }

  public static CmaEs after(
      Trainer trainer, LearningGoal goal, InitialRaces races, int population) {
    return new CmaEs(trainer, races.exhaustive(), races.bestLayered(), population);
  }

  @Override
  public void advance(int generation) {
    Block block = blocks.get(generations++ % blocks.size());
    lastBest =
        block.advance(generation, leader, configuration -> strategy(configuration, NEGLIGIBLE));
    leader = block.atAverage(leader);
    milestones.reach(generations, () -> strategy(leader, NEGLIGIBLE));
  }

  public Configuration leader() {
    return leader;
  }

  @Override
  public List<Strategy> finalists() {
    return milestones.behind(strategy(leader, NEGLIGIBLE), strategy(leader, SMALL));
  }

  @Override
  public String standing() {
    return String.format(Locale.ROOT, "best costs %.3f of the mean", lastBest);
  }

  /** Weights smaller than {@code negligible} become zero. */
  private Strategy strategy(Configuration configuration, double negligible) {
    DoubleUnaryOperator prune = weight -> Math.abs(weight) < negligible ? 0 : weight;
    return configuration
        .withVariables(configuration.variables().reweighted(prune))
        .withValues(configuration.values().reweighted(prune))
        .strategy(objective);
  }
}
