package org.ordino.heuristic.combined;

import org.ordino.heuristic.ScoringOrder;
import org.ordino.search.Search;

/**
 * Turns scores that are logarithms into the ratios that they stand for. Each is taken relative to
 * the best at the node, which changes no product's choice and keeps large weights from overflowing.
 */
public final class Antilogarithm extends ScoringOrder {
  private final ScoringOrder order;
  private double best;

  public Antilogarithm(Search search, ScoringOrder order) {
    super(search);
    this.order = order;
  }

  @Override
  public void prepare() {
    order.prepare();
    best = order.prefersLeast() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (int x = focus.next(0); x >= 0; x = focus.next(x + 1)) {
      best = order.prefersLeast() ? Math.min(best, order.score(x)) : Math.max(best, order.score(x));
      meter.charge(5);
    }
  }

  @Override
  public double score(int x) {
    meter.charge(20);
    return StrictMath.exp(order.score(x) - best);
  }

  @Override
  public boolean prefersLeast() {
    return order.prefersLeast();
  }
}
