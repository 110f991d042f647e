package org.ordino.heuristic.weighting;

import java.util.Arrays;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.search.Search;

/** The greatest weight, or weight over domain size, where each variable has a weight of its own. */
abstract class VariableWeightOrder extends ScoringOrder {
  final double[] weights;
  private final boolean overDomain;

  VariableWeightOrder(Search search, double initialWeight, boolean overDomain) {
    super(search);
    this.overDomain = overDomain;
    weights = new double[search.graph().variableCount()];
    Arrays.fill(weights, initialWeight);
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

  /** The same choice as by scores, with neither a division nor a call per variable. */
  @Override
  public final int select() {
    prepare();
    int best = -1;
    double bestSize = 1;
    double bestWeight = -1;
    int scored = 0;
    for (int w = 0; w < focus.wordCount(); w++) {
      scored += Long.bitCount(focus.word(w));
      for (long left = focus.word(w); left != 0; left &= left - 1) {
        int x = (w << 6) + Long.numberOfTrailingZeros(left);
        double size = overDomain ? domains.size(x) : 1;
        if (weights[x] * bestSize > bestWeight * size) {
          best = x;
          bestSize = size;
          bestWeight = weights[x];
        }
      }
    }
    meter.charge(20 + 2L * scored);
    return best;
  }
}
