package org.ordino.search;

import java.util.List;

/**
 * How a search went before it ended, so that one that was cut short can still be judged.
 *
 * @param steps each improvement of an optimisation, in order; none for a satisfaction problem
 * @param maximises whether a greater cost is better
 * @param progress the greatest share of the variables that were fixed at a consistent node, in
 *     units of 1 / {@link #WHOLE}
 */
public record Trace(List<Step> steps, boolean maximises, int progress) {
  public static final int WHOLE = 10_000;
  public static final Trace NONE = new Trace(List.of(), false, 0);

  /**
   * A solution that beat all before it, with the counts at which it was found.
   *
   * @param source 0 for the complete search, and i for the strategy's i-th neighbourhood
   */
  public record Step(long work, long nodes, long cost, int source) {}

  public Trace {
    steps = List.copyOf(steps);
  }
}
