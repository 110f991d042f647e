package org.ordino.heuristic;

import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Meter;
import org.ordino.search.Focus;
import org.ordino.search.Search;
import org.ordino.search.VariableOrder;

/** An order that gives each unfixed variable a score. Ties go to the first variable declared. */
public abstract class ScoringOrder implements VariableOrder {
  protected final Domains domains;
  protected final Meter meter;
  protected final Focus focus;

  protected ScoringOrder(Search search) {
    domains = search.domains();
    meter = search.meter();
    focus = search.focus();
  }

  /** Brings the scores up to date with the current node. */
  public void prepare() {}

  /** In its source's own terms, for an unfixed variable, after {@link #prepare}. Never NaN. */
  public abstract double score(int x);

  /** Whether the least score wins, or the greatest. */
  public abstract boolean prefersLeast();

  @Override
  public int select() {
    prepare();
    double sign = prefersLeast() ? 1 : -1;
    int best = -1;
    double bestScore = 0;
    int scored = 0;
    for (int w = 0; w < focus.wordCount(); w++) {
      for (long left = focus.word(w); left != 0; left &= left - 1) {
        int x = (w << 6) + Long.numberOfTrailingZeros(left);
        double score = sign * score(x);
        scored++;
        if (score < bestScore || best < 0) {
          best = x;
          bestScore = score;
        }
      }
    }
    meter.charge(20 + 4L * scored);
    return best;
  }
}
