package org.ordino.learning.learners.selector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.space.Configuration;
import org.ordino.learning.space.ConfigurationSampler;
import org.ordino.learning.space.InitialPopulation;
import org.ordino.strategy.Strategy;

/** Where a selector's candidates come from: first those given, then variants of a leaf's best. */
final class CandidateSource {
  private static final int PARENTS = 3;

  private final LearningGoal goal;
  private final Map<Strategy, Configuration> configurations = new HashMap<>();
  private final Map<Strategy, Configuration> frames = new HashMap<>();
  private List<Strategy> waiting;

  CandidateSource(LearningGoal goal, List<Strategy> extras) {
    this.goal = goal;
    List<Strategy> baselines = goal.baselines();
    List<Strategy> framed = InitialPopulation.frames(goal).stream().map(this::enrol).toList();
    frames.putAll(configurations);
    List<Strategy> given =
        extras.stream()
            .flatMap(extra -> extra.leaves().stream())
            .map(goal.objective()::counting)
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
    return configurations.containsKey(strategy);
  }

  /** Weighted sums over the best of the ranked strategies, then neighbours of the best few. */
  List<Strategy> variants(List<Strategy> ranked, int layered, int count, Random random) {
    List<Configuration> known =
        ranked.stream().map(configurations::get).filter(Objects::nonNull).limit(PARENTS).toList();
    List<Configuration> parents =
        known.isEmpty() ? InitialPopulation.frames(goal).subList(0, 1) : known;
    List<Configuration> sums = new ArrayList<>(InitialPopulation.layered(parents.get(0), goal));
    Collections.shuffle(sums, random);
    List<Configuration> variants = new ArrayList<>(sums.subList(0, Math.min(layered, sums.size())));
    ConfigurationSampler proposals = new ConfigurationSampler(goal);
    while (variants.size() < count) {
      int rank = Math.min(random.nextInt(parents.size()), random.nextInt(parents.size()));
      variants.add(proposals.near(parents.get(rank), random));
    }
    return variants.stream().map(this::enrol).toList();
  }

  /** Forgets the variants that lost. */
  void keepOnly(Set<Strategy> kept) {
    configurations.keySet().retainAll(kept);
    configurations.putAll(frames);
  }

  private Strategy enrol(Configuration configuration) {
    Strategy strategy = configuration.strategy(goal.objective());
    configurations.putIfAbsent(strategy, configuration);
    return strategy;
  }
}
