package org.ordino.engine.propagator.arithmetic;

import java.util.Arrays;
import org.ordino.engine.propagator.PrecedenceListener;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;
import org.ordino.problem.Domain;

/** Bounds consistency on: a flag is 1 if {@code sum of coefficient * variable <= limit}, else 0. */
public final class ReifiedInequality extends Propagator {
  private final long[] coefficients;
  private final long limit;
  private final int flag;
  private final LinearRange holding;
  private final LinearRange failing;

  /** The scope is the terms, as in a {@link LinearRange}, and then the flag, which is 0 or 1. */
  public ReifiedInequality(Store store, int[] scope, long[] coefficients, long limit) {
    super(store, scope);
    this.coefficients = coefficients;
    this.limit = limit;
    flag = scope[coefficients.length];
    int[] terms = Arrays.copyOf(scope, coefficients.length);
    holding = new LinearRange(store, terms, coefficients, -Domain.MAX_MAGNITUDE, limit);
    failing = new LinearRange(store, terms, coefficients, limit + 1, Domain.MAX_MAGNITUDE);
  }

  @Override
  public boolean propagate() {
    if (domains.isFixed(flag)) {
      return (domains.min(flag) == 1 ? holding : failing).propagate();
    }
    long least = 0;
    long most = 0;
    for (int i = 0; i < coefficients.length; i++) {
      long atMin = coefficients[i] * domains.min(scope[i]);
      long atMax = coefficients[i] * domains.max(scope[i]);
      least += Math.min(atMin, atMax);
      most += Math.max(atMin, atMax);
    }
    return most <= limit ? domains.assign(flag, 1) : least <= limit || domains.assign(flag, 0);
  }

  @Override
  public void listPrecedences(PrecedenceListener listener) {
    if (domains.isFixed(flag)) {
      (domains.min(flag) == 1 ? holding : failing).listPrecedences(listener);
    }
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }
}
