package org.ordino.learning.assessment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.io.Json;
import org.ordino.learning.cost.CostMeter;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

/** What each part of a strategy is worth: its cost without that part, on the instances so far. */
public final class AblationStudy {
  private final CostMeter meter;
  private final Strategy whole;
  private final Map<String, Strategy> without = new LinkedHashMap<>();

  /** For each instance, the whole strategy's cost and then that without each part. */
  private final List<long[]> costs = new ArrayList<>();

  private long workSpent;

  /**
   * @param meter its ceilings limit the runs
   * @param parts from a part's label to the strategy without it
   */
  public AblationStudy(CostMeter meter, Strategy whole, Map<String, Strategy> parts) {
    this.meter = meter;
    this.whole = whole;
    parts.forEach((label, rest) -> without.put(label, meter.objective().counting(rest)));
    without.values().removeIf(whole::equals);
  }

  public boolean hasParts() {
    return !without.isEmpty();
  }

  public void measureOn(Instance instance) {
    List<Strategy> all = Stream.concat(Stream.of(whole), without.values().stream()).toList();
    Limits limits = meter.limits(instance, Long.MAX_VALUE);
    List<Outcome> outcomes =
        meter.run(all, List.of(instance), unused -> limits).stream()
            .map(row -> row.get(0))
            .toList();
    workSpent += outcomes.stream().mapToLong(outcome -> outcome.result().work()).sum();
    costs.add(outcomes.stream().mapToLong(outcome -> meter.cost(instance, outcome)).toArray());
  }

  /** Goes through the instances until the work is spent, if the fewest have been measured. */
  public void measure(List<Instance> instances, int fewest, double work) {
    for (Instance instance : instances) {
      if (hasParts() && (costs.size() < fewest || (double) workSpent < work)) {
        measureOn(instance);
      }
    }
  }

  /** Mean costs, as a training record holds them. Empty if nothing was measured. */
  public Optional<Json> record() {
    if (costs.isEmpty()) {
      return Optional.empty();
    }
    Json parts = Json.object();
    int column = 0;
    for (String label : without.keySet()) {
      parts = parts.with(label, mean(++column));
    }
    return Optional.of(
        Json.object().with("instances", costs.size()).with("cost", mean(0)).with("without", parts));
  }

  private long mean(int column) {
    return Math.round(costs.stream().mapToLong(row -> row[column]).average().orElseThrow());
  }
}
