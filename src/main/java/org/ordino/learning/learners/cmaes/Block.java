package org.ordino.learning.learners.cmaes;

import java.util.List;
import java.util.function.Function;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.Race;
import org.ordino.learning.space.Configuration;
import org.ordino.strategy.Strategy;

/** CMA-ES on some genes, while the others stay as they are. */
final class Block {
  private static final double FIRST_STEP = 0.15;
  private static final double LEAST_SPREAD = 0.04;
  private static final double GREATEST_SPREAD = 0.25;

  /** With this, the average leans on about the last third of the generations. */
  private static final double RECENCY = 4;

  private final Trainer trainer;
  private final Genes genes;
  private final Distribution distribution;
  private final double[] average;
  private int generations;

  Block(Trainer trainer, Genes genes, Configuration start, int population) {
    this.trainer = trainer;
    this.genes = genes;
    average = genes.of(start);
    distribution = new Distribution(average, FIRST_STEP, population);
  }

  boolean isEmpty() {
    return average.length == 0;
  }

  /** Returns the winner's cost over that of the mean. */
  double advance(
      int generation, Configuration others, Function<Configuration, Strategy> strategyOf) {
    List<Strategy> people =
        distribution.draw(trainer.random(generation)).stream()
            .map(point -> strategyOf.apply(genes.set(others, point)))
            .toList();
    Race race =
        trainer.race(strategyOf.apply(atMean(others)), people, generation, people.size() / 2);
    distribution.update(race.ranking());
    distribution.keepSpreadWithin(LEAST_SPREAD, GREATEST_SPREAD);
    double share = RECENCY / (++generations + RECENCY);
    Matrices.blend(average, 1 - share, distribution.mean(), share);
    return race.cost(race.winner());
  }

  private Configuration atMean(Configuration others) {
    return genes.set(others, distribution.mean());
  }

  /** The mean wanders with each sample's luck, and its average over the generations does not. */
  Configuration atAverage(Configuration others) {
    return genes.set(others, average);
  }
}
