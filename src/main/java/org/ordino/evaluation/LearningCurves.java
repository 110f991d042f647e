package org.ordino.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.ordino.strategy.Strategy;

/**
 * How a training went: its leaders, its model and some hand-made strategies on the same instances.
 *
 * @param leaders by generation
 * @param baselines the best on validation first
 * @param gapsOverTime for quality, mean gaps in the final race at even steps through the solve time
 */
public record LearningCurves(
    Objective objective,
    SortedMap<Integer, Strategy> leaders,
    Strategy model,
    List<Strategy> baselines,
    Scores training,
    Scores validation,
    Map<Strategy, List<Double>> gapsOverTime) {
  /** The steps of a whole solve time. The gaps of a shortened race have fewer. */
  public static final int STEPS = 50;

  /**
   * Costs on some instances of one split.
   *
   * @param instances how many; with none, there are no costs
   */
  public record Scores(int instances, Map<Strategy, Cost> costs) {
    public Cost of(Strategy strategy) {
      return Objects.requireNonNull(costs.get(strategy));
    }
  }

  /**
   * The geometric mean of a strategy's counts, or the mean of its quality costs.
   *
   * @param stopped how many runs met their cap, and count as far as they got
   */
  public record Cost(double mean, int stopped) {}
}
