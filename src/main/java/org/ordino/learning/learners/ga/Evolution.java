package org.ordino.learning.learners.ga;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionParams;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.List;
import java.util.stream.IntStream;
import org.ordino.learning.contract.Trainer;

/** A population's generations, set up so that Jenetics repeats itself from a seed. */
public final class Evolution<G extends Gene<?, G>> {
  static {
    // Jenetics' own default needs the jdk.random module, which a trimmed runtime lacks.
    System.getProperties().putIfAbsent("io.jenetics.util.defaultRandomGenerator", "Random");
  }

  /** Gives a whole generation its costs at once, which is where the threads are used. */
  @FunctionalInterface
  public interface Judge<G extends Gene<?, G>> {
    double[] costs(List<Genotype<G>> population, int generation);
  }

  private final List<Genotype<G>> initialPopulation;
  private final EvolutionParams<G, Double> params;
  private ISeq<Phenotype<G, Double>> population = ISeq.empty();

  public Evolution(
      List<Genotype<G>> initialPopulation, EvolutionParams.Builder<G, Double> operators) {
    this.initialPopulation = initialPopulation;
    params = operators.maximalPhenotypeAge(Long.MAX_VALUE).build();
  }

  /** The first call judges the initial population; each later one breeds and judges. */
  public void advance(int generation, Judge<G> judge, Trainer trainer) {
    if (population.isEmpty()) {
      population =
          judged(
              ISeq.of(initialPopulation).map(genotype -> Phenotype.of(genotype, generation)),
              judge,
              generation);
      return;
    }
    Engine<G, Double> engine =
        new Engine.Builder<G, Double>(
                people -> judged(people, judge, generation), initialPopulation.get(0))
            .evolutionParams(params)
            .optimize(Optimize.MINIMUM)
            .executor(Runnable::run)
            .build();
    EvolutionStart<G, Double> start = EvolutionStart.of(population, generation);
    population =
        RandomRegistry.with(trainer.random(generation), random -> engine.evolve(start))
            .population();
  }

  // The engine also passes the parents, who keep their costs. Among children, survivors are
  // judged again, because costs from different samples do not compare.
  private ISeq<Phenotype<G, Double>> judged(
      Seq<Phenotype<G, Double>> people, Judge<G> judge, int generation) {
    if (people.forAll(Phenotype::isEvaluated)) {
      return people.asISeq();
    }
    double[] costs = judge.costs(people.stream().map(Phenotype::genotype).toList(), generation);
    return IntStream.range(0, costs.length)
        .mapToObj(i -> people.get(i).withFitness(costs[i]))
        .collect(ISeq.toISeq());
  }
}
