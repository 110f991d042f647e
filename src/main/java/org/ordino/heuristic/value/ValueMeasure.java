package org.ordino.heuristic.value;

import java.util.Arrays;
import org.ordino.engine.store.Domains;

/** Computes one descriptor for all the values of a variable. */
@FunctionalInterface
interface ValueMeasure {
  /** Writes a finite number at each index in the domain of x, which is unfixed and not wide. */
  void compute(int x, double[] byIndex);

  /** The same for a few values of a wide variable. By default they are all alike. */
  default void computeWide(int x, long[] values, double[] scores) {
    Arrays.fill(scores, 0);
  }

  /** A number about one value. */
  @FunctionalInterface
  interface OfValue {
    double of(int x, long value);
  }

  /** A measure that looks at one value at a time, and so works on any domain. */
  static ValueMeasure each(Domains domains, OfValue number) {
    return of(
        (x, byIndex) -> {
          for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
            byIndex[a] = number.of(x, domains.valueAt(x, a));
          }
        },
        number);
  }

  /** One measure for domains that list their values, and a number for the values of wide ones. */
  static ValueMeasure of(ValueMeasure listed, OfValue number) {
    return new ValueMeasure() {
      @Override
      public void compute(int x, double[] byIndex) {
        listed.compute(x, byIndex);
      }

      @Override
      public void computeWide(int x, long[] values, double[] scores) {
        Arrays.setAll(scores, i -> number.of(x, values[i]));
      }
    };
  }

  /** From 0 at the lower bound of an unfixed variable to 1 at its upper bound. */
  static double place(Domains domains, int x, long value) {
    return (double) (value - domains.min(x)) / (double) (domains.max(x) - domains.min(x));
  }
}
