package org.ordino.learning;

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
 * @param p of the one-sided paired test, or 1 where there are too few instances for it
 */
public record Evidence(
    Strategy challenger,
    Strategy incumbent,
    int instances,
    int learnedFrom,
    double ratio,
    double p) {
  public static final int FEWEST_INSTANCES = 3;
  public static final double LEVEL = 0.1;
  public static final double LEAST_GAIN = 0.02;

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
            .map(gain -> Math.copySign(Math.sqrt(Math.abs(gain)), gain))
            .toArray();
    double ratio =
        challenger.total() == incumbent.total()
            ? 1
            : challenger.total() / Math.max(1e-6, incumbent.total());
    return new Evidence(
        challenger.strategy(), incumbent.strategy(), gains.length, learnedFrom, ratio, p(gains));
  }

  private static double p(double[] gains) {
    int count = gains.length;
    if (count < FEWEST_INSTANCES) {
      return 1;
    }
    double mean = Arrays.stream(gains).sum() / count;
    double squares = Arrays.stream(gains).map(gain -> (gain - mean) * (gain - mean)).sum();
    if (squares == 0) {
      return mean > 0 ? 0 : 1;
    }
    double t = mean / Math.sqrt(squares / (count - 1) / count);
    return new TDistribution(count - 1).cumulativeProbability(-t);
  }

  public boolean suffices() {
    return p <= LEVEL && ratio <= 1 - LEAST_GAIN;
  }
}
