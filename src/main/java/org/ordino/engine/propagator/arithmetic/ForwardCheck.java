package org.ordino.engine.propagator.arithmetic;

import java.util.function.Predicate;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;

/** Tests a predicate on the values of the last unfixed variable. It works for any constraint. */
public final class ForwardCheck extends Propagator {
  private final Predicate<long[]> predicate;
  private final int workPerTest;
  private final long[] values;

  /** The predicate takes values by position in the scope. */
  public ForwardCheck(Store store, int[] scope, Predicate<long[]> predicate, int workPerTest) {
    super(store, scope);
    this.predicate = predicate;
    this.workPerTest = workPerTest;
    values = new long[scope.length];
  }

  @Override
  public boolean propagate() {
    int open = -1;
    for (int i = 0; i < scope.length; i++) {
      if (!domains.isFixed(scope[i])) {
        if (open >= 0 || domains.isWide(scope[i])) {
          return true;
        }
        open = i;
      }
      values[i] = domains.min(scope[i]);
    }
    if (open < 0) {
      meter.charge(workPerTest);
      return predicate.test(values);
    }
    int x = scope[open];
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      meter.charge(workPerTest);
      values[open] = domains.valueAt(x, a);
      if (!predicate.test(values) && !domains.removeIndex(x, a)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Wake wakesOn() {
    return Wake.FIXED;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }
}
