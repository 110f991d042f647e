package org.ordino.engine.propagator.arithmetic;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;

/** Arc consistency on {@code distance = |x - y|} by shifts, where x and y together span a word. */
public final class WordDistance extends Propagator {
  private final int xShift;
  private final int yShift;
  private final long leastDistance;

  /** The three variables are distinct, narrow and indexed by offset. */
  public WordDistance(Store store, int x, int y, int distance) {
    super(store, new int[] {x, y, distance});
    long base = Math.min(domains.valueAt(x, 0), domains.valueAt(y, 0));
    xShift = (int) (domains.valueAt(x, 0) - base);
    yShift = (int) (domains.valueAt(y, 0) - base);
    leastDistance = domains.valueAt(distance, 0);
  }

  @Override
  public boolean propagate() {
    long xs = domains.bits(scope[0]) << xShift;
    long ys = domains.bits(scope[1]) << yShift;
    long nearXs = 0;
    long nearYs = 0;
    long supported = 0;
    meter.charge(10 + 2L * domains.size(scope[2]));
    for (long left = domains.bits(scope[2]); left != 0; left &= left - 1) {
      long distance = leastDistance + Long.numberOfTrailingZeros(left);
      if (distance >= 0 && distance < Long.SIZE) {
        long reached = ys << distance | ys >>> distance;
        nearYs |= reached;
        nearXs |= xs << distance | xs >>> distance;
        supported |= (reached & xs) == 0 ? 0 : left & -left;
      }
    }
    return domains.keepBits(scope[2], supported)
        && domains.keepBits(scope[0], nearYs >>> xShift)
        && domains.keepBits(scope[1], nearXs >>> yShift);
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }
}
