package org.ordino.learning.learners.selector;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.ordino.evaluation.Instance;
import org.ordino.learning.contract.Archive;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.Race;
import org.ordino.strategy.Strategy;

/**
 * Improves a decision tree and the strategies at its leaves by turns. In each generation newcomers
 * race on the instances of each leaf, the winners join a pool that meets every instance, and the
 * tree is grown afresh from the pool's costs. Generations may have any numbers from 1 up.
 */
public final class SelectorLearner implements LearnerState {
  private static final int SAMPLES = 4;

  /** Fewer than a race has, since none of these is dropped early. */
  private static final int FIRST_POOL = 10;

  private static final int NEWCOMERS = 14;
  private static final int LATER_SUMS = 3;
  private static final int ADMITTED_PER_LEAF = 2;
  private static final int KEPT_PER_LEAF = 3;
  private static final int EARLIER_TREES = 3;

  /** The instances of a leaf, and the pool as they rank it. */
  private record Region(List<Instance> instances, List<Strategy> ranked) {}

  private final Trainer trainer;
  private final CandidateSource newcomers;
  private final CostTable table;
  private final Set<Strategy> pool = new LinkedHashSet<>();
  private final Archive<Strategy> trees = new Archive<>(1 + EARLIER_TREES);
  private List<Region> regions = List.of();
  private List<Strategy> sizes;
  private boolean varied;

  /** The extras are tried first, beside the hand-made strategies. A tree gives its leaves. */
  public SelectorLearner(Trainer trainer, LearningGoal goal, List<Strategy> extras) {
    this.trainer = trainer;
    newcomers = new CandidateSource(goal, extras);
    table = new CostTable(trainer.meter());
    sizes = newcomers.takeWaiting(1);
    pool.addAll(sizes);
  }

  @Override
  public void advance(int generation) {
    if (regions.isEmpty()) {
      pool.addAll(newcomers.takeWaiting(FIRST_POOL - 1));
    } else {
      raceInEachLeaf(trainer.random(generation));
    }
    regrow(trainer.sample(generation, SAMPLES * trainer.sampleSize()));
  }

  private void raceInEachLeaf(Random random) {
    List<Strategy> waiting = newcomers.takeWaiting(NEWCOMERS);
    int sums = varied ? LATER_SUMS : NEWCOMERS;
    int room = NEWCOMERS - waiting.size();
    for (Region region : regions) {
      List<Strategy> variants =
          newcomers.variants(region.ranked(), Math.min(sums, room), room, random);
      List<Strategy> field = Stream.concat(waiting.stream(), variants.stream()).toList();
      Race race = Race.run(trainer.meter(), region.ranked().get(0), field, region.instances(), 1);
      race.ranking().stream()
          .limit(ADMITTED_PER_LEAF)
          .filter(candidate -> race.cost(candidate) < 1)
          .forEachOrdered(candidate -> pool.add(field.get(candidate)));
    }
    varied |= waiting.isEmpty();
  }

  private void regrow(List<Instance> instances) {
    List<Strategy> strategies = List.copyOf(pool);
    CostTree tree =
        CostTree.grow(
            strategies,
            table.costs(largest(), strategies, instances),
            instances.stream().map(Instance::features).toList());
    sizes = tree.sizes();
    trees.add(largest());
    regions =
        tree.regions().stream()
            .map(
                region ->
                    new Region(
                        region.stream().map(instances::get).toList(),
                        tree.ranking(region).stream().map(strategies::get).toList()))
            .toList();
    thinPool();
  }

  private void thinPool() {
    Set<Strategy> kept = new LinkedHashSet<>();
    sizes.forEach(size -> kept.addAll(size.leaves()));
    for (Region region : regions) {
      region.ranked().stream().limit(KEPT_PER_LEAF).forEach(kept::add);
      region.ranked().stream().filter(newcomers::canVary).findFirst().ifPresent(kept::add);
    }
    pool.retainAll(kept);
    newcomers.keepOnly(kept);
  }

  private Strategy largest() {
    return sizes.get(sizes.size() - 1);
  }

  /** The whole tree, its smaller forms down to one strategy, and a few earlier trees. */
  @Override
  public List<Strategy> finalists() {
    return Stream.of(List.of(largest()), sizes, trees.list())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  @Override
  public String standing() {
    int count = largest().leaves().size();
    return count == 1 ? "one strategy for all instances" : "a tree of " + count + " strategies";
  }
}
