package org.ordino.learning.learners.selector;

/** What one strategy saves against another over some instances, less what luck could explain. */
final class Gain {
  private static final double STANDARD_ERRORS = 0.5;

  private int count;
  private double total;
  private double squares;
  private double luckiest;

  void add(double saving) {
    count++;
    total += saving;
    squares += saving * saving;
    luckiest = Math.max(luckiest, saving);
  }

  /** Leaves out the greatest saving, so that no one instance can make it positive. */
  double assured() {
    if (count < 2) {
      return 0;
    }
    double rest = total - luckiest;
    double deviations = squares - luckiest * luckiest - rest * rest / (count - 1);
    return rest - STANDARD_ERRORS * Math.sqrt(Math.max(0, deviations));
  }
}
