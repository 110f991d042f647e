package org.ordino.learning.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ordino.learning.cost.Race;
import org.ordino.strategy.Strategy;

/**
 * Races each generation on its own sample, against the last one's winner. A winner is partly lucky,
 * so the mean of the best quarter is kept beside it.
 *
 * @param <T> a member of the population
 */
public final class GenerationRaces<T> {
  private final Trainer trainer;
  private final Strategy reference;
  private final Function<T, Strategy> strategyOf;
  private final Function<List<T>, T> meanOf;
  private final Archive<Strategy> finalists;
  private Strategy winner;
  private Strategy mean;
  private double overReference = 1;

  /** The reference runs in every race, so that progress can be told. */
  public GenerationRaces(
      Trainer trainer,
      Strategy reference,
      int finalistsKept,
      Function<T, Strategy> strategyOf,
      Function<List<T>, T> meanOf) {
    this.trainer = trainer;
    this.reference = reference;
    this.strategyOf = strategyOf;
    this.meanOf = meanOf;
    finalists = new Archive<>(finalistsKept);
    winner = reference;
    mean = reference;
  }

  /** Returns each member's place in the race, from 0. */
  public double[] run(List<T> people, int generation, int finishers) {
    List<Strategy> field =
        Stream.concat(people.stream().map(strategyOf), Stream.of(reference)).toList();
    Race race = trainer.race(winner, field, generation, finishers);
    List<Integer> ranking = race.ranking().stream().filter(i -> i < people.size()).toList();
    List<T> leaders =
        ranking.stream().limit(Math.max(1, people.size() / 4)).map(people::get).toList();
    winner = field.get(ranking.get(0));
    mean = strategyOf.apply(meanOf.apply(leaders));
    finalists.add(winner);
    finalists.add(mean);
    overReference = race.cost(ranking.get(0)) / race.cost(people.size());
    return Arrays.copyOf(race.places(), people.size());
  }

  /** Of the latest generation's best quarter. */
  public Strategy mean() {
    return mean;
  }

  /** The latest means and winners, the newest first. */
  public List<Strategy> finalists() {
    return finalists.list();
  }

  public String standing(String referenceName) {
    return String.format(Locale.ROOT, "best costs %.3f of %s", overReference, referenceName);
  }
}
