package org.ordino.learning.tune;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ordino.learning.Course;
import org.ordino.learning.Race;
import org.ordino.learning.Recent;
import org.ordino.learning.Scope;
import org.ordino.learning.Trainer;
import org.ordino.learning.blueprint.Blueprint;
import org.ordino.learning.blueprint.Proposals;
import org.ordino.strategy.Strategy;

/**
 * The best few blueprints so far, which meet newcomers in a race each generation. Samples grow, so
 * that luck decides less as the differences shrink.
 */
public final class Elites implements Course {
  private static final int KEPT = 4;
  private static final int FINALISTS = 8;
  private static final int GENERATIONS_PER_GROWTH = 2;

  private final Trainer trainer;
  private final Scope scope;
  private final int newcomers;
  private final BiFunction<List<Blueprint>, Random, Blueprint> proposer;
  private final Recent<Strategy> finalists = new Recent<>(FINALISTS);
  private List<Blueprint> elites;
  private int races;
  private double lastGain = 1;

  Elites(
      Trainer trainer,
      Scope scope,
      List<Blueprint> first,
      int newcomers,
      BiFunction<List<Blueprint>, Random, Blueprint> proposer) {
    this.trainer = trainer;
    this.scope = scope;
    this.newcomers = newcomers;
    this.proposer = proposer;
    elites = first;
  }

  /**
   * Iterated racing, as in irace (López-Ibáñez et al. 2016): newcomers are drawn near the elites.
   */
  public static Elites tuning(Trainer trainer, Scope scope, List<Blueprint> first, int newcomers) {
    Proposals proposals = new Proposals(scope);
    return new Elites(
        trainer,
        scope,
        first,
        newcomers,
        // The least of two draws prefers the better elites in proportion to their rank.
        (elites, random) ->
            proposals.near(
                elites.get(Math.min(random.nextInt(elites.size()), random.nextInt(elites.size()))),
                random));
  }

  @Override
  public void advance(int generation) {
    Random random = trainer.random(generation);
    Map<Strategy, Blueprint> field = new LinkedHashMap<>();
    Stream.concat(
            elites.stream(), Stream.generate(() -> proposer.apply(elites, random)).limit(newcomers))
        .forEachOrdered(entry -> field.putIfAbsent(entry.strategy(scope.objective()), entry));
    List<Strategy> strategies = List.copyOf(field.keySet());
    List<Blueprint> blueprints = List.copyOf(field.values());
    int size = trainer.sampleSize() * (1 + Math.min(races++ / GENERATIONS_PER_GROWTH, 15));
    Race race =
        Race.run(
            trainer.meter(), strategies.get(0), strategies, trainer.sample(generation, size), KEPT);
    List<Integer> best = race.ranking().stream().limit(KEPT).toList();
    elites = best.stream().map(blueprints::get).toList();
    lastGain = race.cost(best.get(0));
    for (int rank = best.size() - 1; rank >= 0; rank--) {
      finalists.add(strategies.get(best.get(rank)));
    }
  }

  public Blueprint leader() {
    return elites.get(0);
  }

  /** Enters a blueprint found elsewhere in the next race, as the one to beat. */
  public void admit(Blueprint blueprint) {
    elites = Stream.concat(Stream.of(blueprint), elites.stream()).toList();
  }

  @Override
  public List<Strategy> finalists() {
    return finalists.list();
  }

  @Override
  public String standing() {
    return String.format(Locale.ROOT, "best costs %.3f of the last best", lastGain);
  }
}
