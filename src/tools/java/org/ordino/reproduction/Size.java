package org.ordino.reproduction;

/**
 * How large the experiments are.
 *
 * @param work the limit of a run on a series
 * @param files the most taken from a series
 * @param seeds for strategies that draw at random
 * @param trainings of the genetic algorithm on each set
 */
record Size(long work, int files, int seeds, int trainings, boolean quick) {
  static final Size QUICK = new Size(2_000_000, 2, 1, 1, true);

  static Size of(int scale) {
    return new Size(100_000_000L * scale, 10 * scale, scale, 3 * scale, false);
  }
}
