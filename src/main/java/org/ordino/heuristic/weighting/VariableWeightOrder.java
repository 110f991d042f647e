package org.ordino.heuristic.weighting;

import java.util.Arrays;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.search.Search;

/** The greatest weight, or weight over domain size, where each variable has a weight of its own. */
abstract class VariableWeightOrder extends ScoringOrder {
  final double[] weights;
  private final boolean overDomain;
  private final GreatestRatio chooser;

  VariableWeightOrder(Search search, double initialWeight, boolean overDomain) {
    this(search, initialWeight, overDomain, false);
  }

  /** With {@code marks}, it promises to mark each variable whose weight it changes as touched. */
  VariableWeightOrder(Search search, double initialWeight, boolean overDomain, boolean marks) {
    super(search);
    this.overDomain = overDomain;
    weights = new double[search.graph().variableCount()];
    Arrays.fill(weights, initialWeight);
    chooser = new GreatestRatio(search, weights, overDomain, marks);
  }

  final boolean isDeclared(int x) {
    return x >= 0 && x < weights.length;
  }

  @Override
  public final double score(int x) {
    return overDomain ? weights[x] / domains.size(x) : weights[x];
  }

  @Override
  public final boolean prefersLeast() {
    return false;
  }

  @Override
  public final int select() {
    prepare();
    return chooser.select();
  }
}
