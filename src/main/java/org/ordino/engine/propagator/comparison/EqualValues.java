package org.ordino.engine.propagator.comparison;

import org.ordino.engine.propagator.Exceptions;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Store;

/**
 * Arc consistency on allEqual over distinct variables. Those that cannot take an excepted value
 * must share one, and the others keep only such values and the excepted ones.
 */
public final class EqualValues extends Propagator {
  private final Exceptions exceptions;
  private final long[] mask;
  private final boolean anyWide;

  public EqualValues(Store store, int[] scope, Exceptions exceptions) {
    super(store, scope);
    this.exceptions = exceptions;
    int words = 0;
    boolean wide = false;
    for (int x : scope) {
      words = Math.max(words, domains.indexing(x).words());
      wide |= domains.isWide(x);
    }
    mask = new long[words];
    anyWide = wide;
  }

  @Override
  public boolean propagate() {
    int pivot = -1;
    for (int i = 0; i < scope.length; i++) {
      if (isBound(i) && (pivot < 0 || domains.size(scope[i]) < domains.size(scope[pivot]))) {
        pivot = i;
      }
    }
    if (pivot < 0) {
      return true;
    }
    for (int i = 0; i < scope.length; i++) {
      if (isBound(i) && !keepValuesOf(scope[i], pivot)) {
        return false;
      }
    }
    for (int i = 0; i < scope.length; i++) {
      if (!keepValuesOf(scope[pivot], i)) {
        return false;
      }
    }
    return true;
  }

  private boolean isBound(int position) {
    return !exceptions.areOpenTo(domains, scope[position], position);
  }

  private boolean keepValuesOf(int y, int position) {
    int x = scope[position];
    Indexing indexing = domains.indexing(x);
    if (indexing.isWide()) {
      return !isBound(position) || domains.narrowTo(x, domains.min(y), domains.max(y));
    }
    boolean aligned = indexing.equals(domains.indexing(y));
    meter.charge(3L * indexing.words() + (aligned ? 0 : 6L * domains.size(x)));
    for (int w = 0; w < indexing.words(); w++) {
      mask[w] = exceptions.word(position, w) | (aligned ? domains.word(y, w) : 0);
    }
    if (!aligned) {
      for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
        mask[a >> 6] |= domains.contains(y, indexing.value(a)) ? 1L << a : 0;
      }
    }
    return domains.keep(x, mask);
  }

  @Override
  public boolean isIdempotent() {
    return !anyWide;
  }
}
