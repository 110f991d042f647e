package org.ordino.heuristic.combined;

import java.util.function.IntToDoubleFunction;
import org.ordino.engine.store.Meter;
import org.ordino.search.Focus;
import org.ordino.search.Search;

/** The variables still in the running for one choice, in declared order. */
public final class Candidates {
  /** Sums and products that are equal on paper differ by rounding, and must still tie. */
  private static final double ROUNDING = 1e-12;

  private final Focus focus;
  private final Meter meter;
  private final int[] variables;
  private final double[] values;
  private int count;

  Candidates(Search search) {
    focus = search.focus();
    meter = search.meter();
    variables = new int[search.graph().variableCount()];
    values = new double[variables.length];
  }

  void takeAllUnfixed() {
    count = 0;
    for (int w = 0; w < focus.wordCount(); w++) {
      for (long left = focus.word(w); left != 0; left &= left - 1) {
        variables[count++] = (w << 6) + Long.numberOfTrailingZeros(left);
      }
    }
    meter.charge(10L + count);
  }

  int count() {
    return count;
  }

  int first() {
    return variables[0];
  }

  public void keepFirst(int most) {
    count = Math.min(count, most);
  }

  public void keepLeast(IntToDoubleFunction measure) {
    meter.charge(10 + 7L * count);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      values[i] = measure.applyAsDouble(variables[i]);
      least = Math.min(least, values[i]);
    }
    double greatest = least * (least < 0 ? 1 - ROUNDING : 1 + ROUNDING);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (values[i] <= greatest) {
        variables[kept++] = variables[i];
      }
    }
    count = kept;
  }
}
