package org.ordino.heuristic.neighbourhood;

import org.ordino.engine.store.Meter;

/** Keeps variables sorted by their values. One solution is much like the last, so it inserts. */
final class ValueSort {
  private final int[] variables;
  private final Meter meter;

  ValueSort(int[] variables, Meter meter) {
    this.variables = variables.clone();
    this.meter = meter;
  }

  /** The same array each time. Ties stay in the order that they had. */
  int[] by(long[] values) {
    for (int i = 1; i < variables.length; i++) {
      int x = variables[i];
      int place = i;
      for (; place > 0 && values[variables[place - 1]] > values[x]; place--) {
        variables[place] = variables[place - 1];
      }
      variables[place] = x;
      meter.charge(2L + i - place);
    }
    return variables;
  }
}
