package org.ordino.learning.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.ordino.strategy.Strategy;

/**
 * Whether a challenger has shown that it is better than the strategy that the user has already.
 *
 * @param learnedFrom how many of the instances the learner also saw
 * @param ratio the challenger's total cost over the incumbent's
 * @param gain the share of the total that is saved or, if greater, the mean share of an instance's
 *     cost: a few instances that nothing answers can make up nearly all of the total
 * @param p of the one-sided paired test, or 1 where there are too few instances for it
 */
public record Evidence(
    Strategy challenger,
    Strategy incumbent,
    int instances,
    int learnedFrom,
    double ratio,
    double gain,
    double p) {
  public static final int FEWEST_INSTANCES = 3;
  public static final double LEVEL = 0.1;
  public static final double LEAST_GAIN = 0.02;

  /** Keeps an instance that all finish at once from showing a large share. */
  private static final double SLIGHT_COST = 0.01;

  /** A strategy's cost on each instance. */
  record Costs(Strategy strategy, List<Double> byInstance) {
    double total() {
      return byInstance.stream().mapToDouble(cost -> cost).sum();
    }
  }

  /**
   * A t-test on the signed square roots of the differences. On the differences themselves, one
   * large win would hide many small ones; on their ranks, ties in all but noise would hide the few
   * wins that matter.
   */
  static Evidence of(Costs challenger, Costs incumbent, int learnedFrom) {
    double[] gains =
        IntStream.range(0, challenger.byInstance().size())
            .mapToDouble(i -> incumbent.byInstance().get(i) - challenger.byInstance().get(i))
            .map(saved -> Math.copySign(Math.sqrt(Math.abs(saved)), saved))
            .toArray();
    double ratio =
        challenger.total() == incumbent.total()
            ? 1
            : challenger.total() / Math.max(1e-6, incumbent.total());
    return new Evidence(
        challenger.strategy(),
        incumbent.strategy(),
        gains.length,
        learnedFrom,
        ratio,
        Math.max(1 - ratio, meanShareSaved(challenger, incumbent)),
        p(gains));
  }

  private static double meanShareSaved(Costs challenger, Costs incumbent) {
    double sum = 0;
    for (int i = 0; i < challenger.byInstance().size(); i++) {
      double before = incumbent.byInstance().get(i);
      double after = challenger.byInstance().get(i);
      sum += (before - after) / (Math.max(before, after) + SLIGHT_COST);
    }
    return sum / challenger.byInstance().size();
  }

  private static double p(double[] gains) {
    int count = gains.length;
    if (count < FEWEST_INSTANCES) {
      return 1;
    }
    double mean = Arrays.stream(gains).sum() / count;
    double squares = Arrays.stream(gains).map(each -> (each - mean) * (each - mean)).sum();
    if (squares == 0) {
      return mean > 0 ? 0 : 1;
    }
    double t = mean / Math.sqrt(squares / (count - 1) / count);
    return new TDistribution(count - 1).cumulativeProbability(-t);
  }

  public boolean suffices() {
    return p <= LEVEL && ratio < 1 && gain >= LEAST_GAIN;
  }
}
