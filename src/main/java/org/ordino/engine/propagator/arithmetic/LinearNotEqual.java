package org.ordino.engine.propagator.arithmetic;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;

/** Arc consistency on {@code sum of coefficient * variable != forbidden}, terms as in a range. */
public final class LinearNotEqual extends Propagator {
  private final long[] coefficients;
  private final long forbidden;

  public LinearNotEqual(Store store, int[] scope, long[] coefficients, long forbidden) {
    super(store, scope);
    this.coefficients = coefficients;
    this.forbidden = forbidden;
  }

  @Override
  public boolean propagate() {
    int open = -1;
    long rest = forbidden;
    for (int i = 0; i < scope.length; i++) {
      if (domains.isFixed(scope[i])) {
        rest -= coefficients[i] * domains.min(scope[i]);
      } else if (open >= 0) {
        return true;
      } else {
        open = i;
      }
    }
    if (open < 0) {
      return rest != 0;
    }
    return rest % coefficients[open] != 0 || domains.remove(scope[open], rest / coefficients[open]);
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
