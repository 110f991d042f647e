package org.ordino.heuristic.combined;

import java.util.List;
import java.util.SplittableRandom;
import org.ordino.engine.store.Meter;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.statistic.UnfixedVariables;
import org.ordino.search.Search;
import org.ordino.search.VariableOrder;

/**
 * A variable drawn evenly from those that no other dominates (Li and Li 2018, definition 1).
 * Variables with equal scores share one point of the front, so that ties cost no comparisons.
 */
public final class ParetoOrder implements VariableOrder {
  private final ScoringOrder[] orders;
  private final double[] signs;
  private final UnfixedVariables unfixed;
  private final SplittableRandom random;
  private final Meter meter;

  /** By order and position among the unfixed: the score, signed so that greater is better. */
  private final double[][] merits;

  /** For each point of the front, the position of its latest variable. */
  private final int[] front;

  /** By position: the previous one at the same point, and how many are there up to this one. */
  private final int[] previous;

  private final int[] tied;
  private int frontSize;

  public ParetoOrder(Search search, List<ScoringOrder> orders) {
    this.orders = orders.toArray(ScoringOrder[]::new);
    signs = orders.stream().mapToDouble(order -> order.prefersLeast() ? -1 : 1).toArray();
    unfixed = UnfixedVariables.inFocus(search);
    random = search.random();
    meter = search.meter();
    int variables = search.graph().variableCount();
    merits = new double[orders.size()][variables];
    front = new int[variables];
    previous = new int[variables];
    tied = new int[variables];
  }

  @Override
  public int select() {
    unfixed.refresh();
    for (int i = 0; i < orders.length; i++) {
      orders[i].prepare();
      for (int position = 0; position < unfixed.count(); position++) {
        merits[i][position] = signs[i] * orders[i].score(unfixed.get(position));
      }
    }
    meter.charge(30 + 6L * orders.length * unfixed.count());
    frontSize = 0;
    for (int position = 0; position < unfixed.count(); position++) {
      offer(position);
    }
    return unfixed.get(draw());
  }

  /** A newcomer that one point equals or dominates can dominate no other, so none is lost. */
  private void offer(int newcomer) {
    int kept = 0;
    for (int point = 0; point < frontSize; point++) {
      int member = front[point];
      boolean better = false;
      boolean worse = false;
      for (double[] merit : merits) {
        better |= merit[newcomer] > merit[member];
        worse |= merit[newcomer] < merit[member];
      }
      meter.charge(2L * merits.length);
      if (!better) {
        if (!worse) {
          previous[newcomer] = member;
          tied[newcomer] = tied[member] + 1;
          front[point] = newcomer;
        }
        return;
      }
      if (worse) {
        front[kept++] = member;
      }
    }
    tied[newcomer] = 1;
    front[kept] = newcomer;
    frontSize = kept + 1;
  }

  private int draw() {
    int total = 0;
    for (int point = 0; point < frontSize; point++) {
      total += tied[front[point]];
    }
    int skips = random.nextInt(total);
    int point = 0;
    while (skips >= tied[front[point]]) {
      skips -= tied[front[point++]];
    }
    int position = front[point];
    for (; skips > 0; skips--) {
      position = previous[position];
    }
    return position;
  }
}
