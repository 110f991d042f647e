package org.ordino.learning.cost;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * A cost over instances that no one of them can dominate.
 *
 * <p>Each run's count is divided by its instance's usual count plus the usual count of the whole
 * set. Hard instances then weigh about the same, however hard, and easy ones little. A logarithm
 * would damp the hard ones too, but it pays richly for a lucky early solution, which is noise.
 */
public final class DampedCost {
  private static final int CAP_FACTOR = 3;
  private static final int UNSOLVED_FACTOR = 2;
  private static final double LARGEST_SHARE = 4;

  private DampedCost() {}

  /** Where to stop a challenger on each instance, given the incumbent's counts. */
  public static long[] caps(long[] incumbent) {
    long usual = median(Arrays.stream(incumbent)) + 1;
    return Arrays.stream(incumbent).map(count -> CAP_FACTOR * (count + usual)).toArray();
  }

  /** What a run that was stopped is charged. */
  public static long unsolved(long cap) {
    return UNSOLVED_FACTOR * cap;
  }

  /**
   * Each run's positive part in its strategy's cost, from {@code counts[strategy][instance]}.
   *
   * @param usualOverall the usual count on the whole set, of which these instances may be a part
   */
  static double[][] shares(long[][] counts, long usualOverall) {
    double[][] shares = new double[counts.length][counts[0].length];
    for (int i = 0; i < counts[0].length; i++) {
      int instance = i;
      long usual = median(Arrays.stream(counts).mapToLong(row -> row[instance]));
      for (int s = 0; s < counts.length; s++) {
        shares[s][i] = Math.min(LARGEST_SHARE, (counts[s][i] + 1.0) / (usual + usualOverall + 1.0));
      }
    }
    return shares;
  }

  public static long median(LongStream values) {
    long[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
