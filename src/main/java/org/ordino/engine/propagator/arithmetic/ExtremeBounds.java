package org.ordino.engine.propagator.arithmetic;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;
import org.ordino.problem.Domain;

/**
 * Bounds consistency on: the last variable is the greatest of the others. For the least, every
 * value is read and written with its sign changed.
 */
public final class ExtremeBounds extends Propagator {
  private final boolean greatest;
  private final int length;
  private final int result;

  public ExtremeBounds(Store store, int[] scope, boolean greatest) {
    super(store, scope);
    this.greatest = greatest;
    length = scope.length - 1;
    result = scope[length];
  }

  @Override
  public boolean propagate() {
    long highestLow = -Domain.MAX_MAGNITUDE;
    long highest = -Domain.MAX_MAGNITUDE;
    long secondHighest = Long.MIN_VALUE;
    int leader = scope[0];
    for (int i = 0; i < length; i++) {
      long high = high(scope[i]);
      highestLow = Math.max(highestLow, low(scope[i]));
      secondHighest = Math.max(secondHighest, Math.min(high, highest));
      if (high > highest) {
        highest = high;
        leader = scope[i];
      }
    }
    if (!narrow(result, highestLow, highest)) {
      return false;
    }
    long floor = low(result);
    long ceiling = high(result);
    for (int i = 0; i < length && highest > ceiling; i++) {
      if (!narrow(scope[i], -Domain.MAX_MAGNITUDE, ceiling)) {
        return false;
      }
    }
    return secondHighest >= floor || narrow(leader, floor, ceiling);
  }

  private long low(int x) {
    return greatest ? domains.min(x) : -domains.max(x);
  }

  private long high(int x) {
    return greatest ? domains.max(x) : -domains.min(x);
  }

  private boolean narrow(int x, long low, long high) {
    return greatest ? domains.narrowTo(x, low, high) : domains.narrowTo(x, -high, -low);
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }
}
