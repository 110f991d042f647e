package org.ordino.heuristic.order;

import org.ordino.heuristic.statistic.SearchSpace;
import org.ordino.search.Search;
import org.ordino.search.VariableOrder;

/** One order while much of the search space is left, and another, usually cheaper, below. */
public final class SwitchingOrder implements VariableOrder {
  private final SearchSpace space;
  private final VariableOrder upper;
  private final VariableOrder lower;
  private final double threshold;

  public SwitchingOrder(Search search, VariableOrder upper, VariableOrder lower, double threshold) {
    space = SearchSpace.of(search);
    this.upper = upper;
    this.lower = lower;
    this.threshold = threshold;
  }

  @Override
  public int select() {
    return space.share() >= threshold ? upper.select() : lower.select();
  }
}
