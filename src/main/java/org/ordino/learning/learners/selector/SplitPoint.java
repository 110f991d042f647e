package org.ordino.learning.learners.selector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A place to split instances along one feature.
 *
 * @param worth the cost that it is assured to save, and something for a wide gap
 * @param below how many instances lie at or below it
 */
record SplitPoint(double value, double worth, int below) {
  /** What the clearest gap is worth, for each instance on its smaller side. */
  private static final double GAP_WORTH = 0.2;

  /**
   * The best that leaves enough instances on each side.
   *
   * @param costs by strategy and instance
   * @param held the strategy that the instances have now
   * @param rising the instances, by rising feature
   * @param values their values of the feature
   */
  static Optional<SplitPoint> best(
      double[][] costs, int held, int[] rising, double[] values, int smallestSide) {
    int count = rising.length;
    int[] falling = IntStream.range(0, count).map(k -> rising[count - 1 - k]).toArray();
    double[] below = gains(costs, held, rising);
    double[] above = gains(costs, held, falling);
    int best = 0;
    double most = -1;
    for (int k = smallestSide; k <= count - smallestSide; k++) {
      if (values[k - 1] < values[k]) {
        double worth =
            below[k] + above[count - k] + GAP_WORTH * gap(values, k) * Math.min(k, count - k);
        if (worth > most) {
          best = k;
          most = worth;
        }
      }
    }
    return best == 0
        ? Optional.empty()
        : Optional.of(new SplitPoint(between(values[best - 1], values[best]), most, best));
  }

  /** For each k, the most that another strategy is assured to gain on the first k instances. */
  private static double[] gains(double[][] costs, int held, int[] instances) {
    double[] most = new double[instances.length + 1];
    for (double[] other : costs) {
      Gain gain = new Gain();
      for (int k = 0; k < instances.length; k++) {
        gain.add(costs[held][instances[k]] - other[instances[k]]);
        most[k + 1] = Math.max(most[k + 1], gain.assured());
      }
    }
    return most;
  }

  /** From 0 to 1: how wide the step up to value k is, beside both the range and the values. */
  private static double gap(double[] values, int k) {
    double step = values[k] - values[k - 1];
    double ofRange = step / (values[values.length - 1] - values[0]);
    return ofRange * ofRange * Math.min(1, 2 * step / values[k]);
  }

  /** The number of fewest digits in the middle half of the gap. */
  static double between(double low, double high) {
    double middle = (low + high) / 2;
    for (int digits = 1; digits < MathContext.DECIMAL64.getPrecision(); digits++) {
      double rounded = new BigDecimal(middle).round(new MathContext(digits)).doubleValue();
      if (Math.abs(rounded - middle) <= (high - low) / 4 && rounded < high) {
        return rounded;
      }
    }
    return low;
  }
}
