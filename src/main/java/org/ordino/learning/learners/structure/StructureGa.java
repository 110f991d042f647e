package org.ordino.learning.learners.structure;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.AnyChromosome;
import io.jenetics.AnyGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.EvolutionParams;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordino.io.Json;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.learners.ga.Evolution;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.NeighbourhoodSearches;
import org.ordino.strategy.parts.Overrides;
import org.ordino.strategy.parts.Stagings;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.words.StructureWords;

/**
 * Evolves stages, their descriptor weights and neighbourhoods, for the quality of solutions. The
 * first generation races an expert's stages, and in an optimisation the second races neighbourhoods
 * over the best of them. The rest breed from those, on runs that grow longer.
 */
public record StructureGa(int population) implements Learner {
  public static final int POPULATION = 12;

  private static final int TOURNAMENT = 3;
  private static final double SURVIVING_SHARE = 0.25;
  private static final int FINALISTS = 3;
  private static final int STAGINGS_KEPT = 2;

  /** The first runs take this share of the solve work, but no more than the work below. */
  private static final double FIRST_SHARE = 0.2;

  private static final long LONGEST_FIRST = 20_000_000;
  private static final double LENGTHENING = 1.3;

  @Override
  public Json settings() {
    return Json.object().with("learner", "ga").with("population", population);
  }

  @Override
  public List<Strategy> baselines() {
    return List.of(Strategy.parse("default"));
  }

  @Override
  public int usualGenerations() {
    return 8;
  }

  @Override
  public LearnerState start(Trainer trainer) {
    return new Breeding(trainer);
  }

  private static Genotype<AnyGene<Strategy>> genotype(Strategy strategy) {
    return Genotype.of(AnyChromosome.of(() -> strategy));
  }

  private static Strategy strategy(Genotype<AnyGene<Strategy>> genotype) {
    return genotype.gene().allele();
  }

  private final class Breeding implements LearnerState {
    private final Trainer trainer;
    private final Ratings ratings;
    private final FamilyShape shape;
    private final ExpertStrategies initial;
    private final StrategyVariation variation;
    private @Nullable SuccessiveHalving heats;
    private @Nullable Evolution<AnyGene<Strategy>> evolution;
    private List<Strategy> ranking = List.of();

    Breeding(Trainer trainer) {
      this.trainer = trainer;
      ratings = new Ratings(trainer.quality());
      shape = FamilyShape.of(trainer.instances());
      initial = new ExpertStrategies(shape);
      variation = new StrategyVariation(shape, shape.space(), ratings);
    }

    @Override
    public void advance(int generation) {
      if (generation == 1) {
        heats =
            new SuccessiveHalving(
                trainer, ratings, initial.base(), length(3), Math.max(1, trainer.sampleSize() / 2));
        ranking = race(Stream.concat(starts(), initial.stagings().stream()).toList(), generation);
      } else if (generation == 2 && shape.optimises()) {
        ranking = race(withNeighbourhoods(), generation);
      } else {
        breed(generation);
      }
    }

    /** Of a tree, the leaf that it chooses for this family. */
    private Stream<Strategy> starts() {
      return trainer.starts().stream()
          .map(start -> start.on(trainer.instances().get(0).features()));
    }

    private List<Strategy> withNeighbourhoods() {
      List<Strategy> field = new ArrayList<>(starts().toList());
      field.add(initial.base());
      field.addAll(initial.withNeighbourhoods(ranking.get(0), "random"));
      unlike(STAGINGS_KEPT)
          .forEach(staged -> field.addAll(initial.withNeighbourhoods(staged, Overrides.SAME)));
      return field;
    }

    private void breed(int generation) {
      if (evolution == null) {
        evolution = new Evolution<>(initialPopulation(), operators());
        evolution.advance(generation, (people, unused) -> places(people), trainer);
      }
      evolution.advance(
          generation,
          (people, unused) -> {
            ranking = race(people.stream().map(StructureGa::strategy).toList(), generation);
            return places(people);
          },
          trainer);
    }

    private List<Genotype<AnyGene<Strategy>>> initialPopulation() {
      return IntStream.range(0, population)
          .mapToObj(i -> genotype(ranking.get(i % ranking.size())))
          .toList();
    }

    private EvolutionParams.Builder<AnyGene<Strategy>, Double> operators() {
      int survivors = Math.max(1, (int) (SURVIVING_SHARE * population));
      return EvolutionParams.<AnyGene<Strategy>, Double>builder()
          .populationSize(population)
          .offspringFraction(1 - (double) survivors / population)
          .survivorsSelector(new TruncationSelector<>())
          .offspringSelector(new TournamentSelector<>(TOURNAMENT))
          .alterers((Alterer<AnyGene<Strategy>, Double>) this::offspring);
    }

    /** Every child is new, since a run of a copy would teach nothing. */
    private AltererResult<AnyGene<Strategy>, Double> offspring(
        Seq<Phenotype<AnyGene<Strategy>, Double>> parents, long generation) {
      Random random = new Random(RandomRegistry.random().nextLong());
      Set<Strategy> known = new HashSet<>(ranking);
      List<Phenotype<AnyGene<Strategy>, Double>> children = new ArrayList<>();
      for (Phenotype<AnyGene<Strategy>, Double> parent : parents) {
        Strategy own = strategy(parent.genotype());
        Strategy mate = strategy(parents.get(random.nextInt(parents.size())).genotype());
        Strategy fitted = CreditAssignment.fitted(own, ratings.traces(own));
        // A parent that still has every kind of neighbourhood first sheds those that earned
        // nothing.
        boolean unfitted =
            own.term(NeighbourhoodSearches.PART).positional().size()
                > CreditAssignment.MOST_KEPT + 1;
        Strategy child =
            unfitted && !known.contains(fitted)
                ? fitted
                : variation.child(unfitted ? fitted : own, mate, known, random);
        known.add(child);
        children.add(Phenotype.of(genotype(child), generation));
      }
      return new AltererResult<>(ISeq.of(children), children.size());
    }

    private double[] places(List<Genotype<AnyGene<Strategy>>> people) {
      return people.stream().mapToDouble(person -> ranking.indexOf(strategy(person))).toArray();
    }

    private List<Strategy> race(List<Strategy> field, int generation) {
      return Objects.requireNonNull(heats)
          .race(field, length(generation), trainer.random(generation));
    }

    /** The length of a generation's first heat. */
    private long length(int generation) {
      double solveWork = (double) trainer.quality().solveWork();
      double first = Math.min(LONGEST_FIRST, FIRST_SHARE * solveWork);
      return Math.max(
          1,
          Math.round(Math.min(solveWork / 2, first * StrictMath.pow(LENGTHENING, generation - 1))));
    }

    @Override
    public List<Strategy> finalists() {
      // Short runs can mislead about a whole kind of strategy, so the last place goes to another.
      return Stream.of(ranking.stream().limit(FINALISTS - 1), unlike(2).stream(), ranking.stream())
          .flatMap(Function.identity())
          .distinct()
          .limit(FINALISTS)
          .toList();
    }

    /** The best strategies whose stages are on different arrays. */
    private List<Strategy> unlike(int count) {
      Set<List<Term>> seen = new HashSet<>();
      return ranking.stream()
          .filter(each -> seen.add(Staging.of(each.term(Stagings.PART)).arrays()))
          .limit(count)
          .toList();
    }

    @Override
    public String standing() {
      List<String> words = StructureWords.sentences(ranking.get(0));
      return words.isEmpty()
          ? "the leader has no stage or neighbourhood"
          : "the leader begins: " + words.get(0);
    }
  }
}
