package org.ordino.engine.propagator.arithmetic;

import java.util.stream.LongStream;
import org.ordino.engine.propagator.PrecedenceListener;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;
import org.ordino.problem.Domain;

/**
 * Bounds consistency on: the last variable is the greatest of the others, each plus its offset. For
 * the least, every value is read and written with its sign changed.
 */
public final class ExtremeBounds extends Propagator {
  private final long[] offsets;
  private final boolean greatest;
  private final int result;

  public ExtremeBounds(Store store, int[] scope, long[] offsets, boolean greatest) {
    super(store, scope);
    this.offsets = LongStream.of(offsets).map(offset -> greatest ? offset : -offset).toArray();
    this.greatest = greatest;
    result = scope[offsets.length];
  }

  @Override
  public boolean propagate() {
    long highestLow = -Domain.MAX_MAGNITUDE;
    long highest = -Domain.MAX_MAGNITUDE;
    long secondHighest = Long.MIN_VALUE;
    int leader = 0;
    for (int i = 0; i < offsets.length; i++) {
      long high = high(scope[i]) + offsets[i];
      highestLow = Math.max(highestLow, low(scope[i]) + offsets[i]);
      secondHighest = Math.max(secondHighest, Math.min(high, highest));
      if (high > highest) {
        highest = high;
        leader = i;
      }
    }
    if (!narrow(result, highestLow, highest)) {
      return false;
    }
    long floor = low(result);
    long ceiling = high(result);
    for (int i = 0; i < offsets.length && highest > ceiling; i++) {
      if (!narrow(scope[i], -Domain.MAX_MAGNITUDE, ceiling - offsets[i])) {
        return false;
      }
    }
    return secondHighest >= floor
        || narrow(scope[leader], floor - offsets[leader], ceiling - offsets[leader]);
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
  public void listPrecedences(PrecedenceListener listener) {
    for (int i = 0; i < offsets.length; i++) {
      listener.precedes(greatest ? scope[i] : result, offsets[i], greatest ? result : scope[i]);
    }
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }
}
