package org.ordino.reproduction;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** A geometric mean of ratios, with its 95% percentile bootstrap interval. */
record Ratio(double mean, double low, double high) {
  private static final int RESAMPLES = 2000;

  /** Takes the log of each instance's ratio. */
  static Ratio ofLogs(double[] logs) {
    Random random = new Random(0);
    double[] means = new double[RESAMPLES];
    for (int i = 0; i < RESAMPLES; i++) {
      for (int drawn = 0; drawn < logs.length; drawn++) {
        means[i] += logs[random.nextInt(logs.length)] / logs.length;
      }
    }
    Arrays.sort(means);
    return new Ratio(
        StrictMath.exp(Arrays.stream(logs).average().orElseThrow()),
        StrictMath.exp(means[RESAMPLES / 40]),
        StrictMath.exp(means[RESAMPLES - 1 - RESAMPLES / 40]));
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f (%.2f to %.2f)", mean, low, high);
  }
}
