package org.ordino.heuristic.order;

import org.ordino.heuristic.ScoringOrder;
import org.ordino.search.Search;

/**
 * The least lower bound, which for tasks is the earliest start, with ties to the least upper bound.
 * Mirrored, it is the greatest upper bound, with ties to the greatest lower bound.
 */
public final class BoundOrder extends ScoringOrder {
  private final boolean mirrored;

  public BoundOrder(Search search, boolean mirrored) {
    super(search);
    this.mirrored = mirrored;
  }

  @Override
  public double score(int x) {
    return (double) (mirrored ? domains.max(x) : domains.min(x));
  }

  @Override
  public boolean prefersLeast() {
    return !mirrored;
  }

  @Override
  public int select() {
    int best = -1;
    long bestNear = Long.MAX_VALUE;
    int scored = 0;
    for (int w = 0; w < focus.wordCount(); w++) {
      for (long left = focus.word(w); left != 0; left &= left - 1, scored++) {
        int x = (w << 6) + Long.numberOfTrailingZeros(left);
        long near = mirrored ? -domains.max(x) : domains.min(x);
        if (near < bestNear || (near == bestNear && far(x) < far(best))) {
          best = x;
          bestNear = near;
        }
      }
    }
    meter.charge(20 + 3L * scored);
    return best;
  }

  private long far(int x) {
    return mirrored ? -domains.min(x) : domains.max(x);
  }
}
