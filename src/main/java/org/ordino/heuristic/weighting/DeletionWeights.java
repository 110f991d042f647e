package org.ordino.heuristic.weighting;

import org.ordino.heuristic.statistic.WeightedDegrees;
import org.ordino.search.Search;

/** Weights by deleted values: alldel (Grimes and Wallace 2007; Balafoutis 2011, section 3.4.2). */
public final class DeletionWeights {
  /** What a constraint gains. */
  public enum Gain {
    /** The size of each domain reduction. */
    DELETIONS,
    /** 1 for each domain reduction. */
    REDUCTIONS,
    /** The size of each reduction that empties a domain. */
    WIPE_OUTS
  }

  private final Search search;
  private final Gain gain;
  private final WeightedDegrees degrees;

  private DeletionWeights(Search search, Gain gain) {
    this.search = search;
    this.gain = gain;
    degrees = new WeightedDegrees(search, 1);
  }

  public static DomOverWeights order(Search search, Gain gain) {
    DeletionWeights weights = new DeletionWeights(search, gain);
    if (gain != Gain.WIPE_OUTS) {
      search.events().onPruning((c, trigger, variable, removed) -> weights.reduced(c, removed));
    }
    search.events().onFailure(weights::failed);
    return new DomOverWeights(search, weights.degrees);
  }

  private void failed(int c, int variable) {
    int x = WipeOuts.victim(search, c, variable);
    reduced(c, x < 0 ? 1 : search.domains().size(x));
  }

  private void reduced(int c, int removed) {
    if (c >= 0) {
      degrees.add(c, gain == Gain.REDUCTIONS ? 1 : Math.min(removed, WipeOuts.MOST_DELETIONS));
      search.meter().charge(8);
    }
  }
}
