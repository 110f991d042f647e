package org.ordino.engine.propagator.arithmetic;

import org.ordino.engine.expression.RoughSpan;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;
import org.ordino.problem.Expression;

/**
 * Trims each variable's bounds by bisection, for a predicate whose numbers may not fit in a long.
 * It works beside an exact {@link ForwardCheck}, which alone would walk a wide domain value by
 * value.
 */
public final class Shaving extends Propagator {
  private final RoughSpan span;
  private final int work;
  private final long[] mins;
  private final long[] maxes;

  /** The predicate is over positions in the scope. */
  public Shaving(Store store, int[] scope, Expression predicate) {
    super(store, scope);
    span = new RoughSpan(predicate);
    work = 10 * span.nodeCount();
    mins = new long[scope.length];
    maxes = new long[scope.length];
  }

  @Override
  public boolean propagate() {
    for (int i = 0; i < scope.length; i++) {
      mins[i] = domains.min(scope[i]);
      maxes[i] = domains.max(scope[i]);
    }
    if (!mayBeTrue()) {
      return false;
    }
    for (int i = 0; i < scope.length; i++) {
      mins[i] = trim(i, mins, maxes, 1);
      maxes[i] = trim(i, maxes, mins, -1);
      if (!domains.narrowTo(scope[i], mins[i], maxes[i])) {
        return false;
      }
    }
    return true;
  }

  /** Moves one end inwards past slices that hold no solution, doubling them and then halving. */
  private long trim(int position, long[] near, long[] far, int direction) {
    long limit = far[position];
    long width = 1;
    boolean growing = true;
    while (width > 0) {
      far[position] = near[position] + direction * (width - 1);
      boolean skipped = direction * (limit - far[position]) > 0 && !mayBeTrue();
      near[position] += skipped ? direction * width : 0;
      growing &= skipped;
      width = growing ? 2 * width : width / 2;
    }
    far[position] = limit;
    return near[position];
  }

  private boolean mayBeTrue() {
    meter.charge(work);
    return span.mayBeTrue(mins, maxes);
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }

  @Override
  public boolean isCostly() {
    return true;
  }
}
