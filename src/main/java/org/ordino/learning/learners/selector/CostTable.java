package org.ordino.learning.learners.selector;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.cost.DampedCost;
import org.ordino.strategy.Strategy;

/**
 * The damped cost of every strategy on every instance, with none dropped early as in a race. A run
 * that was stopped keeps its penalty, and is not made again when the caps move.
 */
final class CostTable {
  private static final double LARGEST_SHARE = 4;

  private final CostMeter meter;
  private final Map<Strategy, Map<Instance, Long>> charges = new HashMap<>();

  public CostTable(CostMeter meter) {
    this.meter = meter;
  }

  /**
   * Gives {@code costs[strategy][instance]}, where a good run on a usual instance has about a half.
   * New runs are capped against the standard's, and strategies that are not given are forgotten.
   */
  public double[][] costs(Strategy standard, List<Strategy> strategies, List<Instance> instances) {
    long[] counts = meter.standard(standard, instances).stream().mapToLong(meter::cost).toArray();
    long[] caps = DampedCost.caps(counts);
    long usual = DampedCost.median(Arrays.stream(counts));
    charges.keySet().retainAll(Set.copyOf(strategies));
    List<long[]> rows = strategies.stream().map(each -> row(each, instances, caps)).toList();
    double[][] costs = new double[rows.size()][instances.size()];
    for (int i = 0; i < instances.size(); i++) {
      int instance = i;
      // The runner-up sets the scale: the best may be luck, and most may suit another family.
      long[] sorted = rows.stream().mapToLong(row -> row[instance]).sorted().toArray();
      double scale = sorted[Math.min(1, sorted.length - 1)] + usual + 1.0;
      for (int s = 0; s < costs.length; s++) {
        costs[s][i] = Math.min(LARGEST_SHARE, (rows.get(s)[i] + 1.0) / scale);
      }
    }
    return costs;
  }

  private long[] row(Strategy strategy, List<Instance> instances, long[] caps) {
    Map<Instance, Long> known = charges.computeIfAbsent(strategy, unused -> new HashMap<>());
    int[] open =
        IntStream.range(0, caps.length).filter(i -> !known.containsKey(instances.get(i))).toArray();
    List<Instance> fresh = Arrays.stream(open).mapToObj(instances::get).toList();
    long[] freshCaps = Arrays.stream(open).mapToLong(i -> caps[i]).toArray();
    List<Outcome> outcomes =
        meter.run(List.of(strategy), fresh, i -> meter.limits(fresh.get(i), freshCaps[i])).get(0);
    long[] found = meter.charges(outcomes, fresh, freshCaps);
    for (int i = 0; i < found.length; i++) {
      known.put(fresh.get(i), found[i]);
    }
    return instances.stream().mapToLong(each -> Objects.requireNonNull(known.get(each))).toArray();
  }
}
