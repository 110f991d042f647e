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

  public DomOverWeights(Search search, WeightedDegrees degrees) {
    this(search, degrees, true);
  }

  /** Weights that are learned also guide the revision order. */
  public DomOverWeights(Search search, WeightedDegrees degrees, boolean learned) {
    super(search);
    this.degrees = degrees;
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

  /** The same choice as by scores, with neither a division nor a call per variable. */
  @Override
  public final int select() {
    degrees.refresh();
    int best = -1;
    double bestSize = 1;
    double bestWeight = -1;
    int scored = 0;
    for (int w = 0; w < focus.wordCount(); w++) {
      scored += Long.bitCount(focus.word(w));
      for (long left = focus.word(w); left != 0; left &= left - 1) {
        int x = (w << 6) + Long.numberOfTrailingZeros(left);
        double size = domains.size(x);
        if (degrees.of(x) * bestSize > bestWeight * size) {
          best = x;
          bestSize = size;
          bestWeight = degrees.of(x);
        }
      }
    }
    meter.charge(20 + 2L * scored);
    return best;
  }
}
