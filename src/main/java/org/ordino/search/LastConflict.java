package org.ordino.search;

/**
 * Last-conflict reasoning (Lecoutre et al. 2009). The variable of a failed decision is chosen first
 * until it is fixed. The variable whose refutation let that happen joins it, up to a number.
 */
final class LastConflict implements VariableOrder {
  private static final int NONE = -1;

  private final Search search;
  private final VariableOrder order;
  private final int[] tested;
  private int count;
  private int candidate = NONE;

  LastConflict(Search search, VariableOrder order, int most) {
    this.search = search;
    this.order = order;
    tested = new int[most];
    search.events().onRestart(this::forget);
    search
        .hooks()
        .beforeRefuting(
            (decision, failed) -> {
              if (failed) {
                failedOn(decision.variable());
              }
            });
  }

  private void failedOn(int x) {
    if (x >= search.graph().variableCount() || count == tested.length) {
      return;
    }
    if (count == 0) {
      tested[count++] = x;
      return;
    }
    for (int i = 0; i < count; i++) {
      if (tested[i] == x) {
        return;
      }
    }
    candidate = x;
  }

  @Override
  public int select() {
    search.meter().charge(4 + 2L * count);
    for (int i = 0; i < count; i++) {
      if (!search.domains().isFixed(tested[i])) {
        return tested[i];
      }
    }
    if (candidate != NONE && !search.domains().isFixed(candidate)) {
      tested[count] = candidate;
      candidate = NONE;
      return tested[count++];
    }
    forget();
    return order.select();
  }

  private void forget() {
    count = 0;
    candidate = NONE;
  }
}
