package org.ordino.learning.selector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.ordino.learning.Scope;
import org.ordino.learning.blueprint.Blueprint;
import org.ordino.learning.blueprint.InitialPopulation;
import org.ordino.learning.blueprint.Proposals;
import org.ordino.strategy.Strategy;

/** Where a selector's candidates come from: first those given, then variants of a leaf's best. */
final class Newcomers {
  private static final int PARENTS = 3;

  private final Scope scope;
  private final Map<Strategy, Blueprint> blueprints = new HashMap<>();
  private final Map<Strategy, Blueprint> frames = new HashMap<>();
  private List<Strategy> waiting;

  Newcomers(Scope scope, List<Strategy> extras) {
    this.scope = scope;
    List<Strategy> baselines = scope.baselines();
    List<Strategy> framed = InitialPopulation.frames(scope).stream().map(this::enrol).toList();
    frames.putAll(blueprints);
    List<Strategy> given =
        extras.stream()
            .flatMap(extra -> extra.leaves().stream())
            .map(scope.objective()::counting)
            .toList();
    waiting =
        Stream.of(baselines.subList(0, 1), given, baselines.subList(1, 2), framed, baselines)
            .flatMap(List::stream)
            .distinct()
            .toList();
  }

  /** The next of the given and the hand-made strategies; none once all have been taken. */
  List<Strategy> takeWaiting(int most) {
    List<Strategy> taken = waiting.stream().limit(most).toList();
    waiting = waiting.subList(taken.size(), waiting.size());
    return taken;
  }

  boolean canVary(Strategy strategy) {
    return blueprints.containsKey(strategy);
  }

  /** Weighted sums over the best of the ranked strategies, then neighbours of the best few. */
  List<Strategy> variants(List<Strategy> ranked, int layered, int count, Random random) {
    List<Blueprint> known =
        ranked.stream().map(blueprints::get).filter(Objects::nonNull).limit(PARENTS).toList();
    List<Blueprint> parents =
        known.isEmpty() ? InitialPopulation.frames(scope).subList(0, 1) : known;
    List<Blueprint> sums = new ArrayList<>(InitialPopulation.layered(parents.get(0), scope));
    Collections.shuffle(sums, random);
    List<Blueprint> variants = new ArrayList<>(sums.subList(0, Math.min(layered, sums.size())));
    Proposals proposals = new Proposals(scope);
    while (variants.size() < count) {
      int rank = Math.min(random.nextInt(parents.size()), random.nextInt(parents.size()));
      variants.add(proposals.near(parents.get(rank), random));
    }
    return variants.stream().map(this::enrol).toList();
  }

  /** Forgets the variants that lost. */
  void keepOnly(Set<Strategy> kept) {
    blueprints.keySet().retainAll(kept);
    blueprints.putAll(frames);
  }

  private Strategy enrol(Blueprint blueprint) {
    Strategy strategy = blueprint.strategy(scope.objective());
    blueprints.putIfAbsent(strategy, blueprint);
    return strategy;
  }
}
