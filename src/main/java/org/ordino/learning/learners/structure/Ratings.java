package org.ordino.learning.learners.structure;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.learning.cost.QualityJudge;
import org.ordino.search.Trace;
import org.ordino.strategy.Strategy;

/**
 * Rates strategies that have met different trials. A trial is an instance, a seed and a length of
 * run. Each cost is taken as the trial's difficulty plus the strategy's rating, and both are fitted
 * by least squares, so a survivor keeps the evidence of earlier generations.
 */
final class Ratings {
  private static final int MOST_TRIALS = 60;
  private static final int FITTING_ROUNDS = 20;

  /** A rating is drawn towards its rivals' as if by this many more trials, which it tied. */
  private static final double SHRINKAGE = 1;

  private record Trial(Instance instance, long length, Map<Strategy, Outcome> outcomes) {}

  private final QualityJudge judge;
  private final Deque<Trial> trials = new ArrayDeque<>();
  private Map<Strategy, Double> ratings = new HashMap<>();

  Ratings(QualityJudge judge) {
    this.judge = judge;
  }

  /** Runs each strategy on each instance, and fits the ratings again. */
  void measure(List<Strategy> strategies, List<Instance> instances, long length, long seed) {
    List<List<Outcome>> rows = judge.run(strategies, instances, length, seed);
    for (int i = 0; i < instances.size(); i++) {
      Map<Strategy, Outcome> outcomes = new LinkedHashMap<>();
      for (int s = 0; s < rows.size(); s++) {
        outcomes.put(strategies.get(s), rows.get(s).get(i));
      }
      trials.addLast(new Trial(instances.get(i), length, outcomes));
    }
    while (trials.size() > Math.max(MOST_TRIALS, instances.size())) {
      trials.removeFirst();
    }
    fit();
  }

  /** The root keeps one failed run from outweighing every small gap, and still makes it count. */
  private double[] costs(Trial trial) {
    return trial.outcomes().values().stream()
        .mapToDouble(outcome -> Math.sqrt(judge.cost(trial.instance(), outcome)))
        .toArray();
  }

  private void fit() {
    List<double[]> costs = trials.stream().map(this::costs).toList();
    double longest = (double) trials.stream().mapToLong(Trial::length).max().orElse(1);
    ratings = new HashMap<>();
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      Map<Strategy, double[]> sums = new LinkedHashMap<>();
      int t = 0;
      for (Trial trial : trials) {
        double[] row = costs.get(t++);
        List<Strategy> field = List.copyOf(trial.outcomes().keySet());
        double rivals = 0;
        double mean = 0;
        for (int s = 0; s < row.length; s++) {
          rivals += of(field.get(s)) / row.length;
          mean += row[s] / row.length;
        }
        double weight = Math.sqrt((double) trial.length() / longest);
        for (int s = 0; s < row.length; s++) {
          double[] sum = sums.computeIfAbsent(field.get(s), unused -> new double[3]);
          sum[0] += weight * (row[s] - mean);
          sum[1] += weight * rivals;
          sum[2] += weight;
        }
      }
      Map<Strategy, Double> next = new HashMap<>();
      sums.forEach(
          (strategy, sum) -> next.put(strategy, sum[0] / (sum[2] + SHRINKAGE) + sum[1] / sum[2]));
      ratings = next;
    }
  }

  /** Lower is better. Only differences mean anything. */
  double of(Strategy strategy) {
    return ratings.getOrDefault(strategy, 0.0);
  }

  /** How far the median lay behind the best in the latest trial of the instance; 0 with none. */
  double spread(Instance instance) {
    for (Trial trial : (Iterable<Trial>) trials::descendingIterator) {
      if (trial.instance().equals(instance) && trial.outcomes().size() > 1) {
        double[] costs = costs(trial);
        Arrays.sort(costs);
        return costs[costs.length / 2] - costs[0];
      }
    }
    return 0;
  }

  /** The traces of a strategy's remembered runs. */
  List<Trace> traces(Strategy strategy) {
    return trials.stream()
        .flatMap(trial -> Stream.ofNullable(trial.outcomes().get(strategy)))
        .map(outcome -> outcome.result().trace())
        .toList();
  }
}
