package org.ordino.heuristic.weighting;

import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.statistic.OrderWeights;
import org.ordino.heuristic.statistic.WeightedDegrees;
import org.ordino.search.Search;

/**
 * The least domain size over summed weight of the constraints that have another unfixed variable.
 */
public class DomOverWeights extends ScoringOrder {
  private final WeightedDegrees degrees;
  private final GreatestRatio chooser;

  public DomOverWeights(Search search, WeightedDegrees degrees) {
    this(search, degrees, true);
  }

  /** Weights that are learned also guide the revision order. */
  public DomOverWeights(Search search, WeightedDegrees degrees, boolean learned) {
    super(search);
    this.degrees = degrees;
    chooser = new GreatestRatio(search, degrees.sums(), true, true);
    if (learned) {
      OrderWeights.lend(search, degrees);
    }
  }

  @Override
  public final void prepare() {
    degrees.refresh();
  }

  @Override
  public final double score(int x) {
    return domains.size(x) / Math.max(0.0, degrees.of(x));
  }

  @Override
  public final boolean prefersLeast() {
    return true;
  }

  @Override
  public final int select() {
    degrees.refresh();
    return chooser.select();
  }
}
