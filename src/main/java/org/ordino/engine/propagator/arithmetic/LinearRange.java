package org.ordino.engine.propagator.arithmetic;

import org.ordino.engine.propagator.PrecedenceListener;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;

/**
 * Bounds consistency on {@code low <= sum of coefficient * variable <= high}. The variables are
 * distinct, no coefficient is zero, and the compiler has checked that nothing overflows.
 */
public final class LinearRange extends Propagator {
  private final long[] coefficients;
  private final long low;
  private final long high;

  // The bounds as read during this call.
  private final long[] mins;
  private final long[] maxes;

  public LinearRange(Store store, int[] scope, long[] coefficients, long low, long high) {
    super(store, scope);
    this.coefficients = coefficients;
    this.low = low;
    this.high = high;
    mins = new long[scope.length];
    maxes = new long[scope.length];
  }

  @Override
  public boolean propagate() {
    long least = 0;
    long most = 0;
    long widestTerm = 0;
    for (int i = 0; i < scope.length; i++) {
      readBounds(i);
      long atMin = coefficients[i] * mins[i];
      long atMax = coefficients[i] * maxes[i];
      least += Math.min(atMin, atMax);
      most += Math.max(atMin, atMax);
      widestTerm = Math.max(widestTerm, Math.abs(atMax - atMin));
    }
    long mayRise = high - least;
    long mayFall = most - low;
    if (mayRise < 0 || mayFall < 0) {
      return false;
    }
    return widestTerm <= Math.min(mayRise, mayFall) || narrowTerms(mayRise, mayFall);
  }

  private void readBounds(int i) {
    int x = scope[i];
    mins[i] = domains.min(x);
    maxes[i] = domains.max(x);
  }

  /** Goes round until no term is wider than the room that the others leave it. */
  private boolean narrowTerms(long roomToRise, long roomToFall) {
    long mayRise = roomToRise;
    long mayFall = roomToFall;
    long widestTerm;
    do {
      meter.charge(2L * scope.length);
      widestTerm = 0;
      for (int i = 0; i < scope.length; i++) {
        long min = mins[i];
        long max = maxes[i];
        long step = Math.abs(coefficients[i]);
        if ((max - min) * step > Math.min(mayRise, mayFall)) {
          boolean rising = coefficients[i] > 0;
          long aboveMin = steps(rising ? mayRise : mayFall, step);
          long belowMax = steps(rising ? mayFall : mayRise, step);
          meter.charge(25);
          if (!domains.narrowTo(scope[i], max - belowMax, min + aboveMin)) {
            return false;
          }
          readBounds(i);
          mayRise -= step * (rising ? mins[i] - min : max - maxes[i]);
          mayFall -= step * (rising ? max - maxes[i] : mins[i] - min);
        }
        widestTerm = Math.max(widestTerm, (maxes[i] - mins[i]) * step);
      }
    } while (widestTerm > Math.min(mayRise, mayFall));
    return true;
  }

  /** Division is slow, and the usual step is 1. */
  static long steps(long room, long step) {
    return step == 1 ? room : room / step;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }

  /** Between any two terms of opposite coefficients, with the others at their most lenient. */
  @Override
  public void listPrecedences(PrecedenceListener listener) {
    long least = 0;
    long most = 0;
    for (int i = 0; i < scope.length; i++) {
      readBounds(i);
      least += coefficients[i] * (coefficients[i] > 0 ? mins[i] : maxes[i]);
      most += coefficients[i] * (coefficients[i] > 0 ? maxes[i] : mins[i]);
    }
    for (int i = 0; i < scope.length; i++) {
      long step = coefficients[i];
      for (int j = 0; step > 0 && j < scope.length; j++) {
        if (coefficients[j] == -step) {
          long mayRise = Math.floorDiv(high - least, step);
          long mayFall = Math.floorDiv(most - low, step);
          listener.precedes(scope[i], maxes[j] - mins[i] - mayRise, scope[j]);
          listener.precedes(scope[j], maxes[i] - mins[j] - mayFall, scope[i]);
        }
      }
    }
  }
}
