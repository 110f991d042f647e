package org.ordino.heuristic.custom;

import org.ordino.extension.CustomValueOrder;
import org.ordino.extension.ValueScore;
import org.ordino.heuristic.ScoringValues;
import org.ordino.search.Search;

/** A user's value order in one search. */
public final class ExtensionValues extends ScoringValues {
  /** Stands for infinity, since branchings that group values do sums on their scores. */
  private static final double LARGEST = 1e100;

  private final MeteredView view;
  private final ValueScore scores;

  public ExtensionValues(Search search, Loaded<CustomValueOrder> order) {
    super(search);
    MeteredView seen = new MeteredView(order, search);
    view = seen;
    scores = seen.started(() -> order.extension().start(seen));
  }

  @Override
  public void score(int x, double[] byIndex) {
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      double score = view.score(scores, x, domains.valueAt(x, a));
      byIndex[a] = 0 - Math.max(-LARGEST, Math.min(LARGEST, score));
    }
  }

  /** Of a wide domain, only the two bounds are scored. */
  @Override
  public long target(int x) {
    long min = domains.min(x);
    long max = domains.max(x);
    return view.score(scores, x, max) < view.score(scores, x, min) ? max : min;
  }
}
